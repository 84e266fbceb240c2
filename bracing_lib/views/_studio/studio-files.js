// What comes into the studio and goes out of it: the report, hall files, links, and the student's other halls.
import { add, download } from "../_frontends/dom.js";

/** @typedef {import("./studio.js").Studio} Studio */

/** @param {File} file @returns {Promise<string>} in base 64; Python finds its encoding */
function contentOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",").pop() ?? "");
    reader.onerror = () => reject(`${file.name} could not be read.`);
    reader.readAsDataURL(file);
  });
}

export class StudioFiles {
  /** @param {HTMLElement} root @param {Studio} studio */
  constructor(root, studio) {
    this.studio = studio;
    const out = add(root, "p", { className: "studio-buttons" });
    const offer = (
      /** @type {Element} */ parent,
      /** @type {string} */ textContent,
      /** @type {() => void} */ onclick,
    ) => add(parent, "button", { type: "button", textContent, onclick });
    offer(out, "Download the report", () => this.save("report", "text/html")).className = "studio-main";
    offer(out, "Download the hall file", () => this.save("file", "application/toml"));
    if (studio.host.isBook) offer(out, "Share as a link", () => this.share());
    const chooser = add(
      add(out, "label", { className: "button", textContent: "Open a hall file" }),
      "input",
      {
        type: "file",
        async onchange() {
          await studio.files.open(chooser.files[0]);
          chooser.value = "";
        },
      },
    );
    this.link = add(root, "input", {
      type: "text",
      readOnly: true,
      hidden: true,
      ariaLabel: "A link to this hall",
    });
    const shelf = add(root, "p", { className: "studio-buttons" });
    this.list = add(add(shelf, "label", { textContent: "Your halls " }), "select", {
      onchange: () => studio.open(studio.halls.read(this.list.value) ?? {}, ""),
    });
    offer(shelf, "New hall", () =>
      studio.open({}, "This is a new hall. The last one is under “Your halls”."),
    );
    offer(shelf, "Delete this hall", () => this.forget());
  }

  show() {
    const { every, current, typed } = this.studio.halls;
    const halls = new Map([...every, [current, typed]]);
    const options = [...halls].map(
      ([name, hall], i) =>
        new Option(`${i + 1}. ${hall.name.slice(0, 30)}, ${hall.span.slice(0, 8)} m`, name),
    );
    this.list.replaceChildren(...options);
    this.list.value = current;
    this.link.hidden = true;
  }

  forget() {
    const { halls } = this.studio;
    if (!confirm(`Delete “${halls.typed.name}”?`)) return;
    halls.forgetCurrent();
    this.studio.open(halls.typed, "It is deleted.");
  }

  /** @param {"report" | "file"} wanted @param {string} type */
  async save(wanted, type) {
    const made = await this.studio.run({ do: wanted });
    if (!made) return;
    download(made.name, made.text, type);
    this.studio.refresh(`Downloaded ${made.name}.`, 0);
  }

  async share() {
    Object.assign(this.link, { hidden: false, value: this.studio.halls.link }).select();
    const isCopied = await navigator.clipboard?.writeText(this.link.value).then(
      () => true,
      () => false,
    );
    this.studio.status.note(isCopied ? "The link is copied." : "Copy the link below.");
  }

  /** @param {File | undefined} file */
  async open(file) {
    const { studio } = this;
    if (!file) return;
    try {
      if (file.size > studio.about.largestFile)
        throw new Error(`${file.name} is too large to be a hall file.`);
      studio.status.note(`Opening ${file.name}…`);
      const answer = await studio.host.ask({ do: "open", name: file.name, content: await contentOf(file) });
      if (answer.errors) throw new Error(answer.errors[""]);
      studio.open(answer.typed, `Opened ${file.name}.`);
    } catch (error) {
      const words = error instanceof Error ? error.message : String(error);
      studio.status.note(`${words.replace(/\.?$/, ".")} Your hall is as it was.`, true);
    }
  }
}
