// A term explains itself on a tap, in a note under its line.
import { add, all } from "../../../views/_frontends/dom.js";
import { isPackage } from "./site.js";

/** @param {AbortSignal} signal */
export function wakeTerms(signal) {
  /** @type {{term: HTMLElement, note: HTMLElement} | null} */
  let opened = null;
  const close = () => {
    opened?.term.setAttribute("aria-expanded", "false");
    opened?.note.remove();
    opened = null;
  };
  const toggle = (/** @type {HTMLElement} */ term) => {
    const wasOpen = opened?.term === term;
    close();
    if (wasOpen) return;
    const note = Object.assign(document.createElement("span"), { className: "term-note", role: "status" });
    term.after(note);
    note.innerHTML = `${term.dataset.means} `;
    if (!isPackage) add(note, "a", { href: "glossary.html", textContent: "Glossary" });
    const room = document.documentElement.clientWidth - 8 - note.offsetWidth;
    const line = [...term.getClientRects()].pop() ?? new DOMRect();
    const now = note.getBoundingClientRect();
    note.style.transform = `translate(${Math.max(Math.min(line.left, room), 8) - now.left}px, ${line.bottom + 4 - now.top}px)`;
    term.setAttribute("aria-expanded", "true");
    opened = { term, note };
  };
  for (const term of all(".term")) {
    Object.assign(term, { tabIndex: 0, onclick: () => toggle(term) });
    term.setAttribute("role", "button");
    term.setAttribute("aria-expanded", "false");
    term.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle(term);
    };
  }
  const closeIfElsewhere = (/** @type {Event} */ { target }) => {
    const isWithin =
      target instanceof Node && (opened?.term.contains(target) || opened?.note.contains(target));
    if (!isWithin) close();
  };
  for (const kind of ["pointerdown", "focusin"]) addEventListener(kind, closeIfElsewhere, { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal });
}
