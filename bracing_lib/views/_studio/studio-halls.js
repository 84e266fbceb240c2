// The student's halls. Each is kept under a name of its own, so a file or a link never replaces one.

/** @typedef {import("./studio-fields.js").Typed} Typed */

const HALLS_FORMAT = 2; // of a kept hall, and of a link
/** For each format that is read, the fields that it lacks. Their starting values mean what it meant. */
const LACKING = new Map([
  ["1", ["web_ends"]],
  ["2", []],
]);
const LINK_START = "#studio?";

export class Halls {
  wasKept = true;

  /** @param {import("../_frontends/tool-host.js").Host["work"]} work @param {Typed} start */
  constructor(work, start) {
    this.work = work;
    this.start = start;
    const { current } = work.kept;
    this.current = this.read(current) ? current : this.newName();
    this.typed = this.read(this.current) ?? start;
  }

  newName() {
    return `hall ${Date.now().toString(36)}${Math.random().toString(36).slice(2, 5)}`;
  }

  /** Only the form's own keys, each as text. @param {Record<string, any>} given @returns {Typed} */
  completed(given) {
    return Object.fromEntries(
      Object.entries(this.start).map(([key, text]) => [key, String(given[key] ?? text)]),
    );
  }

  /** @param {string} name @returns {Typed | null} */
  read(name) {
    try {
      const { format, typed } = JSON.parse(this.work.kept[name]);
      return LACKING.has(`${format}`) ? this.completed(typed) : null;
    } catch {
      return null;
    }
  }

  /** @returns {[string, Typed][]} oldest first */
  get every() {
    const names = Object.keys(this.work.kept).filter((name) => name.startsWith("hall "));
    return names.sort().flatMap((name) => {
      const typed = this.read(name);
      return typed ? [[name, typed]] : [];
    });
  }

  /** @param {Typed} typed @returns {boolean} whether it could be kept */
  change(typed) {
    // If another tab has changed this hall, both versions stay.
    const kept = this.read(this.current);
    if (kept && this.wasKept && JSON.stringify(kept) !== JSON.stringify(this.typed))
      this.current = this.newName();
    this.typed = typed;
    const text = JSON.stringify({ format: HALLS_FORMAT, typed });
    return (this.wasKept = this.work.keep({ current: this.current, [this.current]: text }));
  }

  /** Go to a hall that is the same as this, or else start one. @param {Record<string, any>} given */
  open(given) {
    const typed = (this.typed = this.completed(given));
    const same = this.every.find(([, each]) => JSON.stringify(each) === JSON.stringify(typed));
    this.current = same?.[0] ?? this.newName();
    this.change(typed);
  }

  forgetCurrent() {
    this.work.keep({ [this.current]: "" });
    this.open(this.every.pop()?.[1] ?? this.start);
  }

  /** It has every field, so it means the same when the form's start changes. */
  get link() {
    return (
      location.href.split("#")[0] +
      LINK_START +
      new URLSearchParams({ format: `${HALLS_FORMAT}`, ...this.typed })
    );
  }

  /** Opens the hall in the page's address, if there is one. @returns {string | null} a sentence about it */
  followLink() {
    if (!location.hash.startsWith(LINK_START)) return null;
    const given = Object.fromEntries(new URLSearchParams(location.hash.slice(LINK_START.length)));
    history.replaceState(history.state, "", location.href.split("#")[0]); // or a reload would undo each change
    const lacking = LACKING.get(given.format);
    if (!lacking) return "That link is damaged, or is from a newer book. Your hall is as it was.";
    this.open(given);
    const isWhole = Object.keys(this.start).every((key) => key in given || lacking.includes(key));
    return isWhole
      ? "This is the hall from the link."
      : "The link seems cut short. What it lacks is as in a new hall, so check each step.";
  }
}
