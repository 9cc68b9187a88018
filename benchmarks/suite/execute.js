import { ok } from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/cleanup.js";
import { Program } from "../harness/program.js";
import { atMost } from "../harness/report.js";
import { Home } from "../harness/sextant.js";
import { median, seconds } from "../harness/statistics.js";

const TASKS = Array.from({ length: 8 }, (_, index) => `IMPL-${index + 1}`);
const AT_ONCE = 4;
const TASK_SECONDS = 2;
const ROUNDS = 5;

/**
 * A plan of independent tasks, from the request to the run's end: snapshot, merges, applying and archiving included.
 * @param {import("../harness/options.js").Options} options
 */
export async function execute({ scaled }) {
  const projects = scratchFolder();
  const agent = ["sh", "-c", `sleep ${TASK_SECONDS}; date > $SEXTANT_TASK`];
  const home = await Home.create({ SEXTANT_WORKSPACES: projects, SEXTANT_AGENT_COMMAND: JSON.stringify(agent) });
  await home.serve();

  /** @param {string} name */
  const timeRun = async (name) => {
    const workspace = join(projects, name);
    await writePlan(workspace);
    const input = { workspace, auto: true, parallel: AT_ONCE };
    const time = await seconds(() => home.api.complete("/runs", { pack: "execute", input }));
    for (const task of TASKS) ok(existsSync(join(workspace, task)), `The work of ${task} was not applied.`);
    return time;
  };

  await timeRun("warm-up");
  const times = [];
  while (times.length < scaled(ROUNDS)) times.push(await timeRun(`project-${times.length}`));
  return [
    {
      work: `Executing ${TASKS.length} independent ${TASK_SECONDS} s tasks, ${AT_ONCE} at a time`,
      figure: median(times),
      unit: "s",
      beside: { what: "the ideal", figure: (TASKS.length * TASK_SECONDS) / AT_ONCE },
      goal: atMost(1.25),
    },
  ];
}

/** @param {string} workspace */
async function writePlan(workspace) {
  const plan = join(workspace, ".workflow/active/WFS-benchmark");
  mkdirSync(join(plan, ".task"), { recursive: true });
  writeFileSync(join(plan, "IMPL_PLAN.md"), "## Execution strategy\n\nParallel\n");
  writeFileSync(join(plan, "TODO_LIST.md"), "");
  for (const id of TASKS) {
    writeFileSync(join(plan, ".task", `${id}.json`), JSON.stringify({ id, title: "Wait, then write a file" }));
  }
  await new Program("git", ["init", "--quiet", workspace]).succeeds();
}
