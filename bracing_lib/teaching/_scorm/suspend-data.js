// A lesson's work as the text that a course site keeps.
import { isRecord, newsIn } from "../_book/scripts/work.js";

export const SUSPENDED_FORMAT = 2;
const MOST_SUSPENDED = 4096; // characters, by SCORM 1.2
const LONGEST_ANSWER = 200; // as much as is marked

/**
 * `saves` counts the changes and the retries. It tells which of two copies is the later one, and makes a retry's text
 * differ from the last, since Moodle sends only what has changed.
 * @typedef {{saves: number, work: Record<string, any>}} Saved
 */

/** As ASCII, within the limit. If it must, it drops the longest typed answers; whether they were right stays.
 * @param {Saved} saved @returns {string} */
export function asSuspended({ saves, work }) {
  const short = (/** @type {string} */ _, /** @type {any} */ value) =>
    typeof value === "string" ? value.slice(0, LONGEST_ANSWER) : value;
  const escaped = (/** @type {string} */ sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const whole = JSON.stringify({ format: SUSPENDED_FORMAT, saves, work }, short);
  const text = whole.replace(/[^ -~]|[<>&']/g, escaped);
  if (text.length <= MOST_SUSPENDED) return text;
  const [, ...others] = Object.entries(work).sort(([, a], [, b]) => String(b).length - String(a).length);
  return asSuspended({ saves, work: Object.fromEntries(others) });
}

/** Format 1 had no count. @param {string} text @returns {Saved & {format?: number}} no work, if it cannot be read */
export function fromSuspended(text) {
  try {
    const { format, saves, work } = JSON.parse(text);
    if ([1, SUSPENDED_FORMAT].includes(format) && isRecord(work))
      return { format, saves: Number(saves) || 0, work };
  } catch {
    // A first launch has no text.
  }
  return { saves: 0, work: {} };
}

/** All the work of both. Where they differ, a solution counts, or else the later one. @param {Saved} a @param {Saved} b */
export function mergeSaved(a, b) {
  const [later, earlier] = b.saves > a.saves ? [b, a] : [a, b];
  return { saves: later.saves, work: { ...later.work, ...newsIn(later.work, earlier.work) } };
}
