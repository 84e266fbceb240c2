// A student's work as a file, to take to another device.
import { isRecord, newsIn, Work } from "./work.js";

const ANSWERS_KIND = "bracing-workbook answers";
const ANSWERS_FORMAT = 1;
export const LARGEST_ANSWERS = 1e6; // bytes

export function answersAsText() {
  const pages = Object.fromEntries(Work.everywhere().map((work) => [work.key, work.kept]));
  return JSON.stringify({ kind: ANSWERS_KIND, format: ANSWERS_FORMAT, pages }, null, 1);
}

/** @param {string} text @returns {[string, Record<string, any>][]} the work on each page */
function readAnswers(text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    throw new Error("It is damaged, or is not a file of saved answers.");
  }
  if (file?.kind !== ANSWERS_KIND) throw new Error("It is not a file of answers saved from this book.");
  if (file.format !== ANSWERS_FORMAT) throw new Error("It is in a format that this book does not know.");
  const isPlain = (/** @type {any} */ value) => ["string", "number", "boolean"].includes(typeof value);
  const isSound = (/** @type {[string, any]} */ [key, values]) =>
    /^\w{1,40}$/.test(key) && isRecord(values) && Object.values(values).every(isPlain);
  if (!isRecord(file.pages) || !Object.entries(file.pages).every(isSound))
    throw new Error("Its answers are damaged.");
  return Object.entries(file.pages);
}

/** @param {string} text @returns {number} on how many pages something was added */
export function loadAnswers(text) {
  let changed = 0;
  for (const [key, brought] of readAnswers(text)) {
    const work = new Work(key);
    const news = newsIn(work.kept, brought);
    if (!Object.keys(news).length) continue;
    if (!work.keep(news)) throw new Error("This browser will not keep them.");
    changed += 1;
  }
  return changed;
}
