// The design studio. Python reads the form and checks the hall (views/_studio); this keeps all its parts in step.
import { SceneView } from "../_scene/scene.js";
import { add } from "../_frontends/dom.js";
import { withPlaceToggled } from "./studio-fields.js";
import { StudioFiles } from "./studio-files.js";
import { StudioForm } from "./studio-form.js";
import { Halls } from "./studio-halls.js";
import { StudioStatus } from "./studio-status.js";
import { VerdictTable } from "./studio-verdicts.js";

/** @typedef {import("./studio-fields.js").Typed} Typed */

const TYPING_PAUSE = 450; // ms
/** @type {Record<string, string>} */
const KEY_OF_BAYS = { roof: "braced_bays", wall: "wall_bay" };

export class Studio {
  turn = 0; // each new calculation abandons the one before
  pause = 0;
  /** @type {Record<string, string>} */
  errors = {};
  /** @type {{typed: Typed, keys: string}[]} */
  before = [];
  doing = "";
  checked = ""; // the form that the verdicts are for, as JSON

  /** @param {HTMLElement} root @param {any} about @param {import("../_frontends/tool-host.js").Host} host */
  constructor(root, about, host) {
    this.about = about;
    this.host = host;
    this.halls = new Halls(host.work, about.start);
    this.outline = about.prepared.outline;
    const view = add(root, "div", { className: "studio-view" });
    const beside = add(root, "div", { className: "studio-beside" });
    this.scene = new SceneView(add(view, "div"), {
      onPick: ([part, bay]) => this.brace(KEY_OF_BAYS[part], bay),
      onMember: (name, isOnBay) =>
        !(isOnBay && this.form.stepKey === "bracing") && this.table.openMember(name),
    });
    this.status = new StudioStatus(view);
    this.undoButton = add(this.scene.root, "button", {
      type: "button",
      className: "studio-undo",
      textContent: "Undo",
      onclick: () => this.undo(),
    });
    this.form = new StudioForm(add(beside, "div", { className: "studio-form" }), about, host, {
      onChange: (key, text) => this.change({ [key]: text }),
      onEnd: () => this.table.comeIntoView(),
    });
    this.table = new VerdictTable(beside, host, {
      working: (row) => this.working(row.place),
      onLightest: (row) => this.improve({ do: "lightest", key: row.key }),
      onEdit: (key) => this.form.reveal(key),
    });
    add(add(beside, "p", { className: "studio-buttons" }), "button", {
      type: "button",
      textContent: "Look for lighter sections",
      onclick: () => this.improve({ do: "find" }),
    });
    this.warnings = add(beside, "ul", { className: "studio-warnings" });
    this.files = new StudioFiles(add(beside, "div", { className: "studio-files" }), this);
  }

  start() {
    const { host, halls } = this;
    host.watch(
      (status) =>
        this.doing && this.status.progress(status.replace(/\.$/, "") || this.doing, 0, () => this.stop()),
    );
    host.onRetry(() => this.refresh("", 0));
    host.signal.addEventListener("abort", () => {
      this.abandon();
      this.scene.destroy();
    });
    const followLink = () => {
      const words = halls.followLink();
      if (words) this.open(halls.typed, words);
      return words;
    };
    this.scene.show(this.outline.scene);
    if (host.isBook) addEventListener("hashchange", followLink, { signal: host.signal });
    if (!(host.isBook && followLink())) this.refresh("", 0);
    host.ask({ do: "outline", typed: {} }).catch(() => {}); // so that Python is ready for the first change
  }

  /** @param {Record<string, any>} typed @param {string} note */
  open(typed, note) {
    this.halls.open(typed);
    this.before = [];
    this.errors = {};
    this.refresh(note, 0);
  }

  /** @param {Typed} changes @param {string} note */
  change(changes, note = "") {
    const { typed } = this.halls;
    const keys = Object.keys(changes).join();
    const isStillTyping = this.pause && keys === this.before.at(-1)?.keys;
    if (!isStillTyping) this.before.push({ typed, keys });
    const isKept = this.halls.change({ ...typed, ...changes });
    this.refresh(isKept ? note : `${note} This browser keeps nothing, so download the hall file.`);
  }

  undo() {
    this.halls.change(this.before.pop()?.typed ?? this.halls.typed);
    this.refresh("", 0);
  }

  /** @param {string} key @param {number} bay */
  brace(key, bay) {
    const text = this.halls.typed[key];
    this.form.reveal(key, false);
    this.change({ [key]: withPlaceToggled(text === "auto" ? this.outline.taken[key] : text, bay) });
  }

  abandon() {
    this.turn += 1;
    this.doing = "";
    clearTimeout(this.pause);
    this.pause = 0;
  }

  stop() {
    this.abandon();
    if (this.table.isStale)
      this.status.say("busy", "Stopped. This hall is not checked.", "Check it", () => this.refresh("", 0));
    else this.showVerdict();
  }

  showForm() {
    this.form.show(this.halls.typed, this.outline, this.errors);
    this.undoButton.hidden = !this.before.length;
  }

  /** Show the form now, and its hall and verdicts after a pause. @param {string} note @param {number} pause */
  refresh(note, pause = TYPING_PAUSE) {
    this.abandon();
    this.status.note(note);
    this.showForm();
    this.files.show();
    const typed = JSON.stringify(this.halls.typed);
    if (typed === this.checked && !this.table.isStale) return this.showVerdict();
    this.table.outdate();
    this.warnings.replaceChildren();
    this.status.progress("Checking the hall", 0, () => this.stop());
    this.pause = setTimeout(() => this.check(typed), pause);
  }

  /** @param {string} typed as JSON */
  async check(typed) {
    const prepared = typed === JSON.stringify(this.about.start) && this.about.prepared;
    this.pause = 0;
    const outline = prepared ? prepared.outline : await this.run({ do: "outline" });
    if (!outline) return;
    this.outline = outline;
    this.errors = {};
    this.showForm();
    this.scene.show(outline.scene);
    const verdicts = prepared ? prepared.check : await this.run({ do: "check" });
    if (!verdicts) return;
    this.checked = typed;
    this.scene.show(verdicts.scene);
    this.table.show(verdicts.rows);
    for (const textContent of verdicts.warnings) add(this.warnings, "li", { textContent });
    this.showVerdict();
  }

  showVerdict() {
    const failing = [
      ...new Set(this.table.rows.filter((row) => row.verdict === "fails").map((row) => row.kind)),
    ];
    const inPart = this.table.rows.filter((row) => row.isCheckedInPart).length;
    const named =
      failing.length > 3
        ? `${failing.slice(0, 2).join(", ")} and ${failing.length - 2} more`
        : failing.join(", ");
    if (failing.length)
      this.status.say("fails", `✗ Fails: ${named}.`, "Find sections", () => this.improve({ do: "find" }));
    else if (this.table.rows.some((row) => row.isUnsolved))
      this.status.say("fails", "No verdict: an analysis could not be solved.", "", () => {});
    else
      this.status.say("passes", `✓ No check fails; ${inPart} are made only in part.`, "Get the report", () =>
        this.files.save("report", "text/html"),
      );
  }

  /** @param {Record<string, string>} errors by key */
  showErrors(errors) {
    const [key] = Object.keys(errors);
    this.errors = errors;
    this.showForm();
    if (key)
      this.status.say(
        "fails",
        "A field needs mending. The picture is of the last sound hall.",
        "Show it",
        () => this.form.reveal(key),
      );
    else this.status.say("fails", errors[key], "", () => {});
  }

  /** Ask about the hall until the answer is more than progress. @param {object} wanted @returns {Promise<any>} null if there is none */
  async run(wanted) {
    this.abandon();
    const { turn } = this;
    const question = { ...wanted, typed: this.halls.typed };
    let answer = { doing: "Checking the hall", share: 0, errors: null };
    try {
      while (answer.doing) {
        this.status.progress((this.doing = answer.doing), answer.share, () => this.stop());
        answer = await this.host.ask(question);
        if (turn !== this.turn) return null;
      }
    } catch (reason) {
      if (turn !== this.turn) return null;
      this.doing = "";
      this.status.say("fails", `This hall is not checked. ${reason}`, "Try again", () => this.refresh("", 0));
      return null;
    }
    this.doing = "";
    if (!answer.errors) return answer;
    this.showErrors(answer.errors);
    return null;
  }

  /** It abandons nothing, and needs little new work. @param {number} place @returns {Promise<string>} */
  async working(place) {
    const question = { do: "working", place, typed: this.halls.typed };
    for (;;) {
      const answer = await this.host.ask(question);
      if (!answer.doing) return answer.html ?? "";
    }
  }

  /** @param {object} wanted */
  async improve(wanted) {
    const found = await this.run(wanted);
    if (found && Object.keys(found.changes).length) this.change(found.changes, found.words);
    else if (found) this.refresh(found.words, 0);
  }
}

/** @type {import("../_frontends/tool-host.js").Waker} */
export const wakeStudio = (root, about, host) => new Studio(root, about, host).start();
