// The inputs of the studio's form. Each holds text, as Python's description of the form says (form.toml).
import { add, all } from "../_frontends/dom.js";

/**
 * @typedef {Record<string, string>} Typed
 * @typedef {{key: string, label: string, kind: string, unit: string, options: [string, string][], families?: string,
 *   when?: string[], more?: boolean, auto?: string, help?: string}} Field
 * @typedef {{families: Record<string, string[]>, catalogue: Record<string, {words: string, sizes: [string, number][]}>}} Sections
 * @typedef {(text: string, taken: Typed) => void} Filler `taken` is the last sound form, with its suggestions written in
 * @typedef {(box: HTMLElement, field: Field, set: (text: string) => void, sections: Sections) => Filler} InputMaker
 */

const AUTO = "auto";

/** @param {string} text @returns {number[]} */
export function numbersIn(text) {
  return (text.match(/\d+/g) ?? []).map(Number);
}

/** @param {string} text a list of places @param {number} place */
export function withPlaceToggled(text, place) {
  const places = new Set(numbersIn(text));
  if (!places.delete(place)) places.add(place);
  return [...places].sort((a, b) => a - b).join(", ");
}

/** A value from a file or a link is shown even if it is not on offer.
 * @param {HTMLSelectElement} select @param {string[][]} options @param {string} value */
function offer(select, options, value) {
  const shown = options.some(([each]) => each === value) ? options : [...options, [value, value]];
  const listed = JSON.stringify(shown);
  if (select.dataset.listed !== listed)
    select.replaceChildren(...shown.map(([each, words]) => new Option(words, each)));
  select.dataset.listed = listed;
  select.value = value;
}

/** @type {InputMaker} */
function textInput(box, field, set) {
  const input = add(box, "input", { type: "text", name: field.key, autocomplete: "off", spellcheck: false });
  if (field.kind === "number") input.inputMode = field.unit ? "decimal" : "numeric";
  if (field.unit) add(box, "span", { className: "studio-unit", textContent: field.unit });
  const mayBeEmpty = "auto" in field;
  input.oninput = () => set(input.value);
  return (text, taken) => {
    const shown = mayBeEmpty && text === AUTO ? "" : text;
    if (input.value !== shown && input.value !== text) input.value = shown;
    input.placeholder = mayBeEmpty ? field.auto || (taken[field.key] ?? "") : "";
  };
}

/** @type {InputMaker} */
function listInput(box, field, set) {
  const select = add(box, "select", { name: field.key, onchange: () => set(select.value) });
  return (text) => offer(select, field.options, text);
}

/** @type {InputMaker} */
function tickInput(box, field, set) {
  const input = add(box, "input", { type: "checkbox", name: field.key });
  input.onchange = () => set(String(input.checked));
  return (text) => (input.checked = text === "true");
}

/** A shape, and then a size of it. A new shape starts at the size that weighs most nearly the same. @type {InputMaker} */
function sectionInput(box, field, set, { families, catalogue }) {
  const shape = add(box, "select", { ariaLabel: `${field.label}: shape` });
  const size = add(box, "select", { name: field.key, onchange: () => set(size.value) });
  const shapes = families[field.families ?? ""].map((name) => [name, catalogue[name].words]);
  if ("auto" in field) shapes.unshift([AUTO, field.auto ?? ""]);
  let mass = 40;
  shape.onchange = () => {
    const sizes = catalogue[shape.value]?.sizes ?? [[AUTO, mass]];
    set([...sizes].sort((a, b) => Math.abs(a[1] - mass) - Math.abs(b[1] - mass))[0][0]);
  };
  return (text) => {
    const family = Object.keys(catalogue).find((name) =>
      catalogue[name].sizes.some(([each]) => each === text),
    );
    const sizes = family ? catalogue[family].sizes : [];
    mass = sizes.find(([name]) => name === text)?.[1] ?? mass;
    offer(shape, shapes, family ?? (text === AUTO ? AUTO : "Other"));
    offer(
      size,
      sizes.map(([name]) => [name, name]),
      text,
    );
    size.hidden = text === AUTO;
  };
}

/** A button for each bay, or for each purlin between the eaves. @type {InputMaker} */
function placesInput(box, field, set) {
  const buttons = add(box, "div", { className: "studio-places", role: "group", ariaLabel: field.label });
  const suggest = add(box, "button", { type: "button", textContent: "Suggest", onclick: () => set(AUTO) });
  return (text, taken) => {
    const listed = text === AUTO ? taken[field.key] : text;
    const places = numbersIn(listed);
    const count = field.kind === "bays" ? Number(taken.bays) : Number(taken.panels) - 1;
    const wanted = Math.min(Math.max(count, ...places), 99);
    while (buttons.children.length > wanted) buttons.lastChild.remove();
    while (buttons.children.length < wanted) add(buttons, "button", { type: "button" });
    all("button", buttons).forEach((button, i) => {
      button.textContent = String(i + 1);
      button.setAttribute("aria-label", `${field.label}: ${i + 1}`);
      button.setAttribute("aria-pressed", String(places.includes(i + 1)));
      button.onclick = () => set(withPlaceToggled(listed, i + 1));
    });
    suggest.hidden = text === AUTO;
  };
}

/** @type {Record<string, InputMaker>} */
const STUDIO_INPUTS = {
  number: textInput,
  text: textInput,
  list: listInput,
  tick: tickInput,
  section: sectionInput,
  bays: placesInput,
  nodes: placesInput,
};

/** A label, an input, and a place for what is wrong with it. */
export class FormField {
  /** @param {HTMLElement} parent @param {Field} field @param {Sections} sections @param {(text: string) => void} set */
  constructor(parent, field, sections, set) {
    const id = `field-${Math.random().toString(36).slice(2)}`;
    this.field = field;
    this.element = add(parent, "div", { className: `studio-field studio-${field.kind}` });
    const label = add(this.element, "label", { innerHTML: field.label, htmlFor: id });
    const box = add(this.element, "div", { className: "studio-input" });
    this.fill = STUDIO_INPUTS[field.kind](box, field, set, sections);
    if (field.help) add(this.element, "small", { textContent: field.help });
    this.error = add(this.element, "p", { className: "studio-error", id: `${id}-error`, role: "alert" });
    this.input = box.querySelector("[name]");
    this.input?.setAttribute("id", id);
    this.input?.setAttribute("aria-describedby", this.error.id);
    if (!this.input) label.removeAttribute("for");
  }

  /** @param {Typed} typed @param {Typed} taken @param {string} error */
  show(typed, taken, error) {
    const [other, ...values] = this.field.when ?? [];
    this.element.hidden = Boolean(other) && !values.includes(typed[other]);
    this.fill(typed[this.field.key], taken);
    if (this.error.textContent !== error) this.error.textContent = error;
    this.input?.setAttribute("aria-invalid", String(Boolean(error)));
  }
}
