// The search page, and showing what it found.
import { add, all, one } from "../../../views/_frontends/dom.js";
import { remember } from "./navigation.js";
import { dataOf } from "./site.js";

/** @typedef {{link: string, page: string, section: string, words: string}} Entry */

const SOUGHT = "bracing/sought";
const MOST_RESULTS = 60;

/** In lower case and with no accents, but of the same length. @param {string} text */
function plainLetters(text) {
  const unaccented = (/** @type {string} */ letter) => (letter === "ł" ? "l" : letter.normalize("NFD")[0]);
  return text.toLowerCase().replace(/[à-ž]/g, unaccented).replace(/’/g, "'");
}

/** Lessons come before the manual, and titles before text. @param {Entry} entry @param {string[]} words */
function scoreOf(entry, words) {
  const title = plainLetters(entry.section || entry.page);
  const text = `${title} ${plainLetters(entry.words)}`;
  if (!words.every((word) => text.includes(word))) return 0;
  const inTitle = words.filter((word) => title.includes(word)).length;
  const mentions = Math.min(text.split(words[0]).length, 9);
  return (entry.link.startsWith("docs/") ? 0 : 100) + 10 * inTitle + mentions;
}

/** @param {HTMLElement} list @param {Entry} entry @param {string} word */
function addResult(list, { link, page, section, words }, word) {
  const item = add(list, "li");
  const onclick = () => sessionStorage.setItem(SOUGHT, word);
  add(item, "a", { href: link, textContent: section ? `${page} › ${section}` : page, onclick });
  const at = plainLetters(words).indexOf(word);
  const excerpt = add(item, "p");
  if (at < 0) return excerpt.append(`${words.slice(0, 160)}…`);
  excerpt.append(at > 70 ? `…${words.slice(at - 70, at)}` : words.slice(0, at));
  add(excerpt, "mark", { textContent: words.slice(at, at + word.length) });
  excerpt.append(`${words.slice(at + word.length, at + 120)}…`);
}

/** @param {HTMLElement} list */
export function wakeSearch(list) {
  /** @type {Entry[]} */
  const index = dataOf(list);
  const field = one("input[name=q]");
  const search = () => {
    const words = plainLetters(field.value).split(/\s+/).filter(Boolean);
    const scored = words.length ? index.map((entry) => ({ entry, score: scoreOf(entry, words) })) : [];
    const found = scored.filter(({ score }) => score).sort((a, b) => b.score - a.score);
    list.replaceChildren();
    for (const { entry } of found.slice(0, MOST_RESULTS)) addResult(list, entry, words[0]);
    const count = found.length === 1 ? "One section." : `${found.length} sections, the likeliest first.`;
    one("#search-count").textContent = words.length
      ? found.length
        ? count
        : "No section has all of these words."
      : "";
  };
  const asked = new URLSearchParams(location.search).get("q") ?? "";
  field.value = history.state?.sought ?? asked;
  field.oninput = () => {
    remember({ sought: field.value });
    search();
  };
  field.form.onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    search();
  };
  search();
  if (!field.value) field.focus();
}

/** On a page that a result led to, opens the folds of its section that hold the word. */
export function showWhatWasFound() {
  try {
    const word = sessionStorage.getItem(SOUGHT);
    sessionStorage.removeItem(SOUGHT);
    const section = document.getElementById(decodeURIComponent(location.hash.slice(1)))?.closest("section");
    if (!word || !section || section.matches(".experiment")) return;
    for (const fold of all("details:not(.code, .bracing-answer *)", section))
      if (plainLetters(fold.textContent ?? "").includes(word)) fold.setAttribute("open", "");
  } catch {
    // A private window may forbid storage.
  }
}
