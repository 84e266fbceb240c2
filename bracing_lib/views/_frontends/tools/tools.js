// Each tool, by the `kind` of its class in Python.
import { wakeGlossary } from "./glossary.js";
import { Studio } from "./studio.js";

/** @type {Record<string, import("./host.js").Waker>} */
export const TOOLS = {
  glossary: wakeGlossary,
  studio: (root, about, host) => new Studio(root, about, host).start(),
};
