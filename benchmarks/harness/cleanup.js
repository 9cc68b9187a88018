import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

/** @type {(() => unknown)[]} */
const steps = [];
let cleaning = Promise.resolve();
let interrupted = false;

export const isInterrupted = () => interrupted;

/**
 * Takes the step when the benchmark ends, however it does. The newest step goes first.
 * @param {() => unknown} step
 */
export function atEnd(step) {
  steps.push(step);
}

export function cleanUp() {
  cleaning = cleaning.then(async () => {
    for (let step = steps.pop(); step; step = steps.pop()) {
      try {
        await step();
      } catch (error) {
        console.error(`Could not clean up: ${error}`);
        process.exitCode = 1;
      }
    }
  });
  return cleaning;
}

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "sextant-benchmark-")));
  atEnd(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
  process.on(signal, async () => {
    interrupted = true;
    console.error("Stopping what was started...");
    await cleanUp();
    process.exit(128 + constants.signals[signal]);
  });
}

// A terminal or pipe that has closed must not end this process before its servers.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
