// A student's work as a file, to take to another device.
import { isRecord, Work } from "./work.js";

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

/**
 * What the file adds. An answer that is here stays, unless only the file has that exercise solved.
 * @param {Record<string, any>} here @param {Record<string, any>} brought
 */
function newsIn(here, brought) {
  return Object.entries(brought).filter(([name, value]) => {
    if (!Object.hasOwn(here, name)) return true;
    if (value === here[name]) return false;
    if (name.startsWith("best ")) return value > here[name];
    const solved = name.replace(/^exercise /, "solved ");
    return brought[solved] === true && here[solved] !== true;
  });
}

/** @param {string} text @returns {number} on how many pages something was added */
export function loadAnswers(text) {
  let changed = 0;
  for (const [key, brought] of readAnswers(text)) {
    const work = new Work(key);
    const news = newsIn(work.kept, brought);
    if (!news.length) continue;
    if (!work.keep(Object.fromEntries(news))) throw new Error("This browser will not keep them.");
    changed += 1;
  }
  return changed;
}
