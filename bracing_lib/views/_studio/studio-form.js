// The studio's form, one step at a time.
import { add, all } from "../_frontends/dom.js";
import { lessonLink } from "../_frontends/tool-host.js";
import { FormField } from "./studio-fields.js";

/**
 * @typedef {import("./studio-fields.js").Typed} Typed
 * @typedef {{key: string, title: string, about: string, lesson: string, fields: import("./studio-fields.js").Field[]}} FormStep
 * @typedef {{taken: Typed, findings: Record<string, string>}} Outline
 */

export class StudioForm {
  step = 0;

  /**
   * @param {HTMLElement} root @param {{steps: FormStep[]} & import("./studio-fields.js").Sections} about
   * @param {import("../_frontends/tool-host.js").Host} host
   * @param {{onChange: (key: string, text: string) => void, onEnd: () => void}} hooks
   */
  constructor(root, about, host, hooks) {
    this.root = root;
    const tabs = add(root, "div", { className: "studio-tabs", role: "group", ariaLabel: "Steps" });
    this.steps = about.steps.map(({ title, fields: described, ...step }, number) => {
      const tab = add(tabs, "button", { type: "button", textContent: title, onclick: () => this.go(number) });
      const page = add(root, "div", { className: "studio-step", role: "group", ariaLabel: title });
      add(page, "p", { textContent: `${step.about} ` }).append(lessonLink(host, step.lesson));
      const inView = add(page, "div", { className: "studio-fields" });
      const more = add(page, "details", { innerHTML: "<summary>More</summary>" });
      const folded = add(more, "div", { className: "studio-fields" });
      const fields = described.map(
        (field) =>
          new FormField(field.more ? folded : inView, field, about, (text) =>
            hooks.onChange(field.key, text),
          ),
      );
      const finding = add(page, "p", { className: "studio-finding" });
      const next = about.steps[number + 1];
      add(page, "button", {
        type: "button",
        className: "studio-next",
        textContent: `Next: ${next?.title.toLowerCase() ?? "the verdicts"}`,
        onclick: () => (next ? this.go(number + 1, true) : hooks.onEnd()),
      });
      return { key: step.key, title, tab, page, more, fields, finding };
    });
    this.go(0);
  }

  get stepKey() {
    return this.steps[this.step].key;
  }

  /** @param {number} step @param {boolean} takesFocus */
  go(step, takesFocus = false) {
    this.step = step;
    this.steps.forEach(({ tab, page }, number) => {
      tab.setAttribute("aria-pressed", number === step);
      page.hidden = number !== step;
    });
    if (!takesFocus) return;
    this.steps[step].tab.focus({ preventScroll: true });
    this.steps[step].tab.scrollIntoView({ block: "nearest" });
  }

  /** Bring a field into view. @param {string} key @param {boolean} takesFocus */
  reveal(key, takesFocus = true) {
    this.steps.forEach(({ fields, more }, number) => {
      const found = fields.find(({ field }) => field.key === key);
      if (!found) return;
      this.go(number);
      more.open ||= Boolean(found.field.more);
      if (!takesFocus) return;
      found.element.scrollIntoView({ block: "nearest" });
      (found.input ?? all("button", found.element)[0])?.focus({ preventScroll: true });
    });
  }

  /** @param {Typed} typed @param {Outline} outline of the last sound form @param {Record<string, string>} errors by key */
  show(typed, { taken, findings }, errors) {
    const isSound = !Object.keys(errors).length;
    for (const { key, title, tab, fields, more, finding } of this.steps) {
      for (const each of fields) each.show(typed, taken, errors[each.field.key] ?? "");
      const wrong = fields.filter(({ field }) => errors[field.key]);
      tab.textContent = wrong.length ? `${title} !` : title;
      tab.classList.toggle("studio-wrong", wrong.length > 0);
      more.hidden = !fields.some(({ field, element }) => field.more && !element.hidden);
      more.open ||= wrong.some(({ field }) => field.more);
      finding.textContent = (isSound && findings[key]) || "";
    }
  }
}
