// Predictions and answer boxes. Python has worked out the right answer, and each slip's, in advance.
import { one } from "../../../views/_frontends/dom.js";
import { markAnswer } from "../../../views/_frontends/marking.js";
import { dataOf } from "./site.js";
import { offerToHoldUp } from "../../_lecture/voting.js";

/** @typedef {import("./work.js").Work} Work */

/**
 * The experiment and its finding wait for the prediction, or for a link to a setting.
 * @param {HTMLElement} gate @param {Work} work @param {AbortSignal} signal
 */
export function wakeGate(gate, work, signal) {
  const finding = gate.parentElement?.nextElementSibling;
  const waiting = [gate.nextElementSibling, finding?.querySelector(".bracing-finding") && finding];
  const setOpen = (/** @type {boolean} */ isOpen) => {
    gate.hidden = isOpen;
    for (const part of waiting) part?.classList.toggle("waiting", !isOpen);
  };
  const openForLink = () => location.hash.startsWith("#experiment?") && setOpen(true);
  setOpen("question 0" in work.kept);
  openForLink();
  addEventListener("hashchange", openForLink, { signal });
  one("button", gate).onclick = () => {
    setOpen(true);
    one("input, select", waiting[0] ?? gate)?.focus({ preventScroll: true });
  };
  document.querySelector('[data-question="0"]')?.addEventListener("chosen", () => setOpen(true));
}

/** @param {HTMLElement} element @param {Work} work */
export function wakeQuestion(element, work) {
  const name = `question ${element.dataset.question}`;
  const buttons = [...element.querySelectorAll("button")];
  const said = one("[role=status]", element);
  const show = (/** @type {number} */ chosen) => {
    buttons.forEach((button, i) => {
      button.disabled = true;
      button.setAttribute("aria-pressed", String(i === chosen));
    });
    said.innerHTML = dataOf(element)[chosen];
    offerToHoldUp(element, chosen);
    element.dispatchEvent(new Event("chosen"));
    if (name === "question 0") document.querySelectorAll("[data-option]")[chosen]?.classList.add("yours");
  };
  buttons.forEach((button, i) => {
    button.onclick = () => {
      work.keep({ [name]: i });
      show(i);
      said.focus({ preventScroll: true }); // the button can no longer hold it
    };
  });
  const chosen = work.kept[name];
  if (Number.isInteger(chosen) && buttons[chosen]) show(chosen);
}

/** @param {HTMLElement} element @param {Work} work */
export function wakeExercise(element, work) {
  const key = dataOf(element);
  const number = element.dataset.exercise;
  const field = /** @type {HTMLInputElement} */ (element.querySelector("input"));
  const said = /** @type {Element} */ (element.querySelector("[role=status]"));
  const mark = () => markAnswer(field.value, key, said) === true;
  const [answer, solved] = [`exercise ${number}`, `solved ${number}`];
  // Only another right answer replaces a solution. An emptied box shows it again.
  element.onsubmit = (event) => {
    event.preventDefault();
    const wasSolved = work.kept[solved] === true;
    if (wasSolved && !field.value.trim()) field.value = work.kept[answer] ?? "";
    const isRight = mark();
    if (isRight || !wasSolved) work.keep({ [answer]: field.value, [solved]: isRight });
  };
  field.value = work.kept[answer] ?? "";
  mark();
}
