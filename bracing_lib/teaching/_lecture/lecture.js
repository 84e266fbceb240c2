// A lesson on a projector, a step at a time. Python has made the steps (teaching/_lecture).
import { add, all, one } from "../../views/_frontends/dom.js";
import { explorerOnScreen } from "./lecture-explorer.js";
import { showOverview, showQrCode } from "./lecture-sheets.js";
import { remember } from "../_book/scripts/navigation.js";
import { wakeScene } from "../_book/scripts/scenes.js";

/**
 * @typedef {object} LectureRoom
 * @property {import("../_book/scripts/python.js").Python} python
 * @property {boolean} hasFrames or else Python draws every case
 * @property {(step: number) => string} linkAt the lesson's page in the book; "" if that is not known
 */

const SMALLEST_TYPE = 0.7; // rem; only for a step that a lecturer has overfilled

export class Lecture {
  step = 0;
  beforeExplorer = 0;
  /** @type {Map<HTMLElement, import("../_book/scripts/explorer.js").PageExplorer | null>} the steps that have been woken */
  woken = new Map();

  /** @param {string} steps as HTML @param {LectureRoom} room @param {AbortSignal} signal */
  constructor(steps, room, signal) {
    this.room = room;
    this.signal = signal;
    this.root = add(document.body, "main", { className: "bracing-lecture", tabIndex: -1 });
    this.slides = /** @type {HTMLElement[]} */ ([
      ...add(this.root, "article", { innerHTML: steps }).children,
    ]);
    this.count = add(this.root, "button", {
      className: "bracing-step-count",
      title: "Overview",
      onclick: () => this.overview(),
    });
    this.bar = add(this.root, "nav", { className: "lecture-bar", ariaLabel: "The lecture" });
    this.sheet = add(this.root, "dialog", { className: "lecture-sheet", onclose: () => this.root.focus() });
    /** @type {[string, string[], () => void][]} */
    this.actions = [
      ["◀ Back", ["PageUp", "ArrowLeft", "ArrowUp"], () => this.go(this.step - 1)],
      ["Next ▶", ["PageDown", "ArrowRight", "ArrowDown", " "], () => this.go(this.step + 1)],
      ["Overview", ["o"], () => this.overview()],
      ["QR code", ["q"], () => showQrCode(this.sheet, this.link, room.python)],
      ["Full screen", ["f"], () => void document.documentElement.requestFullscreen?.().catch(() => {})],
      ["Print", [], () => print()],
      ["", ["e"], () => this.toExplorerAndBack()],
      ["", ["Home"], () => this.go(0)],
      ["", ["End"], () => this.go(this.slides.length - 1)],
    ];
    for (const [textContent, , onclick] of this.actions.filter(([words]) => words))
      add(this.bar, "button", { type: "button", textContent, onclick });
  }

  start(first = 0) {
    const { signal } = this;
    const followAddress = () =>
      this.go(/^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) - 1 : first);
    document.documentElement.classList.add("presenting");
    signal.addEventListener("abort", () => {
      document.documentElement.classList.remove("presenting");
      this.root.remove();
    });
    addEventListener("keydown", (event) => this.onKey(event), { signal, capture: true });
    addEventListener("hashchange", followAddress, { signal });
    document.fonts.addEventListener("loadingdone", () => this.fit(), { signal });
    for (const link of all("article a", this.root)) link.setAttribute("target", "_blank");
    followAddress();
  }

  get slide() {
    return this.slides[this.step];
  }

  /** For the class: the lesson's page, or its explorer with the settings that are on the screen. */
  get link() {
    const page = this.room.linkAt(this.step);
    const anchor = this.slide.dataset.kind === "prediction" ? "#predict" : this.woken.get(this.slide)?.anchor;
    return page && page + (anchor ?? "");
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = this.actions.find(([, keys]) => keys.includes(key));
    const target = /** @type {Element} */ (event.target);
    const isForControl = target.closest?.(
      key === " " ? "input, select, button" : "input, select, canvas, [role=slider]",
    );
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    if (isForControl && /^(Arrow| |Home|End)/.test(key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (this.sheet.open) this.sheet.close();
    else action[2]();
  }

  /** @param {number} step */
  go(step) {
    this.slide.hidden = true;
    this.step = Math.min(Math.max(step, 0), this.slides.length - 1);
    this.slide.hidden = false;
    this.count.textContent = `${this.step + 1} / ${this.slides.length}`;
    this.root.style.setProperty("--done", (this.step + 1) / this.slides.length);
    remember({}, `${location.href.split("#")[0]}#${this.step + 1}`);
    if (!this.bar.contains(document.activeElement)) this.root.focus();
    if (!this.woken.has(this.slide)) this.woken.set(this.slide, this.wake(this.slide));
    this.fit();
  }

  /** @param {HTMLElement} slide */
  wake(slide) {
    for (const each of all(".scene", slide)) wakeScene(each, this.signal);
    const holder = one(".bracing-explorer", slide);
    return holder && explorerOnScreen(holder, this.room, this.signal);
  }

  /** Python has only estimated what fits. */
  fit() {
    const words = one(".lecture-words", this.slide);
    if (!words) return;
    words.style.fontSize = "";
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const overflows = (/** @type {Element} */ each) =>
      each.scrollHeight > each.clientHeight + 1 || each.scrollWidth > each.clientWidth + 1;
    for (
      let size = parseFloat(getComputedStyle(words).fontSize) / rem;
      overflows(words) && size > SMALLEST_TYPE;

    )
      words.style.fontSize = `${(size -= 1 / 48)}rem`;
  }

  overview() {
    showOverview(this.sheet, this.slides, this.step, (step) => this.go(step));
  }

  toExplorerAndBack() {
    const explorers = this.slides.filter((slide) => slide.dataset.kind === "explorer");
    if (explorers.includes(this.slide)) return this.go(this.beforeExplorer);
    const wanted = explorers.find((slide) => this.slides.indexOf(slide) > this.step) ?? explorers.pop();
    this.beforeExplorer = this.step;
    return wanted && this.go(this.slides.indexOf(wanted));
  }
}
