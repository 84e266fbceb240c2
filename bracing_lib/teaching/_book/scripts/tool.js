// A tool on a page of the book, where the browser's Python answers its questions.
import { add } from "../../../views/_frontends/dom.js";
import { TOOLS } from "./tools.js";
import { framesAt } from "./frames.js";
import { dataOf } from "./site.js";

/**
 * @param {HTMLElement} holder @param {import("./python.js").Python} python
 * @param {import("./work.js").Work} work @param {AbortSignal} signal
 */
export function wakeTool(holder, python, work, signal) {
  const about = dataOf(holder);
  const root = add(holder, "div", { className: `bracing-tool bracing-${about.kind}` });
  TOOLS[about.kind](root, about, {
    async ask(question) {
      if ("prepared" in question) {
        const [found] = await framesAt(`${work.key}/${question.prepared}.js`);
        if (!found) throw "It could not be loaded. Try again when the network is back.";
        return found[1];
      }
      if (!python.canRun) throw python.status;
      return python.ask({ tool: about.kind, question }).catch((reason) => {
        throw python.hasFailed ? python.status : reason;
      });
    },
    watch: (listener) => python.addEventListener("change", () => listener(python.status), { signal }),
    onRetry: (listener) => python.addEventListener("retry", listener, { signal }),
    work,
    link: (notebook) => `${notebook}.html`,
    isBook: true,
    signal,
  });
}
