// A lesson that a course site has launched. The site keeps the student's work, and hears how they did.
import { BrowserCopy } from "./browser-copy.js";
import { interactionsOf, progressOf, progressOn, responsesOf } from "./course-results.js";
import { SaveWarning } from "./save-warning.js";
import { asSuspended, fromSuspended, mergeSaved, SUSPENDED_FORMAT } from "./suspend-data.js";
import { Work } from "../_book/scripts/work.js";

const WORTH_KEEPING = /^(question|exercise|solved|goal) /;

/** It never reads the book's own storage, which another student may have filled. */
export class CourseWork extends Work {
  hasFailed = false;
  isLoggedOut = false; // for good, since a site takes nothing from a page that was opened under an earlier login
  turn = 0;

  /** @param {string} key @param {import("./scorm.js").ScormSite} site */
  constructor(key, site) {
    super(key);
    this.site = site;
    this.isOpen = site.start();
    this.copy = new BrowserCopy(key, site.get("cmi.core.student_id"));
    this.warning = new SaveWarning(() => this.save());
    const { format, ...saved } = fromSuspended(site.get("cmi.suspend_data"));
    this.saved = saved;
    this.atLaunch = progressOn(site);
    this.delivered = { progress: this.atLaunch, work: saved.work }; // by the last save that seemed to work
    this.hasOldNumbering = Boolean(format) && format !== SUSPENDED_FORMAT;
  }

  /** Adds what this browser has and the site lacks, and sends it. */
  async open() {
    const { site } = this;
    if (!this.isOpen) {
      this.warning.show("notStarted", false);
      return;
    }
    this.saved = (await this.copy.merge(this.saved)) ?? mergeSaved(this.saved, this.copy.refused);
    site.set({ "cmi.core.score.min": "0", "cmi.core.score.max": "100" });
    site.set({ "cmi.core.exit": "suspend" }); // or a site would start afresh next time
    site.set(interactionsOf(this.key));
    // Format 1 numbered them as they were answered, so a response may stand under another question.
    if (this.hasOldNumbering) site.set(responsesOf(this.kept, () => true));
    this.save();
    addEventListener("online", () => this.hasFailed && this.save());
    addEventListener("pagehide", () => this.finish(), { once: true });
  }

  get kept() {
    return this.saved.work;
  }

  /** @param {Record<string, any>} values */
  keep(values) {
    const news = Object.entries(values).filter(
      ([name, value]) => WORTH_KEEPING.test(name) && this.kept[name] !== value,
    );
    if (news.length) {
      this.saved = { saves: this.saved.saves + 1, work: { ...this.kept, ...Object.fromEntries(news) } };
      this.save();
    }
    return this.isOpen;
  }

  /** @returns {boolean} whether the site says that it has the work */
  send(progress = progressOf(this, this.atLaunch), responses = responsesOf(this.kept)) {
    if (this.hasFailed) this.saved.saves += 1;
    const isTaken = this.site.set({ "cmi.suspend_data": asSuspended(this.saved), ...progress });
    this.site.set(responses); // optional for a site
    return this.site.commit() && isTaken;
  }

  /** Moodle counts a value as sent even if sending failed, and sends it again only once it has changed. */
  stepBack() {
    const { progress, work } = this.delivered;
    const responses = responsesOf(work, (n) => `question ${n}` in this.kept);
    this.send(progress, responses);
  }

  async save() {
    if (!this.isOpen) return;
    const turn = ++this.turn;
    const isOvertaken = () => turn !== this.turn;
    const copying = this.copy.merge({ ...this.saved });
    if (this.hasFailed) {
      this.stepBack();
      await this.site.probe(); // lets that arrive first
      if (isOvertaken()) return;
    }
    const sent = { progress: progressOf(this, this.atLaunch), work: this.kept };
    const isTaken = this.send();
    this.hasFailed ||= !isTaken;
    const [state, copy] = await Promise.all([this.site.probe(), copying]);
    this.isLoggedOut ||= state === "loggedOut";
    this.hasFailed ||= state !== "reached";
    if (isOvertaken()) return;
    this.hasFailed = !isTaken || state !== "reached" || this.isLoggedOut;
    if (this.hasFailed) {
      this.warning.show(this.isLoggedOut ? "loggedOut" : "failed", Boolean(copy));
    } else {
      this.delivered = sent;
      this.warning.hide();
    }
  }

  /** After a save that worked nothing is sent, since it might overwrite what another device has saved since. */
  finish() {
    this.turn += 1;
    if (this.hasFailed) {
      this.stepBack();
      this.send();
    }
    this.site.finish(performance.now() / 1000);
    this.isOpen = false;
  }
}
