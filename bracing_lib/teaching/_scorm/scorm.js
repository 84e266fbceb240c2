// A course site's SCORM 1.2 interface: finding it, and calls that say whether they worked.
import { isServed } from "../_book/scripts/site.js";

/** @param {Window | null} start @returns {any} */
function apiAbove(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = /** @type {any} */ (frame);
      if (API?.LMSInitialize) return API;
    } catch {
      // A frame of another origin may still lie within the site's own.
    }
  }
  return null;
}

export class ScormSite {
  /** @returns {ScormSite | null} null if no site has launched this page */
  static find() {
    const api = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
    return api && new ScormSite(api);
  }

  /** @param {any} api */
  constructor(api) {
    this.api = api;
  }

  /** @param {string} name @param {string[]} values @returns {string} "" if the site fails */
  call(name, ...values) {
    try {
      return String(this.api[name](...values) ?? "");
    } catch {
      return "";
    }
  }

  /** After a reload, a site may still hold the page as started. */
  start() {
    return this.call("LMSInitialize", "") === "true" || this.get("cmi.core.student_id") !== "";
  }

  /** @param {string} name */
  get(name) {
    return this.call("LMSGetValue", name);
  }

  /** @param {Record<string, string>} values @returns {boolean} whether the site took them all */
  set(values) {
    const taken = Object.entries(values).map(
      ([name, value]) => this.call("LMSSetValue", name, value) === "true",
    );
    return !taken.includes(false);
  }

  commit() {
    return this.call("LMSCommit", "") === "true";
  }

  /**
   * A commit may say "true" whatever happens. Asking the site for this very page shows most failures.
   * @returns {Promise<"reached" | "loggedOut" | "unreachable">}
   */
  async probe() {
    if (!isServed) return "reached";
    try {
      const reply = await fetch(location.href, {
        method: "HEAD",
        cache: "no-store",
        redirect: "manual",
        signal: AbortSignal.timeout(15_000),
      });
      if (reply.type === "opaqueredirect" || reply.status === 401) return "loggedOut";
      return [500, 502, 503, 504].includes(reply.status) ? "unreachable" : "reached";
    } catch {
      return "unreachable";
    }
  }

  /** @param {number} seconds that the student has spent */
  finish(seconds) {
    const parts = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
    this.set({
      "cmi.core.session_time": parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":"),
    });
    this.call("LMSFinish", "");
  }
}
