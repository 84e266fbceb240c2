// The page's side of the worker. Python starts when it is first wanted, and serves every page after that.
import { keeperStarted } from "./keeping.js";
import { isServed, root, runtime, version } from "./site.js";

const RETRY_AFTER = [5, 15, 45]; // seconds; after these it waits for the network's return, or for the button

/** It sends "change" when its status changes, and "retry" when it is worth wanting again. */
export class Python extends EventTarget {
  canRun = Boolean(runtime) && isServed;
  status = "";
  failures = 0;
  hasFailed = false;
  timer = 0;
  /** @type {Set<string>} the explorers that it has drawn once, and so has all the packages for */
  live = new Set();
  /** @type {Worker | null} */
  worker = null;
  /** @type {Promise<any> | null} */
  starting = null;
  isStarted = false;
  /** @type {Promise<any>} */
  queue = Promise.resolve();
  /** @type {{resolve: (answer: any) => void, reject: (reason: any) => void} | null} */
  waiting = null;

  constructor() {
    super();
    if (!runtime) this.status = "This copy of the book was built without Python.";
    else if (!isServed) this.status = "Python cannot start from a file: it needs a web server.";
    addEventListener("online", () => this.retry());
    // A browser keeps the pages that were left, and would keep a Python for each.
    addEventListener("pagehide", () => this.stop());
    addEventListener("pageshow", (event) => event.persisted && this.dispatchEvent(new Event("retry")));
  }

  /** Get ready to draw an explorer. @param {string} name */
  async want(name) {
    if (!this.canRun || this.live.has(name)) return;
    try {
      await this.ask({ name, settings: {} });
      this.live.add(name);
      this.say("");
    } catch {
      // `fail` has said why.
    }
  }

  /** One question at a time. @param {object} question @returns {Promise<any>} */
  ask(question) {
    const send = async () => {
      await (this.starting ??= this.start());
      const answer = await this.send(question);
      this.failures = 0;
      if (this.status) this.say("");
      return answer;
    };
    this.queue = this.queue.catch(() => {}).then(send);
    return this.queue;
  }

  async start() {
    this.say("Python is on its way.");
    await keeperStarted(); // so that its files are kept as they come
    this.worker = new Worker(`${root}static/${version}/worker.js`, { type: "module" });
    this.worker.onerror = () => this.fail("its program could not be loaded");
    this.worker.onmessage = ({ data }) => {
      if (data.percent === 100) this.say("Python is starting.");
      else if (data.percent) this.say(`Python is on its way: ${data.percent} %.`);
      else if (data.error) this.fail(data.error);
      else if (data.refusal) this.waiting?.reject(data.refusal);
      else this.waiting?.resolve(JSON.parse(data.answer));
    };
    await this.send({ python: { ...runtime, folder: root + runtime?.folder } });
    this.isStarted = true;
  }

  /** @param {object} question */
  send(question) {
    this.hasFailed = false;
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.worker?.postMessage({ ...question, isRetry: this.failures > 0 });
    });
  }

  stop() {
    this.worker?.terminate();
    this.worker = this.starting = null;
    this.isStarted = false;
    this.live.clear();
    this.waiting?.reject("Python has stopped");
  }

  /** @param {string} reason */
  fail(reason) {
    if (!this.isStarted) this.stop(); // one that runs only lacks a package
    this.live.clear();
    this.waiting?.reject(reason);
    this.hasFailed = true;
    const delay = RETRY_AFTER[this.failures++];
    clearTimeout(this.timer);
    if (delay) this.timer = setTimeout(() => navigator.onLine && this.retry(), 1000 * delay);
    this.say(
      `Python could not start: ${reason.replace(/\.$/, "")}. It will try again when the network is back.`,
    );
    dispatchEvent(new Event("bracing-missing"));
  }

  retry() {
    if (!this.hasFailed) return;
    this.hasFailed = false;
    this.say("");
    this.dispatchEvent(new Event("retry"));
  }

  /** @param {string} status */
  say(status) {
    this.status = status;
    this.dispatchEvent(new Event("change"));
  }
}
