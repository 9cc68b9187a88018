import { parseArgs } from "node:util";

/** @typedef {ReturnType<typeof parseOptions>} Options */

const WARM_UP_SECONDS = 15;

export class BadUsage extends Error {}

/** @param {string[]} known */
export const usage = (known) => `Usage: benchmarks/run [NAME...] [OPTION...]

Runs the named benchmarks, or all: ${known.join(", ")}.
Prints a Markdown table, and progress on standard error. A missed goal does not change the exit code.

  --scale FRACTION    Shrinks sizes, rounds and durations, for trying it out. The goals are for 1.
  --warm-up SECONDS   fan-out: how long each contender is under load before it is timed (${WARM_UP_SECONDS}).
  --messages FILE     local, growth: JSON Lines with "text", instead of generated messages.
  --against BUILD     start: an earlier checkout's folder, or a git revision.

Of Sextant's settings, only SEXTANT_LIB and SEXTANT_JAVA_OPTS are passed on.`;

/**
 * @param {string[]} args
 * @param {string[]} known the benchmarks' names
 */
export function parseOptions(args, known) {
  const { values, positionals } = parse(args);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new BadUsage(`There is no benchmark "${unknown}". Choose from: ${known.join(", ")}.`);
  }
  const scale = positive("--scale", values.scale ?? 1);
  return {
    names: positionals.length > 0 ? [...new Set(positionals)] : known,
    help: values.help ?? false,
    scale,
    /** @param {number} count */
    scaled: (count) => Math.max(1, Math.round(count * scale)),
    warmUpSeconds: positive("--warm-up", values["warm-up"] ?? WARM_UP_SECONDS * scale),
    messages: values.messages,
    against: values.against,
  };
}

/** @param {string[]} args */
function parse(args) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        help: { type: "boolean", short: "h" },
        scale: { type: "string" },
        "warm-up": { type: "string" },
        messages: { type: "string" },
        against: { type: "string" },
      },
    });
  } catch (error) {
    throw new BadUsage(`${/** @type {Error} */ (error).message}\nSee benchmarks/run --help.`);
  }
}

/**
 * @param {string} option
 * @param {string | number} value
 */
function positive(option, value) {
  const number = Number(value);
  if (!Number.isFinite(number) || number <= 0) {
    throw new BadUsage(`${option} must be a number above 0, and "${value}" is not.`);
  }
  return number;
}
