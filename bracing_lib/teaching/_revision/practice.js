// Mixed practice: one question at a time. Only the first try counts for its place in the schedule.
import { add, all } from "../../views/_frontends/dom.js";
import { markAnswer } from "../../views/_frontends/marking.js";
import { lessonLink } from "../../views/_frontends/tool-host.js";
import { Schedule } from "./schedule.js";

/**
 * @typedef {{text: string, options: [string, string][], right: number}} MultipleChoice
 * @typedef {{id: string, lesson: string, choice?: MultipleChoice, set?: string, name?: string}} Listed
 */

class MixedPractice {
  /** @type {Listed | null} */
  current = null;
  isCounted = false;

  /** @param {HTMLElement} root @param {{questions: Listed[], variants: number}} about @param {import("../../views/_frontends/tool-host.js").Host} host */
  constructor(root, about, host) {
    this.about = about;
    this.host = host;
    this.schedule = new Schedule(host.work);
    const head = add(root, "div", { className: "practice-head" });
    this.from = add(add(head, "label", { textContent: "From " }), "select", { onchange: () => this.next() });
    const lessons = [...new Set(about.questions.map(({ lesson }) => lesson))].sort();
    this.from.append(
      new Option("all lessons", ""),
      new Option("the lecture’s examination topics", "topics"),
      ...lessons.map((lesson) => new Option(lesson.replace(/_/g, " "), lesson)),
    );
    this.tally = add(head, "span");
    this.card = add(root, "div", { className: "practice-card", tabIndex: -1 });
    this.foot = add(root, "p", { className: "practice-foot" });
  }

  get questions() {
    const { value } = this.from;
    const isTopic = (/** @type {Listed} */ { id }) => /^01 [1-9]/.test(id);
    return this.about.questions.filter((each) =>
      value === "topics" ? isTopic(each) : each.lesson.startsWith(value),
    );
  }

  showTally() {
    const standings = this.questions.map(({ id }) => this.schedule.standing(id));
    const right = standings.filter((each) => each?.streak).length;
    const wrong = standings.filter((each) => each && !each.streak).length;
    this.tally.textContent =
      `${right} of ${standings.length} right` + (wrong ? `; ${wrong} will come back soon` : "");
  }

  /** @param {boolean} isRight */
  count(isRight) {
    if (this.isCounted || !this.current) return;
    this.isCounted = true;
    this.schedule.record(this.current.id, isRight);
    this.foot.firstChild.textContent = "Next question";
    this.showTally();
  }

  async next(takesFocus = false) {
    const question = (this.current = this.schedule.next(this.questions, this.current));
    this.isCounted = false;
    this.showTally();
    this.card.dataset.id = question.id;
    this.card.replaceChildren();
    this.foot.replaceChildren();
    add(this.foot, "button", { type: "button", textContent: "Skip", onclick: () => this.next(true) });
    this.foot.append(lessonLink(this.host, question.lesson, "From lesson"));
    if (question.choice) this.showChoice(question.choice);
    else await this.showSum(question);
    if (!takesFocus) return;
    this.card.focus({ preventScroll: true });
    this.card.scrollIntoView({ block: "nearest" });
  }

  /** @param {MultipleChoice} choice */
  showChoice({ text, options, right }) {
    add(this.card, "p", { className: "practice-asked", innerHTML: text });
    const shuffled = options.map((_, i) => [Math.random(), i]).sort(([a], [b]) => a - b);
    const choose = (/** @type {number} */ i, /** @type {HTMLElement} */ button) => {
      for (const each of all("button", this.card)) each.setAttribute("disabled", "");
      button.setAttribute("aria-pressed", "true");
      const mended = ` The answer is: <b>${options[right][0]}</b>. ${options[right][1]}`;
      said.innerHTML = i === right ? `✓ ${options[i][1]}` : `✗ ${options[i][1]}${mended}`;
      said.className = i === right ? "right" : "wrong";
      this.count(i === right);
      this.foot.firstChild.focus();
    };
    for (const [, i] of shuffled) {
      const button = add(this.card, "button", {
        type: "button",
        className: "practice-option",
        innerHTML: options[i][0],
        onclick: () => choose(i, button),
      });
    }
    const said = add(this.card, "div", { role: "status" });
  }

  /** @param {Listed} question */
  async showSum(question) {
    const { variants } = this.about;
    // Each question of a set starts at a variant of its own, or one would give the next away.
    const number = this.about.questions.indexOf(question) + (this.schedule.standing(question.id)?.tries ?? 0);
    let variant;
    try {
      variant = await this.host.ask({
        prepared: `${question.set}-${this.host.isBook ? number % variants : number}`,
      });
    } catch (reason) {
      if (question === this.current) add(this.card, "p", { textContent: String(reason) });
      return;
    }
    if (question !== this.current || this.card.children.length) return;
    const { text, label, rows, key, working } = variant.questions[question.name ?? ""];
    add(this.card, "p", { innerHTML: variant.story });
    const data = add(this.card, "div", { className: "practice-data" });
    if (variant.drawing) add(data, "figure", { innerHTML: variant.drawing });
    const list = add(data, "dl");
    for (const [words, value] of rows) {
      add(list, "dt", { innerHTML: words });
      add(list, "dd", { innerHTML: value });
    }
    add(this.card, "p", { className: "practice-asked", innerHTML: text });
    const form = add(this.card, "form");
    const field = add(add(form, "label", { innerHTML: `<span>${label}</span>` }), "input", {
      type: "text",
      autocomplete: "off",
    });
    add(form, "button", { textContent: "Check" });
    const said = add(this.card, "div", { role: "status" });
    form.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      const isRight = markAnswer(field.value, key, said);
      if (isRight !== null) this.count(isRight);
    };
    const fold = add(this.card, "details", { innerHTML: `<summary>Show the working</summary>${working}` });
    fold.firstChild.onclick = () => this.count(false);
  }
}

/** @type {import("../../views/_frontends/tool-host.js").Waker} */
export const wakePractice = (root, about, host) => void new MixedPractice(root, about, host).next();
