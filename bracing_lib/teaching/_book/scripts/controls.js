// An explorer's controls as plain form fields, and their values as text in an address.
import { add } from "../../../views/_frontends/dom.js";
import { isSame } from "./frames.js";

/** @typedef {{name: string, label: string, kind: string, low: number, high: number, step: number, options: [string, any][]}} Control */

/** @param {number[]} bays @param {number} bay */
export function toggled(bays, bay) {
  return (bays.includes(bay) ? bays.filter((each) => each !== bay) : [...bays, bay]).sort((a, b) => a - b);
}

/** @param {Control} control @param {string} text @returns {any} undefined, if the control has no such value */
export function fromText(control, text) {
  if (control.kind === "bays")
    return [...new Set(text.split(",").map(Number))]
      .filter((bay) => Number.isInteger(bay) && bay >= 1 && bay <= control.high)
      .sort((a, b) => a - b);
  if (control.kind !== "slider") return control.options.find(([, value]) => String(value) === text)?.[1];
  const value = control.low + control.step * Math.round((Number(text) - control.low) / control.step);
  return text && value >= control.low && value <= control.high + 1e-9 ? Number(value.toFixed(9)) : undefined;
}

/** A finger moves a slider only once it has gone sideways, or has tapped. @param {HTMLInputElement} slider */
function letScrollingPass(slider) {
  /** @type {{x: number, y: number, value: string} | null} a touch that may yet be a scroll */
  let undecided = null;
  let isScrolling = false;
  const accept = () => {
    const hasMoved = undecided && !isScrolling && slider.value !== undecided.value;
    undecided = null;
    if (hasMoved) slider.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const scroll = () => {
    isScrolling = true;
    if (undecided) slider.value = undecided.value;
  };
  slider.onpointerdown = ({ pointerType, clientX: x, clientY: y }) => {
    undecided = pointerType === "touch" ? { x, y, value: slider.value } : null;
    isScrolling = false;
  };
  slider.onpointermove = ({ clientX, clientY }) => {
    if (!undecided || isScrolling) return;
    const [across, down] = [Math.abs(clientX - undecided.x), Math.abs(clientY - undecided.y)];
    if (Math.max(across, down) > 6) (across > down ? accept : scroll)();
  };
  slider.onpointercancel = scroll;
  for (const end of ["touchend", "touchcancel"]) slider.addEventListener(end, accept);
  const holdBack = (/** @type {Event} */ event) => {
    if (!undecided) return;
    event.stopImmediatePropagation();
    if (isScrolling) scroll();
  };
  slider.addEventListener("input", holdBack, true);
}

/**
 * @param {HTMLElement} parent @param {Control} control @param {(value: any) => void} onMove
 * @returns {(value: any, isIdle?: boolean) => void} shows a value
 */
export function makeControl(parent, control, onMove) {
  const { name, kind } = control;
  const row = add(parent, kind === "bays" ? "div" : "label", { className: `control ${kind}` });
  add(row, "span", { textContent: control.label });
  if (kind === "bays") {
    /** @type {number[]} */
    let bays = [];
    const buttons = Array.from({ length: control.high }, (_, i) =>
      add(row, "button", {
        type: "button",
        textContent: i + 1,
        ariaLabel: `${control.label}: ${i + 1}`,
        onclick: () => onMove(toggled(bays, i + 1)),
      }),
    );
    row.dataset.name = name;
    return (value, isIdle = row.classList.contains("idle")) => {
      bays = value;
      row.classList.toggle("idle", isIdle);
      buttons.forEach((button, i) => button.setAttribute("aria-pressed", bays.includes(i + 1)));
    };
  }
  const readout = kind === "slider" ? add(row, "output") : {};
  const field = add(row, kind === "list" ? "select" : "input", { name, ariaLabel: control.label });
  if (kind === "slider")
    Object.assign(field, { type: "range", min: control.low, max: control.high, step: control.step });
  if (kind === "tick") field.type = "checkbox";
  for (const [text, value] of kind === "list" ? control.options : [])
    add(field, "option", { textContent: text, value });
  field.oninput = () => onMove(kind === "tick" ? field.checked : fromText(control, field.value));
  if (kind === "slider") letScrollingPass(field);
  return (value, isIdle = field.disabled) => {
    if (kind === "tick") field.checked = value;
    else if (!isSame(value, field.value)) field.value = value;
    readout.textContent = kind === "slider" ? String(Number(value.toFixed(6))).replace("-", "−") : "";
    field.disabled = isIdle;
    row.classList.toggle("idle", isIdle);
  };
}
