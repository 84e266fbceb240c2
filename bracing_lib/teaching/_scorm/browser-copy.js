// This browser's copy of one student's work on a course site. It is in IndexedDB, since Moodle clears localStorage at
// each login. It is never dropped: a site may say that it has what it lost, and another device may overwrite it there.
import { root } from "../_book/scripts/site.js";
import { fromSuspended, mergeSaved } from "./suspend-data.js";
import { Work } from "../_book/scripts/work.js";

const COPIES = "lessons";
const LONGEST_OPENING = 3000; // ms; the lesson goes on without a database that hangs

/** @typedef {import("./suspend-data.js").Saved} Saved */

/** @returns {Promise<IDBDatabase | null>} null where the browser forbids it */
function openCopies() {
  return new Promise((done, fail) => {
    const request = indexedDB.open("bracing-course-site", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(COPIES);
    request.onsuccess = () => done(request.result);
    request.onerror = fail;
    setTimeout(fail, LONGEST_OPENING);
  }).catch(() => null);
}

export class BrowserCopy {
  /** @param {string} lesson @param {string} student */
  constructor(lesson, student) {
    // Moodle's address for a package ends in a number that changes with each upload.
    this.key = [root.replace(/(\/mod_scorm\/content\/)\d+\/$/, "$1"), lesson, student];
    this.database = student ? openCopies() : Promise.resolve(null);
    // Packages of format 1 kept here what the site had refused.
    this.refused = fromSuspended(new Work(`${lesson}/unsaved/${student}`).kept.suspended ?? "");
  }

  /** Another tab may have added to the copy too.
   * @param {Saved} saved @returns {Promise<Saved | null>} all that the copy now holds; null if there can be none */
  async merge(saved) {
    const database = await this.database;
    if (!database) return null;
    return new Promise((done, fail) => {
      const transaction = database.transaction(COPIES, "readwrite");
      const request = transaction.objectStore(COPIES).get(this.key);
      request.onsuccess = () => {
        const merged = mergeSaved(saved, request.result ?? this.refused);
        transaction.objectStore(COPIES).put(merged, this.key);
        transaction.oncomplete = () => done(merged);
      };
      transaction.onabort = fail;
    }).catch(() => null);
  }
}
