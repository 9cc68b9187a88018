import { spawn } from "node:child_process";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { atEnd, isInterrupted } from "./cleanup.js";

const LONGEST_STOP_MS = 60_000;
/** A start may include a build. */
const LONGEST_START_MS = 20 * 60_000;
const POLL_MS = 20;
const OUTPUT_KEPT = 4000;

/** A child process, which is stopped with its own children when the benchmark ends. */
export class Program {
  /** The end of its standard output. */
  output = "";
  #errors = "";
  #running = true;
  #name;
  #child;
  /** @type {Promise<number | null>} */
  #exit;

  /**
   * @param {string} command
   * @param {string[]} args
   * @param {{env?: NodeJS.ProcessEnv, cwd?: string, showErrors?: boolean}} [options]
   */
  constructor(command, args, { env, cwd, showErrors } = {}) {
    if (isInterrupted()) throw new Error("Interrupted.");
    this.#name = [command, ...args.slice(0, 1)].map((word) => basename(word)).join(" ");
    // In a process group of its own, Ctrl-C does not reach it, so things stop in order.
    this.#child = spawn(command, args, { env, cwd, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    this.#child.stdout.on("data", (text) => (this.output = (this.output + text).slice(-OUTPUT_KEPT)));
    this.#child.stderr.on("data", (text) => {
      if (showErrors) process.stderr.write(text);
      else this.#errors = (this.#errors + text).slice(-OUTPUT_KEPT);
    });
    this.#child.on("error", (error) => (this.#errors += error.message));
    this.#exit = new Promise((resolve) => this.#child.on("close", resolve)).finally(() => (this.#running = false));
    atEnd(() => this.stop());
  }

  get pid() {
    return this.#child.pid;
  }

  /** Waits for its end, and gives its output. */
  async succeeds() {
    if ((await this.#exit) !== 0) throw this.#failure("failed");
    return this.output;
  }

  /** @param {() => boolean | Promise<boolean>} isReady */
  async until(isReady) {
    const deadline = performance.now() + LONGEST_START_MS;
    while (!(await isReady())) {
      if (!this.#running) throw this.#failure("ended before it was ready");
      if (performance.now() > deadline) throw this.#failure("did not become ready");
      await sleep(POLL_MS);
    }
  }

  /** Takes it off the processor until it is stopped. Its children go on. */
  freeze() {
    this.#child.kill("SIGSTOP");
  }

  async stop() {
    this.#signalGroup("SIGTERM");
    this.#signalGroup("SIGCONT");
    const lastResort = setTimeout(() => this.#signalGroup("SIGKILL"), LONGEST_STOP_MS);
    await this.#exit;
    clearTimeout(lastResort);
  }

  /** @param {NodeJS.Signals} name */
  #signalGroup(name) {
    if (this.#running && this.pid) signal(-this.pid, name);
  }

  /** @param {string} what */
  #failure(what) {
    return new Error(`${this.#name} ${what}.\n${this.output}${this.#errors}`.trim());
  }
}

/**
 * @param {number} pid
 * @param {NodeJS.Signals} name
 * @returns whether the process was still there
 */
export function signal(pid, name) {
  try {
    return process.kill(pid, name);
  } catch {
    return false;
  }
}
