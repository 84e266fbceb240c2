// What the browser keeps for the student, page by page.
import { root } from "./site.js";

const WORK_PREFIX = `bracing/1/${root}/`;

/** @param {any} value */
export function isRecord(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * What work from elsewhere adds. An answer that is here stays, unless only the other has that exercise solved.
 * @param {Record<string, any>} here @param {Record<string, any>} brought @returns {Record<string, any>}
 */
export function newsIn(here, brought) {
  const news = Object.entries(brought).filter(([name, value]) => {
    if (!Object.hasOwn(here, name)) return true;
    if (value === here[name]) return false;
    if (name.startsWith("best ")) return value > here[name];
    const solved = name.replace(/^exercise /, "solved ");
    return brought[solved] === true && here[solved] !== true;
  });
  return Object.fromEntries(news);
}

export class Work {
  /** @param {string} key a lesson's number, or another page's name */
  constructor(key) {
    this.key = key;
  }

  /** @returns {Work[]} each page on which something has been kept */
  static everywhere() {
    try {
      const keys = Object.keys(localStorage).filter(
        (key) => key.startsWith(WORK_PREFIX) && !key.includes("/unsaved/"),
      );
      return keys.sort().map((key) => new Work(key.slice(WORK_PREFIX.length)));
    } catch {
      return [];
    }
  }

  /** @returns {Record<string, any>} */
  get kept() {
    try {
      const kept = JSON.parse(localStorage.getItem(WORK_PREFIX + this.key) ?? "{}");
      return isRecord(kept) ? kept : {};
    } catch {
      return {}; // a private window may forbid storage
    }
  }

  /** @param {Record<string, any>} values by name @returns {boolean} whether they could be kept */
  keep(values) {
    try {
      localStorage.setItem(WORK_PREFIX + this.key, JSON.stringify({ ...this.kept, ...values }));
      return true;
    } catch {
      return false; // the page works without it
    }
  }

  /** @param {string} kind such as "solved" or "goal" @returns {number} how many of them are done */
  count(kind) {
    return Object.entries(this.kept).filter(([name, value]) => name.startsWith(`${kind} `) && value === true)
      .length;
  }
}
