// The library itself, in Pyodide. It answers an explorer's settings with all that the page shows.
import { hasHash, typedResponse, wholeFile } from "./checked.js";

const PROGRAM = `
from bracing_lib.views._in_browser import answer
answer
`;

/** @type {import("./site.js").Runtime} */
let ours;
/** @type {any} */
let pyodide;
/** @type {(question: string) => string} */
let answerTo;
/** @type {Map<string, ArrayBuffer>} checked files, until Pyodide takes them */
const arrived = new Map();

/** @param {string} name @param {RequestCache} cache @param {(count: number) => void} onBytes */
async function checkedFile(name, cache, onBytes) {
  const content = await wholeFile(ours.folder + name, cache, onBytes).catch((error) => {
    throw new Error(error instanceof RangeError ? `${name} is missing` : "the network was lost");
  });
  const isWhole = content.byteLength === ours.sizes[name];
  if (isWhole && (!crypto.subtle || (await hasHash(content, ours.hashes[name])))) return content;
  throw new Error(`${name} is damaged`);
}

/** All of a group is here before any of it is run. @param {string} group @param {RequestCache} cache */
async function fetchGroup(group, cache) {
  const names = ours.groups[group].filter((name) => !arrived.has(name));
  const whole = names.reduce((sum, name) => sum + ours.sizes[name], 0);
  let bytes = 0;
  let told = 0;
  const count = (/** @type {number} */ more) => {
    bytes += more;
    const percent = Math.min(Math.floor((100 * bytes) / whole), 100);
    if (percent > told) postMessage({ percent: (told = percent) });
  };
  await Promise.all(names.map(async (name) => arrived.set(name, await checkedFile(name, cache, count))));
}

/** Pyodide fetches its files itself, and would wait for ever for a bad one. So it is given the checked ones. */
function handOver() {
  const network = fetch;
  self.fetch = async (input, options) => {
    const name = String(input).split("/").pop() ?? "";
    const content = arrived.get(name);
    arrived.delete(name);
    return content ? typedResponse(name, content) : network(input, options);
  };
}

/** @param {import("./site.js").Runtime} python @param {RequestCache} cache */
async function start(python, cache) {
  ours = python;
  await fetchGroup("python", cache);
  handOver();
  const { folder, packages } = python;
  const { loadPyodide } = await import(`${folder}pyodide.mjs`);
  pyodide = await loadPyodide({ indexURL: folder, packageBaseUrl: folder, packages, stdout() {} });
  answerTo = pyodide.runPython(PROGRAM);
  arrived.clear();
}

/** @param {object} question @param {RequestCache} cache @returns {Promise<object>} */
async function replyTo(question, cache, loaded = new Set()) {
  try {
    return { answer: answerTo(JSON.stringify(question)) };
  } catch (error) {
    const refusal = String(error).trim().split("\n").pop() ?? "";
    const missed = /No module named '(\w+)|module '(\w+)' is included/.exec(String(error));
    const group = missed?.[1] ?? missed?.[2] ?? "";
    if (!Object.hasOwn(ours.later, group) || loaded.has(group)) return { refusal };
    await fetchGroup(group, cache);
    await pyodide.loadPackage(ours.later[group], { messageCallback() {} });
    return replyTo(question, cache, loaded.add(group));
  }
}

onmessage = async ({ data: { python, isRetry, ...question } }) => {
  const cache = isRetry ? "reload" : "default";
  try {
    if (python) await start(python, cache);
    postMessage(python ? { answer: "null" } : await replyTo(question, cache));
  } catch (error) {
    postMessage({ error: /** @type {Error} */ (error).message ?? String(error) });
  }
};
