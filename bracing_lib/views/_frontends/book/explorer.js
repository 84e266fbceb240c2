// An explorer on a page: from prepared frames at once, and from Python when that has arrived.
import { Stage } from "../stage.js";
import { fromText, makeControl, toggled } from "./controls.js";
import { framesAt, isSame, nearest } from "./frames.js";
import { add, dataOf, keep, keptFor } from "./site.js";

export class PageExplorer {
  /** @param {HTMLElement} element @param {import("./python.js").Python} python */
  constructor(element, python) {
    this.element = element;
    this.python = python;
    /** @type {{name: string, folder: string, controls: import("./controls.js").Control[], defaults: Record<string, any>,
     *   needsPython: boolean, goals: string[], presets: {label: string, settings: object}[], start: import("../stage.js").Shown}} */
    this.about = dataOf(element);
    this.settings = { ...this.about.defaults };
    this.lastMoved = this.caveat = "";
    this.isBusy = this.isStale = this.usesPython = false;
    const inView = add(element, "div", { className: "in-view" });
    this.stage = new Stage(inView, this.about.goals, {
      onPick: ([name, bay]) =>
        name in this.settings && this.move({ [name]: toggled(this.settings[name], bay) }),
      onFollow: (name, value) => name in this.settings && this.move({ [name]: value }),
      onGoal: (goal) => keep(`goal ${element.id} ${goal}`, true),
    });
    this.about.goals.forEach((_, goal) => keptFor()[`goal ${element.id} ${goal}`] && this.stage.reach(goal));
    this.status = add(inView, "p", { className: "engine" });
    const controls = add(element, "div", { className: "bracing-controls" });
    this.fields = this.about.controls.map((control) =>
      makeControl(controls, control, (value) => this.move({ [control.name]: value })),
    );
    add(controls, "button", {
      type: "button",
      textContent: "Reset",
      onclick: () => this.move(this.about.defaults),
    });
    element.append(this.stage.goals);
    const cases = add(element, "details", {
      innerHTML: "<summary>Stuck? See some cases</summary>",
      hidden: !this.about.presets.length,
    });
    for (const { label, settings } of this.about.presets) {
      add(cases, "button", {
        type: "button",
        textContent: label,
        onclick: () => this.move({ ...this.about.defaults, ...settings }),
      });
    }
    this.show(this.about.start);
    this.followAddress();
    addEventListener("hashchange", () => this.followAddress());
  }

  get framePaths() {
    if (!this.about.needsPython) return [`${this.about.folder}/every-case.js`];
    return [...this.about.controls.map(({ name }) => name), "presets"].map(
      (name) => `${this.about.folder}/${name}.js`,
    );
  }

  /** @param {Record<string, any>} settings @returns {string[]} the controls that differ from them */
  changedFrom(settings = {}) {
    const other = { ...this.about.defaults, ...settings };
    return this.about.controls
      .map(({ name }) => name)
      .filter((name) => !isSame(this.settings[name], other[name]));
  }

  followAddress() {
    const [place, query] = location.hash.slice(1).split("?");
    const asked = new URLSearchParams(query);
    if (place !== this.element.id) return;
    const given = this.about.controls.filter(({ name }) => asked.has(name));
    const pairs = given.map((control) => [control.name, fromText(control, asked.get(control.name) ?? "")]);
    this.move({
      ...this.about.defaults,
      ...Object.fromEntries(pairs.filter(([, value]) => value !== undefined)),
    });
    for (const delay of [0, 300]) setTimeout(() => this.element.scrollIntoView(), delay);
  }

  /** @param {Record<string, any>} settings */
  move(settings) {
    Object.assign(this.settings, settings);
    this.lastMoved = Object.keys(settings)[0];
    this.about.controls.forEach(({ name }, i) => this.fields[i](this.settings[name]));
    const query = new URLSearchParams(this.changedFrom().map((name) => [name, String(this.settings[name])]));
    try {
      history.replaceState(null, "", `#${this.element.id}?${query}`);
    } catch {
      // Some browsers limit how often an address may change.
    }
    this.redraw();
  }

  onPython() {
    if (this.python.isReady !== this.usesPython) this.redraw();
    this.usesPython = this.python.isReady;
    this.showStatus();
  }

  /** One drawing at a time, and then the newest setting: a drag leaves no backlog. */
  async redraw() {
    this.isStale = true;
    if (this.isBusy) return;
    this.isBusy = true;
    while (this.isStale) {
      this.isStale = false;
      const isLive = this.python.isReady && this.about.needsPython;
      try {
        this.caveat = "";
        this.show(
          await (isLive
            ? this.python.ask({ name: this.about.name, settings: { ...this.settings } })
            : this.prepared()),
        );
      } catch (error) {
        this.caveat = `These settings could not be calculated, so the picture is the last one: ${error}`;
      }
      this.element.dataset.engine = isLive ? "python" : "frames";
      this.showStatus();
    }
    this.isBusy = false;
  }

  /** The prepared frame that comes nearest to the settings. */
  async prepared() {
    const changed = this.changedFrom();
    const { folder, presets, controls, start } = this.about;
    const preset = presets.findIndex(({ settings }) => !this.changedFrom(settings).length);
    if (!changed.length) return start;
    if (!this.about.needsPython) {
      const cases = await framesAt(this.framePaths[0]);
      const found = cases.find(([settings]) => !this.changedFrom(settings).length);
      if (!found) this.caveat = "This case could not be loaded, so the picture shows the start.";
      return found?.[1] ?? start;
    }
    const name = changed.includes(this.lastMoved) ? this.lastMoved : changed[0];
    const wanted = preset < 0 ? this.settings[name] : preset;
    const found = nearest(await framesAt(`${folder}/${preset < 0 ? name : "presets"}.js`), wanted);
    if (!found) this.caveat = "Without it this case cannot be drawn, so the picture shows the start.";
    else if (preset < 0 && (changed.length > 1 || !isSame(found[0], wanted))) {
      const label = controls.find((control) => control.name === name)?.label;
      this.caveat = `So the picture is for ${label} = ${found[0]}, with all else as at the start.`;
    }
    return found?.[1] ?? start;
  }

  /** @param {import("../stage.js").Shown} shown */
  show(shown) {
    this.stage.show(this.caveat ? { ...shown, reached: [] } : shown);
    this.about.controls.forEach(({ name }, i) =>
      this.fields[i](this.settings[name], !this.caveat && shown.idle.includes(name)),
    );
    this.showStatus();
  }

  showStatus() {
    const limit = this.python.isReady ? "" : "Without it, you can change one control at a time.";
    const ofPython = `${this.python.status} ${this.caveat || limit}`.trim();
    this.status.textContent = this.about.needsPython ? ofPython : this.caveat;
    this.status.classList.toggle("caveat", Boolean(this.caveat));
  }
}
