// An explorer on a page: from prepared frames at once, and from Python when that has arrived.
import { Stage } from "../../../views/_frontends/stage.js";
import { add } from "../../../views/_frontends/dom.js";
import { fromText, makeControl, toggled } from "./controls.js";
import { forgetFrames, framesAt, isSame, nearest } from "./frames.js";
import { remember } from "./navigation.js";
import { pinAbove, whenNear } from "./pinning.js";
import { dataOf } from "./site.js";

export class PageExplorer {
  /**
   * @param {HTMLElement} element @param {import("./python.js").Python} python
   * @param {import("./work.js").Work} work @param {AbortSignal} signal tells when the page has gone
   */
  constructor(element, python, work, signal) {
    this.signal = signal;
    this.element = element;
    this.python = python;
    this.work = work;
    /** @type {{name: string, folder: string, controls: import("./controls.js").Control[], defaults: Record<string, any>,
     *   needsPython: boolean, goals: string[], presets: {label: string, settings: object}[], start: import("../../../views/_frontends/stage.js").Shown}} */
    this.about = dataOf(element);
    this.settings = { ...this.about.defaults };
    this.lastMoved = this.caveat = "";
    this.isBusy = this.isStale = this.usesPython = this.wantsPython = false;
    const inView = (this.inView = add(element, "div", { className: "in-view" }));
    this.stage = new Stage(inView, this.about.goals, {
      onPick: ([name, bay]) =>
        name in this.settings && this.move({ [name]: toggled(this.settings[name], bay) }),
      onFollow: (name, value) => name in this.settings && this.move({ [name]: value }),
      onGoal: (goal) => work.keep({ [`goal ${element.id} ${goal}`]: true }),
    });
    this.about.goals.forEach((_, goal) => work.kept[`goal ${element.id} ${goal}`] && this.stage.reach(goal));
    const engine = add(inView, "p", { className: "engine" });
    this.status = add(engine, "span");
    this.again = add(engine, "button", {
      type: "button",
      textContent: "Try again",
      onclick: () => python.retry(),
    });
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
  }

  start() {
    this.show(this.about.start);
    this.followAddress();
    pinAbove(this.inView, this.signal);
    this.listen(this.inView);
  }

  /** @param {HTMLElement} inView */
  listen(inView) {
    const { python, signal } = this;
    addEventListener("hashchange", () => this.followAddress(), { signal });
    addEventListener("online", () => this.caveat && this.redraw(), { signal });
    signal.addEventListener("abort", () => {
      this.stage.scene?.destroy();
      forgetFrames();
    });
    if (!this.about.needsPython) return;
    python.addEventListener("change", () => this.onPython(), { signal });
    python.addEventListener("retry", () => this.wantsPython && python.want(this.about.name), { signal });
    if (python.isStarted) this.callPython();
    else whenNear(inView, () => this.callPython(), signal);
    this.onPython();
  }

  callPython() {
    if (this.wantsPython || !this.about.needsPython) return;
    this.wantsPython = true;
    this.python.want(this.about.name);
  }

  get isLive() {
    return this.about.needsPython && this.python.live.has(this.about.name);
  }

  /** @param {Record<string, any>} settings @returns {string[]} the controls that differ from them */
  changedFrom(settings = {}) {
    const other = { ...this.about.defaults, ...settings };
    return this.about.controls
      .map(({ name }) => name)
      .filter((name) => !isSame(this.settings[name], other[name]));
  }

  /** The end of an address that leads to these settings. */
  get anchor() {
    const query = new URLSearchParams(this.changedFrom().map((name) => [name, String(this.settings[name])]));
    return `#${this.element.id}?${query}`;
  }

  followAddress() {
    const [place, query] = location.hash.slice(1).split("?");
    const asked = new URLSearchParams(query);
    if (place !== this.element.id || query === undefined) return;
    const given = this.about.controls.filter(({ name }) => asked.has(name));
    const pairs = given.map((control) => [control.name, fromText(control, asked.get(control.name) ?? "")]);
    this.move({
      ...this.about.defaults,
      ...Object.fromEntries(pairs.filter(([, value]) => value !== undefined)),
    });
  }

  /** @param {Record<string, any>} settings */
  move(settings) {
    Object.assign(this.settings, settings);
    this.lastMoved = Object.keys(settings)[0];
    this.about.controls.forEach(({ name }, i) => this.fields[i](this.settings[name]));
    if (!this.element.closest(".bracing-lecture")) remember({}, this.anchor); // there the address holds the step
    this.callPython();
    this.redraw();
  }

  onPython() {
    if (this.isLive !== this.usesPython) this.redraw();
    this.usesPython = this.isLive;
    this.showStatus();
  }

  /** One drawing at a time, and then the newest setting: a drag leaves no backlog. */
  async redraw() {
    this.isStale = true;
    if (this.isBusy) return;
    this.isBusy = true;
    while (this.isStale && !this.signal.aborted) {
      this.isStale = false;
      const { isLive } = this;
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
      const cases = await framesAt(`${folder}/every-case.js`);
      const found = cases.find(([settings]) => !this.changedFrom(settings).length);
      if (!found)
        this.caveat =
          "This case could not be loaded, so the picture shows the start. It will come when the network is back.";
      return found?.[1] ?? start;
    }
    const name = changed.includes(this.lastMoved) ? this.lastMoved : changed[0];
    const wanted = preset < 0 ? this.settings[name] : preset;
    const found = nearest(await framesAt(`${folder}/${preset < 0 ? name : "presets"}.js`), wanted);
    if (!found) this.caveat = "Without Python this case cannot be drawn, so the picture shows the start.";
    else if (preset < 0 && (changed.length > 1 || !isSame(found[0], wanted))) {
      const label = controls.find((control) => control.name === name)?.label;
      this.caveat = `For now the picture is for ${label} = ${found[0]}, with all else as at the start.`;
    }
    return found?.[1] ?? start;
  }

  /** @param {import("../../../views/_frontends/stage.js").Shown} shown */
  show(shown) {
    if (this.signal.aborted) return;
    this.stage.show(this.caveat ? { ...shown, reached: [] } : shown);
    this.about.controls.forEach(({ name }, i) =>
      this.fields[i](this.settings[name], !this.caveat && shown.idle.includes(name)),
    );
    this.showStatus();
  }

  showStatus() {
    const { status, hasFailed } = this.python;
    const limit = status && !this.isLive ? "Without it, you can change one control at a time." : "";
    const ofPython = `${status} ${this.caveat || limit}`.trim();
    this.status.textContent = this.about.needsPython ? ofPython : this.caveat;
    this.status.classList.toggle("caveat", Boolean(this.caveat));
    this.again.hidden = !(hasFailed && this.about.needsPython);
  }
}
