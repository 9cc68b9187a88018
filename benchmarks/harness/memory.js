import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

const SAMPLE_MS = 500;

/**
 * The most megabytes that these processes and their children held together, sampled until the work has ended.
 * @param {(number | undefined)[]} pids
 * @param {Promise<unknown>} work
 */
export async function peakMegabytes(pids, work) {
  let working = true;
  let peak = 0;
  const sample = async () => {
    for (; working; await sleep(SAMPLE_MS)) peak = Math.max(peak, await kibibytesOf(pids));
  };
  await Promise.all([sample(), work.finally(() => (working = false))]);
  return (peak * 1024) / 1e6;
}

/** @param {(number | undefined)[]} pids */
async function kibibytesOf(pids) {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "rss="]);
  const sizes = stdout
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([pid, parent]) => pids.includes(pid) || pids.includes(parent))
    .map(async ([pid, , resident]) => (await proportionalSize(pid)) ?? resident);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
}

/**
 * PSS, where there is /proc. The resident size counts PostgreSQL's shared buffers once for each connection.
 * @param {number} pid
 */
async function proportionalSize(pid) {
  const rollup = await readFile(`/proc/${pid}/smaps_rollup`, "utf8").catch(() => "");
  const size = rollup.match(/^Pss:\s+(\d+)/m)?.[1];
  return size ? Number(size) : undefined;
}
