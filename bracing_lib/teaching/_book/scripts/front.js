// The first page: a hall to break, the student's progress, and their work as a file.
import { isMotionReduced } from "../../../views/_scene/playback.js";
import { SceneView } from "../../../views/_scene/scene.js";
import { add, all, download, one } from "../../../views/_frontends/dom.js";
import { answersAsText, LARGEST_ANSWERS, loadAnswers } from "./answers-file.js";
import { lastPlace } from "./contents.js";
import { canKeepOffline, keepWholeBook } from "./keeping.js";
import { dataOf, thisPage } from "./site.js";
import { Work } from "./work.js";

const SWING = { degrees: 28, seconds: 3 }; // the hall turns into view, and then stands still

/** @param {SceneView} view @param {AbortSignal} signal */
function swingIn(view, signal) {
  const start = performance.now();
  let left = SWING.degrees;
  view.moveEye({ turn: -left });
  const turn = () => {
    const share = Math.min((performance.now() - start) / 1000 / SWING.seconds, 1);
    const before = left;
    left = SWING.degrees * (1 - share) ** 3;
    view.moveEye({ turn: before - left });
    if (share < 1 && !signal.aborted) requestAnimationFrame(turn);
  };
  turn();
}

/** @param {HTMLElement} holder @param {AbortSignal} signal */
function wakeHall(holder, signal) {
  const { whole, cut } = dataOf(holder);
  const view = new SceneView(add(holder, "div"));
  const row = add(holder, "div", { className: "hero-try" });
  const button = add(row, "button", { type: "button" });
  const said = add(row, "p");
  said.setAttribute("role", "status");
  const show = (/** @type {boolean} */ isCut) => {
    view.show(isCut ? cut : whole);
    button.textContent = isCut ? "Put them back" : "Cut four rods";
    button.onclick = () => show(!isCut);
    said.textContent = isCut
      ? "They were the wall bracing. Without it the frames fall like dominoes."
      : "The wind is blowing. Drag the hall to turn it.";
  };
  show(false);
  if (!isMotionReduced()) swingIn(view, signal);
  signal.addEventListener("abort", () => view.destroy());
}

function showProgress() {
  for (const card of all("[data-lesson]")) {
    const work = new Work(card.dataset.lesson ?? "");
    const [solved, exercises] = [work.count("solved"), Number(card.dataset.exercises)];
    const started = Object.keys(work.kept).length ? "Started" : "";
    one(".card-foot b", card).textContent = solved ? `✓ ${solved} of ${exercises} solved` : started;
    card.style.setProperty("--done", String(Math.min(solved / exercises, 1)));
  }
  const { page, anchor, section } = lastPlace.kept;
  const link = all(".lessons a").find((each) => each.getAttribute("href") === page);
  if (!link) return;
  const href = page + (/^#[^#]+$/.test(anchor) ? anchor : "");
  Object.assign(one(".go-on"), { href, textContent: "Continue where you left off" });
  one(".go-on-place").textContent = `${link.textContent} › ${section}`;
}

/** @param {File} file @returns {Promise<string>} what came of it */
async function loadFile(file) {
  try {
    if (file.size > LARGEST_ANSWERS) throw new Error("It is too large to be a file of saved answers.");
    const pages = loadAnswers(await file.text());
    return pages ? "✓ Loaded. Answers that were here already have stayed." : "✓ All of it is here already.";
  } catch (error) {
    return `✗ ${file.name} was not loaded. ${/** @type {Error} */ (error).message}`;
  }
}

function wakeAnswersFile() {
  one("[data-does=save]").onclick = () =>
    download("bracing-answers.json", answersAsText(), "application/json");
  const field = one("#your-work input[type=file]");
  field.onchange = async () => {
    if (!field.files.length) return;
    one("[data-says=answers]").textContent = await loadFile(field.files[0]);
    field.value = "";
    showProgress();
  };
}

/** @param {AbortSignal} signal */
function wakeOfflineButton(signal) {
  const [button, said] = [one("[data-does=keep]"), one("[data-says=offline]")];
  button.hidden = !canKeepOffline;
  said.textContent = canKeepOffline
    ? `It is about ${thisPage().megabytes} MB.`
    : "That needs a secure (https) web address. A book that you opened from a file needs no network anyway.";
  let isKeeping = false;
  button.onclick = async () => {
    if (isKeeping) return;
    isKeeping = true;
    const isKept = await keepWholeBook(
      (share) => (said.textContent = `Keeping it: ${Math.round(100 * share)} %.`),
    );
    isKeeping = false;
    said.textContent = isKept
      ? "✓ The whole book now works offline."
      : "✗ Not all of it arrived. It will go on when the network is back, or when you press the button again.";
    if (!isKept) addEventListener("online", () => button.click(), { signal, once: true });
  };
}

/** @param {AbortSignal} signal */
export function wakeFirstPage(signal) {
  wakeHall(one(".hero-hall"), signal);
  showProgress();
  wakeAnswersFile();
  wakeOfflineButton(signal);
}
