// The page's side of the worker: one question at a time, and a line that says how things stand.
import { root, site } from "./site.js";

export class Python {
  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    this.isReady = false;
    this.status = "Python is on its way.";
    if (!site.python) this.status = "This copy of the book was built without Python.";
    else if (!location.protocol.startsWith("http"))
      this.status = "Python cannot start from a file: it needs a web server.";
    /** @type {Promise<any>} */
    this.queue = Promise.resolve();
    /** @type {{resolve: (answer: any) => void, reject: (reason: any) => void} | null} */
    this.waiting = null;
    /** @type {Worker | null} */
    this.worker = null;
  }

  async start() {
    if (!site.python || !location.protocol.startsWith("http")) return;
    this.worker = new Worker(`${root}static/worker.js?${site.version}`, { type: "module" });
    this.worker.onerror = () => this.fail("its program could not be loaded");
    this.worker.onmessage = ({ data }) => {
      if (data.percent) this.say(`Python is on its way: ${data.percent} %.`);
      else if (data.error) this.fail(data.error);
      else if (data.refusal) this.waiting?.reject(data.refusal);
      else this.waiting?.resolve(JSON.parse(data.answer));
    };
    await this.ask({ python: { ...site.python, folder: root + site.python.folder } });
    this.isReady = true;
    this.say("");
  }

  /** @param {object} question */
  ask(question) {
    this.queue = this.queue
      .catch(() => {})
      .then(
        () =>
          new Promise((resolve, reject) => {
            this.waiting = { resolve, reject };
            this.worker?.postMessage(question);
          }),
      );
    return this.queue;
  }

  /** @param {string} reason */
  fail(reason) {
    this.worker?.terminate();
    this.isReady = false;
    this.say(`Python could not start: ${reason}. Reload the page to try again.`);
  }

  /** @param {string} status */
  say(status) {
    this.status = status;
    this.onChange();
  }
}
