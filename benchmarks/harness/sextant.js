import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Api } from "./api.js";
import { atEnd, scratchFolder } from "./cleanup.js";
import { call, freePort } from "./http.js";
import { Program, signal } from "./program.js";

/** @typedef {{checkout: string, lib?: string}} Build */
/** @typedef {Record<string, string>} Settings */

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
export const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";

/** @type {Build} */
export const THIS_BUILD = { checkout: CHECKOUT, lib: process.env.SEXTANT_LIB && resolve(process.env.SEXTANT_LIB) };

/** The user's own settings could name a real model, database or home. */
export const PLAIN_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("SEXTANT_") || name === "SEXTANT_JAVA_OPTS"),
);

/** Has the launcher build now, so that no timing includes it. */
export async function build({ checkout, lib } = THIS_BUILD) {
  const env = { ...PLAIN_ENVIRONMENT, SEXTANT_LIB: lib, SEXTANT_HOME: join(scratchFolder(), "home") };
  await new Program(join(checkout, "sextant"), ["--help"], { env, showErrors: true }).succeeds();
}

/** A home in a scratch folder, with a port of its own on loopback. */
export class Home {
  folder = join(scratchFolder(), "home");
  #launcher;
  #env;

  /** @param {Settings} settings */
  static async create(settings = {}, build = THIS_BUILD) {
    return new Home(await freePort(), settings, build);
  }

  /**
   * @param {number} port
   * @param {Settings} settings
   * @param {Build} build
   */
  constructor(port, settings, { checkout, lib }) {
    const token = randomUUID();
    this.api = new Api(port, token);
    this.#launcher = join(checkout, "sextant");
    const own = { SEXTANT_LIB: lib, SEXTANT_HOME: this.folder, SEXTANT_PORT: String(port), SEXTANT_TOKEN: token };
    // Libraries unpack native code into the temporary folder, and leave some of it there.
    const JAVA_TOOL_OPTIONS = `${process.env.JAVA_TOOL_OPTIONS ?? ""} "-Djava.io.tmpdir=${dirname(this.folder)}"`;
    this.#env = { ...PLAIN_ENVIRONMENT, JAVA_TOOL_OPTIONS, ...own, ...settings };
    atEnd(() => Promise.all([this.folder, join(this.folder, "infra")].map(stopOrphanedDatabase)));
  }

  /**
   * @param {string[]} args
   * @param {Settings} settings
   */
  command(args, settings = {}) {
    return new Program(this.#launcher, args, { env: { ...this.#env, ...settings } });
  }

  /**
   * Starts a server, by default the all-in-one, and waits until a run would start at once.
   * @param {Settings} settings
   */
  async serve(service = "serve", settings = {}) {
    const port = Number(settings.SEXTANT_PORT ?? this.#env.SEXTANT_PORT);
    const server = this.command([service], settings);
    await server.until(() => call(port, "GET", "/q/health/ready").then(() => true, () => false));
    return server;
  }

  /** @returns {Settings} how other programs reach the broker and the database of a running server */
  connections(folder = this.folder) {
    return JSON.parse(readFileSync(join(folder, "connections.json"), "utf8")).settings;
  }
}

/** @param {string} home */
export function databasePid(home) {
  const file = join(home, "postgres/data/postmaster.pid");
  return existsSync(file) ? parseInt(readFileSync(file, "utf8")) : undefined;
}

/**
 * PostgreSQL outlives a server that was killed or ran out of memory.
 * @param {string} home
 */
async function stopOrphanedDatabase(home) {
  const pid = databasePid(home);
  if (!pid || !signal(pid, "SIGQUIT")) return;
  for (let tries = 100; tries > 0 && databasePid(home); tries--) await sleep(100);
}
