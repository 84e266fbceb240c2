// A lesson that a course site has launched. The site keeps the student's work, and hears how they did.
import { add, all, one } from "../dom.js";
import { isRecord, Work } from "./work.js";

const SUSPENDED_FORMAT = 1;
const MOST_SUSPENDED = 4096; // characters, by SCORM 1.2
const LONGEST_ANSWER = 200; // as much as is marked
const WORTH_KEEPING = /^(question|exercise|solved|goal) /;

/** As ASCII, within the limit. If it must, it drops the longest typed answers; whether they were right stays.
 * @param {Record<string, any>} work @returns {string} */
function asSuspended(work) {
  const short = (/** @type {string} */ _, /** @type {any} */ value) =>
    typeof value === "string" ? value.slice(0, LONGEST_ANSWER) : value;
  const escaped = (/** @type {string} */ sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify({ format: SUSPENDED_FORMAT, work }, short).replace(/[^ -~]|[<>&']/g, escaped);
  if (text.length <= MOST_SUSPENDED) return text;
  const [, ...others] = Object.entries(work).sort(([, a], [, b]) => String(b).length - String(a).length);
  const kept = new Set(others.map(([name]) => name));
  return asSuspended(Object.fromEntries(Object.entries(work).filter(([name]) => kept.has(name))));
}

/** @param {string} text @returns {Record<string, any>} */
function fromSuspended(text) {
  try {
    const { format, work } = JSON.parse(text);
    return format === SUSPENDED_FORMAT && isRecord(work) ? work : {};
  } catch {
    return {};
  }
}

/** Each choice as an interaction, in the order in which they were made. @param {Record<string, any>} work @param {string} lesson */
function interactionsOf(work, lesson) {
  const questions = all(".bracing-question");
  const chosen = Object.keys(work).flatMap((name) =>
    questions.filter((each) => name === `question ${each.dataset.question}`),
  );
  return chosen.map(({ dataset: { question, right = "" } }, n) => {
    const letter = "abcde"[work[`question ${question}`]] ?? "";
    return {
      [`cmi.interactions.${n}.id`]: `lesson-${lesson}-${question === "0" ? "prediction" : `question-${question}`}`,
      [`cmi.interactions.${n}.type`]: "choice",
      [`cmi.interactions.${n}.correct_responses.0.pattern`]: right.toLowerCase(),
      [`cmi.interactions.${n}.student_response`]: letter,
      [`cmi.interactions.${n}.result`]: letter === right.toLowerCase() ? "correct" : "wrong",
    };
  });
}

/** The site knows only the lesson that it launched, so the page leads to no other. */
function stayInThisLesson() {
  for (const each of all(".top nav, .onward, .as-notebook, .bottom")) each.remove();
  for (const link of /** @type {HTMLAnchorElement[]} */ (all("a[href]")))
    if (link.getAttribute("href")?.startsWith("#")) continue;
    else if (link.origin === location.origin) link.replaceWith(...link.childNodes);
    else Object.assign(link, { target: "_blank", rel: "noopener" });
  document.body.classList.add("on-course-site");
}

/** It never reads the book's own storage, which another student may have filled. */
export class CourseWork extends Work {
  /** @type {Record<string, any>} */
  work = {};
  isOpen = false;

  /** @param {string} key @param {import("./scorm.js").ScormSite} site */
  constructor(key, site) {
    super(key);
    this.site = site;
    this.isOpen = site.start();
    const student = site.get("cmi.core.student_id");
    // What the site has refused waits in this browser, under the student's ID.
    this.unsaved = student ? new Work(`${key}/unsaved/${student}`) : null;
    const waiting = fromSuspended(this.unsaved?.kept.suspended ?? "");
    this.work = { ...fromSuspended(site.get("cmi.suspend_data")), ...waiting };
    this.best = Number(site.get("cmi.core.score.raw")) || 0;
    this.wasCompleted = ["completed", "passed"].includes(site.get("cmi.core.lesson_status"));
    this.warning = add(one("main"), "p", { className: "not-saved", hidden: true });
    this.warning.setAttribute("role", "alert");
    add(this.warning, "span", {
      textContent: "Your answers are not saved: the course site did not take them. ",
    });
    if (this.isOpen)
      add(this.warning, "button", { type: "button", textContent: "Try again", onclick: () => this.save() });
    else this.warning.append("Open the lesson again from the course.");
    stayInThisLesson();
    this.save();
    addEventListener("online", () => this.warning.hidden || this.save());
    addEventListener("pagehide", () => this.finish(), { once: true });
  }

  get kept() {
    return this.work;
  }

  /** @param {Record<string, any>} values */
  keep(values) {
    const news = Object.entries(values).filter(
      ([name, value]) => WORTH_KEEPING.test(name) && this.work[name] !== value,
    );
    Object.assign(this.work, Object.fromEntries(news));
    return news.length ? this.save() : true;
  }

  /** The score is the share of the exercises that are solved. Neither it nor the status ever goes down. */
  get results() {
    const exercises = all(".bracing-answer").length;
    const solved = this.count("solved");
    this.best = Math.max(this.best, Math.min(Math.round((1000 * solved) / exercises) / 10, 100));
    this.wasCompleted ||= "question 0" in this.work && solved >= exercises;
    return {
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(this.best),
      "cmi.core.lesson_status": this.wasCompleted ? "completed" : "incomplete",
      "cmi.core.exit": "suspend", // or a site would start afresh next time
    };
  }

  save() {
    const { site } = this;
    const suspended = asSuspended(this.work);
    const isTaken = this.isOpen && site.set({ "cmi.suspend_data": suspended, ...this.results });
    if (this.isOpen) for (const values of interactionsOf(this.work, this.key)) site.set(values); // optional for a site
    const isSaved = this.isOpen && site.commit() && isTaken;
    if (!isSaved || this.unsaved?.kept.suspended) this.unsaved?.keep({ suspended: isSaved ? "" : suspended });
    this.warning.hidden = isSaved;
    return isSaved;
  }

  finish() {
    if (this.isOpen) this.site.finish(performance.now() / 1000);
    this.isOpen = false;
  }
}
