/** @param {number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** @param {() => Promise<unknown>} action */
export async function seconds(action) {
  const began = performance.now();
  await action();
  return (performance.now() - began) / 1000;
}

/**
 * Each client repeats the action until the time is up, and finishes the one in hand.
 * @param {number} clients
 * @param {number} duration in seconds
 * @param {() => Promise<unknown>} action
 */
export async function underLoad(clients, duration, action) {
  /** @type {number[]} */
  const times = [];
  const end = performance.now() + duration * 1000;
  const client = async () => {
    do times.push(await seconds(action));
    while (performance.now() < end);
  };
  const elapsed = await seconds(() => Promise.all(Array.from({ length: clients }, client)));
  return { medianSeconds: median(times), perSecond: times.length / elapsed };
}
