import { ok } from "node:assert/strict";
import { messageSupply } from "../harness/messages.js";
import { standInModel } from "../harness/model.js";
import { atMost } from "../harness/report.js";
import { Home } from "../harness/sextant.js";
import { median, seconds } from "../harness/statistics.js";

const CALL_SECONDS = 2;
const WARM_UPS = 5;
const ROUNDS = 5;
/** Few enough for one call a framework. */
const MESSAGES = 20;

/**
 * Six frameworks on a slow model, beside one framework and beside one call.
 * @param {import("../harness/options.js").Options} options
 */
export async function parallel({ scaled }) {
  const model = await standInModel(0);
  const home = await Home.create(model.settings);
  await home.serve();
  const all = await home.api.frameworks();
  const take = messageSupply(undefined);

  /** @type {(person: string, frameworks: string[]) => Promise<number>} */
  const analyse = async (person, frameworks) => {
    await home.api.addMessages(person, take(MESSAGES));
    const callsBefore = model.calls;
    const time = await seconds(() => home.api.analyse(person, { engine: "llm", frameworks }));
    ok(model.calls - callsBefore >= frameworks.length, "A framework did not call the model.");
    await home.api.untilIdle();
    return time;
  };

  for (let round = 0; round < scaled(WARM_UPS); round++) await analyse(`warm-up-${round}`, all);
  model.seconds = CALL_SECONDS;
  const [one, six] = /** @type {number[][]} */ ([[], []]);
  for (let round = 0; round < scaled(ROUNDS); round++) {
    one.push(await analyse(`one-${round}`, all.slice(0, 1)));
    six.push(await analyse(`six-${round}`, all));
  }

  const row = { work: `Six frameworks, with a model that takes ${CALL_SECONDS} s`, figure: median(six), unit: "s" };
  return [
    { ...row, beside: { what: "one framework", figure: median(one) }, goal: atMost(1.05) },
    { ...row, beside: { what: "one call", figure: CALL_SECONDS }, goal: atMost(1.1) },
  ];
}
