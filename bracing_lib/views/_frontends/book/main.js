// Wakes whatever is on this page of the book.
import { SceneView } from "../../_scene/scene.js";
import { wakeExercise, wakeGate, wakeQuestion } from "./exercises.js";
import { PageExplorer } from "./explorer.js";
import { Python } from "./python.js";
import { add, dataOf, keepOffline, keptFor } from "./site.js";

const all = (/** @type {string} */ selector) =>
  /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

/** A piece of an equation cannot wrap, so one that is too wide is made smaller. */
function fitMaths() {
  for (const row of all(".equation")) {
    row.style.fontSize = "";
    if (row.scrollWidth > row.clientWidth + 1)
      row.style.fontSize = `${(97 * row.clientWidth) / row.scrollWidth}%`;
  }
}

/** @param {HTMLElement} list */
function search(list) {
  const words = (new URLSearchParams(location.search).get("q") ?? "")
    .toLowerCase()
    .split(/\s+/)
    .filter(Boolean);
  /** @type {string[][]} */
  const found = dataOf(list).filter(
    (/** @type {string[]} */ page) =>
      words.length && words.every((word) => page[2].toLowerCase().includes(word)),
  );
  for (const [href, title, text] of found) {
    const item = add(list, "li");
    const at = text.toLowerCase().indexOf(words[0]);
    add(item, "a", { href, textContent: title });
    add(item, "p", { textContent: `…${text.slice(Math.max(at - 70, 0), at + 110)}…` });
  }
  if (words.length && !found.length) add(list, "li", { textContent: "No page has all of these words." });
}

for (const holder of all(".scene")) new SceneView(add(holder, "div")).show(dataOf(holder));
all(".bracing-gate").forEach(wakeGate);
all(".bracing-question").forEach(wakeQuestion);
all(".bracing-answer").forEach(wakeExercise);
all("#search-results").forEach(search);
for (const { dataset, children } of all("[data-lesson]")) {
  const solved = Object.entries(keptFor(dataset.lesson)).filter(
    ([name, value]) => name.startsWith("solved") && value,
  ).length;
  children[1].textContent = solved ? `✓ ${solved} of ${dataset.exercises} solved` : "";
}
fitMaths();
addEventListener("resize", fitMaths);
addEventListener("toggle", fitMaths, true);

/** @type {Python} */
const python = new Python(() => explorers.forEach((each) => each.onPython()));
const explorers = all(".bracing-explorer").map((element) => new PageExplorer(element, python));
addEventListener("load", async () => {
  await keepOffline(explorers.flatMap((each) => each.framePaths)).catch(() => {}); // the page works without it
  document.body.dataset.offline = navigator.serviceWorker?.controller ? "ready" : "no";
  if (explorers.length) python.start();
});
