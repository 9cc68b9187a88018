import { spawnSync } from "node:child_process";
import { arch, availableParallelism, cpus, release, totalmem, type } from "node:os";
import { JAVA } from "./sextant.js";

/**
 * @typedef {object} Row
 * @property {string} work
 * @property {number} figure
 * @property {string} unit of both figures
 * @property {{what: string, figure: number}} [beside]
 * @property {Goal} [goal] for the first figure divided by the second
 */

/** @typedef {{text: string, isMet: (ratio: number) => boolean}} Goal */

/** @type {(limit: number) => Goal} */
export const atMost = (limit) => ({ text: `at most ${limit}x`, isMet: (ratio) => ratio <= limit });

/** @type {(limit: number) => Goal} */
export const atLeast = (limit) => ({ text: `at least ${limit}x`, isMet: (ratio) => ratio >= limit });

/** @type {(limit: number) => Goal} */
export const under = (limit) => ({ text: `under ${limit}x`, isMet: (ratio) => ratio < limit });

/** @param {number} value */
export const digits = (value) =>
  value.toLocaleString("en", value < 1000 ? { minimumSignificantDigits: 3, maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

/** @param {string} message */
export function progress(message) {
  console.error(message);
}

/** @param {{scale: number}} options */
export function conditions({ scale }) {
  const java = spawnSync(JAVA, ["-version"], { encoding: "utf8" }).stderr?.match(/version "(.+?)"/)?.[1];
  const javaOptions = process.env.SEXTANT_JAVA_OPTS;
  return [
    `${availableParallelism()} cores of ${cpus()[0]?.model.trim()} (${arch()}),`,
    `${(totalmem() / 2 ** 30).toFixed(1)} GiB of memory, ${type()} ${release()},`,
    `Java ${java}, Node.js ${process.versions.node}.`,
    ...(javaOptions ? [`Servers ran with \`${javaOptions}\`.`] : []),
    ...(scale === 1 ? [] : [`At scale ${scale}; the goals are for 1.`]),
  ].join(" ");
}

/** @param {Row[]} rows */
export function table(rows) {
  const head = ["Work", "Beside", "Sextant", "The other", "Ratio", "Goal", "Met"];
  const alignment = ["---", "---", "--:", "--:", "--:", "---", "---"];
  return [head, alignment, ...rows.map(cells)].map((line) => `| ${line.join(" | ")} |`).join("\n");
}

/** @param {Row} row */
function cells({ work, figure, unit, beside, goal }) {
  const own = `${digits(figure)} ${unit}`;
  if (!beside) return [work, "", own, "", "", "", ""];
  const ratio = figure / beside.figure;
  const verdict = goal ? [goal.text, goal.isMet(ratio) ? "yes" : "**no**"] : ["", ""];
  return [work, beside.what, own, `${digits(beside.figure)} ${unit}`, `${digits(ratio)}x`, ...verdict];
}
