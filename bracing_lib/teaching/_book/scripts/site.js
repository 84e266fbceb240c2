// What a page knows about its book.

/**
 * @typedef {object} Runtime
 * @property {string} folder
 * @property {string[]} packages those that are loaded at the start
 * @property {Record<string, string[]>} later the packages that bring each module that may be missed
 * @property {Record<string, string[]>} groups the files for the start, as "python", and for each such module
 * @property {Record<string, number>} sizes
 * @property {Record<string, string>} hashes
 * @typedef {{root: string, version: string, page: string, key: string, megabytes: number, python: Runtime | null,
 *   isPackage?: boolean}} Site
 */

/** @param {Element | null} holder @returns {any} the data that Python wrote into it */
export function dataOf(holder) {
  return JSON.parse(holder?.querySelector(":scope > script.data")?.textContent ?? "null");
}

/** @returns {Site} for the page that is shown now; it is blank under `bracing present` */
export function thisPage() {
  return dataOf(document.body) ?? { root: "", version: "", page: "", key: "", megabytes: 0, python: null };
}

export const { version, python: runtime, isPackage } = thisPage();
export const root = new URL(thisPage().root || ".", location.href).href;
export const isServed = location.protocol.startsWith("http");
