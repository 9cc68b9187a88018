import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "./sextant.js";

const EXAMPLES = join(CHECKOUT, "packs/profile/examples");
const SHARE_OF_HABITS = 0.02;
const MOST_SENTENCES = 3;
const SENTENCE_BREAK = /((?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|mr|ms|mrs|dr)\.)\s+|[\r\n]+)/i;

/**
 * The texts of a JSON Lines file, each once.
 * @param {string} file
 */
export function readTexts(file) {
  return [...new Set(readRecords(file).map(({ text }) => text.trim()))].filter(Boolean);
}

/**
 * Gives a function that takes the next so many messages. They are the same in every run. A sentence that has to be
 * used again gets a number, which says nothing about tone and keeps it from meeting a cache.
 * @param {string[] | undefined} texts the user's own; without them, messages are made from the example files
 * @param {{numberAll?: boolean}} [options] numbers first uses too, so that few messages are as long as many
 * @returns {(count: number) => string[]}
 */
export function messageSupply(texts, { numberAll = false } = {}) {
  /** @type {Map<string, number>} */
  const uses = new Map();
  /** @param {string} text */
  const distinct = (text) => {
    const use = (uses.get(text) ?? 0) + 1;
    uses.set(text, use);
    return use > 1 || numberAll ? numbered(text, use) : text;
  };
  const next = texts ? inTurn(texts) : fromExamples();
  return (count) => Array.from({ length: count }, () => next().map(distinct).join(" "));
}

/**
 * @param {string} text
 * @param {number} number
 */
function numbered(text, number) {
  return text
    .split(SENTENCE_BREAK)
    .map((piece) => (/\p{L}/u.test(piece) ? piece.replace(/[.!?]*$/, ` (${number})$&`) : piece))
    .join("");
}

/** @param {string[]} texts */
function inTurn(texts) {
  let taken = 0;
  return () => [texts[taken++ % texts.length]];
}

function fromExamples() {
  const examples = readdirSync(EXAMPLES)
    .filter((name) => name.endsWith(".jsonl"))
    .toSorted()
    .flatMap((name) => readRecords(join(EXAMPLES, name)));
  const habits = examples.filter(({ tags }) => tags?.length).flatMap(sentencesOf);
  const ordinary = readRecords(join(EXAMPLES, "ordinary.jsonl")).flatMap(sentencesOf);
  const random = seededRandom();
  const sentence = () => {
    const pool = random() < SHARE_OF_HABITS ? habits : ordinary;
    return pool[Math.floor(random() * pool.length)];
  };
  return () => Array.from({ length: 1 + Math.floor(random() * MOST_SENTENCES) }, sentence);
}

/** @param {{text: string}} example */
function sentencesOf({ text }) {
  return text
    .split(SENTENCE_BREAK)
    .filter((piece) => /\p{L}/u.test(piece))
    .map((piece) => piece.trim().replace(/[^.!?]$/, "$&."));
}

/** Park and Miller's generator, because Math.random takes no seed. */
function seededRandom() {
  const modulus = 2 ** 31 - 1;
  let state = 20_250_313;
  return () => (state = (state * 48_271) % modulus) / modulus;
}

/**
 * @param {string} file
 * @returns {{text: string, tags?: string[]}[]}
 */
function readRecords(file) {
  const lines = readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line, index) => {
    if (!line.trim()) return [];
    const record = parseOrNothing(line.trim());
    if (typeof record?.text !== "string") throw new Error(`Line ${index + 1} is not a JSON object with a "text".`);
    return [record];
  });
}

/** @param {string} json */
function parseOrNothing(json) {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
