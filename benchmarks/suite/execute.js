import { ok } from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/cleanup.js";
import { Program } from "../harness/program.js";
import { atMost, digits, progress } from "../harness/report.js";
import { Home } from "../harness/sextant.js";
import { median, seconds, underLoad } from "../harness/statistics.js";

const TASKS = Array.from({ length: 8 }, (_, index) => `IMPL-${index + 1}`);
const AT_ONCE = 4;
const TASK_SECONDS = 2;
const ROUNDS = 5;

/**
 * A plan of independent tasks, from the request to the run's end: snapshot, merges, applying and archiving included.
 * @param {import("../harness/options.js").Options} options
 */
export async function execute({ scaled, warmUpSeconds }) {
  const projects = scratchFolder();
  const home = await Home.create({
    SEXTANT_WORKSPACES: projects,
    SEXTANT_AGENT_COMMAND_SLOW: JSON.stringify(["sh", "-c", `sleep ${TASK_SECONDS}; date > $SEXTANT_TASK`]),
    SEXTANT_AGENT_COMMAND_QUICK: JSON.stringify(["sh", "-c", "date > $SEXTANT_TASK"]),
  });
  await home.serve();

  /** @param {"slow" | "quick"} agent */
  const timeRun = async (agent) => {
    const workspace = mkdtempSync(join(projects, "project-"));
    await writePlan(workspace, agent);
    const input = { workspace, auto: true, parallel: AT_ONCE };
    const time = await seconds(() => home.api.complete("/runs", { pack: "execute", input }));
    for (const task of TASKS) ok(existsSync(join(workspace, task)), `The work of ${task} was not applied.`);
    return time;
  };

  /** @param {string} when */
  const timeRounds = async (when) => {
    const times = [];
    while (times.length < scaled(ROUNDS)) times.push(await timeRun("slow"));
    progress(`${when}: ${times.map(digits).join(" s, ")} s`);
    return {
      work: `Executing ${TASKS.length} independent ${TASK_SECONDS} s tasks, ${AT_ONCE} at a time, ${when}`,
      figure: median(times),
      unit: "s",
      beside: { what: "the ideal", figure: (TASKS.length * TASK_SECONDS) / AT_ONCE },
      goal: atMost(1.25),
    };
  };

  // On a new server, the JIT compiler takes about as much of the cores as the work does.
  await timeRun("slow");
  const early = await timeRounds("after one other plan");
  await underLoad(1, warmUpSeconds / 2, () => timeRun("quick"));
  return [early, await timeRounds(`after ${warmUpSeconds / 2} s more of other plans`)];
}

/**
 * @param {string} workspace
 * @param {string} agent
 */
async function writePlan(workspace, agent) {
  const plan = join(workspace, ".workflow/active/WFS-benchmark");
  mkdirSync(join(plan, ".task"), { recursive: true });
  writeFileSync(join(plan, "IMPL_PLAN.md"), "## Execution strategy\n\nParallel\n");
  writeFileSync(join(plan, "TODO_LIST.md"), "");
  for (const id of TASKS) {
    writeFileSync(join(plan, ".task", `${id}.json`), JSON.stringify({ id, title: "Write a file", meta: { agent } }));
  }
  await new Program("git", ["init", "--quiet", workspace]).succeeds();
}
