// Each tool, by the `kind` of its class in Python.
import { Studio } from "./studio.js";

/** @type {Record<string, import("./host.js").Waker>} */
export const TOOLS = {
  studio: (root, about, host) => new Studio(root, about, host).start(),
};
