// "Brace this hall" on a page: an explorer that has levels, counts the loadings, and keeps the best scores.
import { add, all, one } from "../_frontends/dom.js";
import { PageExplorer } from "../../teaching/_book/scripts/explorer.js";
import { dataOf } from "../../teaching/_book/scripts/site.js";
import { afterMove } from "./progress.js";

export class PageGame extends PageExplorer {
  /** @type {Record<string, {brief: string, bays: number, doors: number[]}>} */
  levels = dataOf(this.element).levels;
  head = add(this.element, "div", { className: "levels" });
  brief = add(this.element, "p", { className: "bracing-task" });
  onward = add(this.inView, "p", { className: "game-onward" });

  start() {
    this.element.classList.add("game");
    this.element.prepend(this.head, this.brief);
    for (const level of Object.keys(this.levels))
      add(this.head, "button", { type: "button", onclick: () => this.move({ level }) });
    Object.assign(one(".bracing-controls > button", this.element), {
      textContent: "Start this level again",
      onclick: () => this.startAgain(),
    });
    if (matchMedia("(max-width: 559px)").matches)
      one(".bracing-controls", this.element).after(this.stage.picture);
    super.start();
    const { level } = this.work.kept;
    if (!location.hash.includes("?") && Object.hasOwn(this.levels, level)) this.move({ level });
  }

  startAgain() {
    const { level } = this.settings;
    this.work.keep({ [`loadings ${level}`]: 0 });
    this.move({ ...this.about.defaults, level });
  }

  /** @param {Record<string, any>} change */
  move(change) {
    const [settings, toSave] = afterMove(this.settings, change, this.about.defaults, this.work.kept);
    this.work.keep(toSave);
    super.move({ ...change, ...settings });
  }

  /** @param {import("../_frontends/stage.js").Shown} shown */
  show(shown) {
    super.show(shown);
    const facts = this.caveat ? {} : shown.facts;
    const best = `best ${facts.level}`;
    if (facts.score > (this.work.kept[best] ?? 0)) this.work.keep({ [best]: facts.score });
    this.showLevels();
    this.showBays();
    this.showOnward(facts);
  }

  showLevels() {
    const { kept } = this.work;
    Object.keys(this.levels).forEach((level, i) => {
      const button = this.head.children[i];
      const best = Math.round(100 * kept[`best ${level}`]);
      const mark = kept[`goal ${this.element.id} ${i}`] ? "✓" : "";
      button.replaceChildren(`${i + 1}${mark}`);
      add(button, "small", { textContent: best ? `${best}%` : "–" });
      button.title = level;
      button.setAttribute("aria-pressed", level === this.settings.level);
    });
    const { level } = this.settings;
    this.brief.replaceChildren();
    add(this.brief, "b", { textContent: `Level ${level.replace(" ", ": ")}. ` });
    this.brief.append(this.levels[level].brief);
  }

  showBays() {
    const { bays, doors } = this.levels[this.settings.level];
    for (const name of ["roof", "wall", "vertical"])
      all(`[data-name=${name}] button`, this.element).forEach((button, i) => {
        const isDoor = name === "wall" && doors.includes(i + 1) && !this.settings.wall.includes(i + 1);
        Object.assign(button, { hidden: i >= bays, disabled: isDoor, textContent: isDoor ? "door" : i + 1 });
      });
  }

  /** @param {Record<string, any>} facts */
  showOnward({ lesson, won, level }) {
    const levels = Object.keys(this.levels);
    const next = levels[levels.indexOf(level) + 1];
    this.onward.replaceChildren();
    if (lesson)
      add(this.onward, "a", { href: `${lesson}.html`, textContent: `Open lesson ${lesson.slice(0, 2)}` });
    if (won && next)
      add(this.onward, "button", {
        type: "button",
        textContent: "Next level",
        onclick: () => this.move({ level: next }),
      });
  }
}
