// The studio's table of verdicts. A row opens to show its calculation, and what would help it.
import { add, all } from "../_frontends/dom.js";
import { lessonLink } from "../_frontends/tool-host.js";

/**
 * @typedef {{place: number, member: string, kind: string, key: string, check: string, mark: string, verdict: string,
 *   used: number, demand: string, remarks: string, advice: string, lesson: string, isUnsolved: boolean,
 *   isCheckedInPart: boolean}} Verdict
 * @typedef {{working: (row: Verdict) => Promise<string>, onLightest: (row: Verdict) => void,
 *   onEdit: (key: string) => void}} VerdictHooks
 */

export class VerdictTable {
  /** @type {Verdict[]} */
  rows = [];
  isStale = false;

  /** @param {HTMLElement} root @param {import("../_frontends/tool-host.js").Host} host @param {VerdictHooks} hooks */
  constructor(root, host, hooks) {
    this.host = host;
    this.hooks = hooks;
    this.table = add(root, "table", {
      className: "bracing-verdicts",
      innerHTML: `<caption tabindex="-1">Verdicts <small>Tap a row for its calculation. Above 1.00 it fails.</small></caption>
        <thead><tr><th>Member and check</th><th>Used</th></tr></thead><tbody></tbody>`,
    });
    this.body = this.table.tBodies[0];
  }

  /** @param {Verdict[]} rows */
  show(rows) {
    this.rows = rows;
    this.isStale = false;
    this.table.setAttribute("aria-busy", "false");
    this.body.replaceChildren();
    for (const row of rows) {
      const line = add(this.body, "tr", {
        className: `studio-${row.verdict}`,
        onclick: () => this.toggle(row),
      });
      const button = add(add(line, "td"), "button", { type: "button" });
      button.setAttribute("aria-expanded", "false");
      add(button, "b", { textContent: row.member });
      add(button, "span", { innerHTML: ` ${row.check}` });
      const used = add(line, "td", { textContent: row.mark });
      used.style.setProperty("--used", `${100 * Math.min(row.used, 1)}%`);
    }
  }

  /** The rows keep their places, so that the page does not jump, but they give no verdict. */
  outdate() {
    this.isStale = true;
    this.table.setAttribute("aria-busy", "true");
    for (const details of all(".studio-details", this.body)) details.remove();
    for (const line of this.body.rows) {
      line.className = "";
      line.cells[1].textContent = "…";
      line.cells[1].style.removeProperty("--used");
    }
  }

  comeIntoView() {
    this.table.caption.focus({ preventScroll: true });
    this.table.scrollIntoView({ block: "start" });
  }

  /** Open the worst row of a member of the scene. @param {string} name such as "top chord HEA 160" */
  openMember(name) {
    const kind = name.replace(/^tie /, "vertical bracing ");
    const row = this.rows.find((each) => kind.startsWith(`${each.kind} `));
    if (!row || this.isStale) return false;
    this.toggle(row, true);
    this.lineOf(row).scrollIntoView({ block: "start", behavior: "smooth" });
    return true;
  }

  /** @param {Verdict} row @returns {HTMLTableRowElement} */
  lineOf(row) {
    return this.body.querySelectorAll(":scope > tr:not(.studio-details)")[this.rows.indexOf(row)];
  }

  /** @param {Verdict} row @param {boolean} staysOpen */
  async toggle(row, staysOpen = false) {
    const line = this.lineOf(row);
    const isOpen = line.nextElementSibling?.matches(".studio-details");
    if (this.isStale || (isOpen && staysOpen)) return;
    line.querySelector("button")?.setAttribute("aria-expanded", String(!isOpen));
    if (isOpen) return line.nextElementSibling?.remove();
    const details = this.body.insertRow(line.sectionRowIndex + 1);
    details.className = "studio-details";
    const cell = add(details, "td", { colSpan: 2 });
    this.explain(cell, row);
    const working = add(cell, "div", { className: "studio-working", textContent: "Writing it out…" });
    try {
      working.innerHTML = await this.hooks.working(row);
      working.dispatchEvent(new Event("toggle")); // so that the page fits its equations
    } catch (reason) {
      working.textContent = String(reason);
    }
  }

  /** @param {HTMLElement} cell @param {Verdict} row */
  explain(cell, row) {
    if (row.demand) add(cell, "p", { innerHTML: `<b>Demand:</b> ${row.demand}.` });
    if (row.advice) add(cell, "p", { className: "studio-advice", textContent: row.advice });
    const ways = add(cell, "p", { className: "studio-buttons" });
    const offer = (/** @type {string} */ textContent, /** @type {() => void} */ onclick) =>
      add(ways, "button", { type: "button", textContent, onclick });
    if (row.key) {
      offer("Find the lightest that passes", () => this.hooks.onLightest(row));
      offer("Choose a section", () => this.hooks.onEdit(row.key));
    }
    ways.append(lessonLink(this.host, row.lesson, "Explained in lesson"));
    add(cell, "p", { className: "studio-remarks", innerHTML: row.remarks });
  }
}
