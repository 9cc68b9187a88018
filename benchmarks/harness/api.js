import { setTimeout as sleep } from "node:timers/promises";
import { call } from "./http.js";

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} pack
 * @property {string} status
 * @property {{name: string, status: string, worker: string, error: string | null}[]} tasks
 * @property {any} result
 */

const POLL_MS = 100;

/** Sextant's REST API. */
export class Api {
  #port;
  #headers;

  /**
   * @param {number} port
   * @param {string} token
   */
  constructor(port, token) {
    this.#port = port;
    this.#headers = { Authorization: `Bearer ${token}`, "Content-Type": "application/json", Prefer: "wait=30" };
  }

  /** @returns {Promise<string[]>} their slugs */
  async frameworks() {
    return (await this.#call("GET", "/frameworks")).map((/** @type {{slug: string}} */ { slug }) => slug);
  }

  /**
   * Starts a run, and waits until it has completed.
   * @param {string} path
   * @param {object} request
   */
  async complete(path, request) {
    /** @type {Run} */
    let run = await this.#call("POST", path, JSON.stringify(request));
    while (run.status === "running") run = await sleep(POLL_MS).then(() => this.#call("GET", `/runs/${run.id}`));
    if (run.status !== "completed") {
      const cause = run.tasks.find((task) => task.error)?.error ?? JSON.stringify(run.result);
      throw new Error(`A ${run.pack} run is ${run.status}: ${cause}`);
    }
    return run;
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {string} [body]
   */
  async #call(method, path, body, headers = {}) {
    return JSON.parse(await call(this.#port, method, `/api/v1${path}`, { headers: { ...this.#headers, ...headers }, body }));
  }
}
