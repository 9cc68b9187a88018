import { warmAnalyst } from "../harness/analysis.js";
import { peakMegabytes } from "../harness/memory.js";
import { messageSupply } from "../harness/messages.js";
import { atMost, under } from "../harness/report.js";

const FEW = 10_000;
const GROWTH = 10;
const BUDGET_MEGABYTES = 1500;

/**
 * The local engine's time and memory with ten times the messages.
 * @param {import("../harness/options.js").Options} options
 */
export async function growth(options) {
  const many = messageSupply(options.texts, { numberAll: true })(GROWTH * options.scaled(FEW));
  const few = many.filter((_, index) => index % GROWTH === 0);

  const ofFew = await warmAnalyst(options);
  const fewSeconds = await ofFew.analyse(few);
  await ofFew.stop();

  const ofMany = await warmAnalyst(options);
  const manySeconds = ofMany.analyse(many);
  const megabytes = await peakMegabytes(ofMany.pids, manySeconds);

  const messages = `${many.length.toLocaleString("en")} messages`;
  return [
    {
      work: `First analysis of ${messages}${await ofMany.sampling()}`,
      figure: await manySeconds,
      unit: "s",
      beside: { what: `${few.length.toLocaleString("en")} messages`, figure: fewSeconds },
      goal: atMost(12),
    },
    {
      work: `Peak memory of server and database, ${messages}`,
      figure: megabytes,
      unit: "MB",
      beside: { what: "the budget", figure: BUDGET_MEGABYTES },
      goal: under(1),
    },
  ];
}
