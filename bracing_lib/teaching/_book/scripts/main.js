// Wakes whatever is on each page of the book.
import { add, all, one } from "../../../views/_frontends/dom.js";
import { wakeContents } from "./contents.js";
import { CourseWork } from "../../_scorm/course-site.js";
import { wakeExercise, wakeGate, wakeQuestion } from "./exercises.js";
import { PageExplorer } from "./explorer.js";
import { fitToScreen } from "./fitting.js";
import { framesAt } from "./frames.js";
import { wakeFirstPage } from "./front.js";
import { PageGame } from "../../../views/_game/game.js";
import { keepGroups, keepThisPage } from "./keeping.js";
import { Lecture } from "../../_lecture/lecture.js";
import { Navigation } from "./navigation.js";
import { offerToPrint, openFoldsToPrint } from "./printing.js";
import { Python } from "./python.js";
import { wakeScene } from "./scenes.js";
import { ScormSite } from "../../_scorm/scorm.js";
import { showWhatWasFound, wakeSearch } from "./search.js";
import { dataOf, isPackage, root, thisPage } from "./site.js";
import { wakeTerms } from "./terms.js";
import { wakeTool } from "./tool.js";
import { Work } from "./work.js";

const python = new Python();
const courseSite = isPackage ? ScormSite.find() : null;

/** The lesson's lecture, in place of its page. @param {AbortSignal} signal */
async function present(signal) {
  const { key, page } = thisPage();
  const [found] = await framesAt(`${key}-lecture.js`);
  if (signal.aborted) return;
  if (!found)
    return one("article").replaceChildren(
      "The lecture could not be loaded. Reload when the network is back.",
    );
  const needed = all(".bracing-explorer")
    .map(dataOf)
    .find((about) => about.needsPython);
  one("main").remove();
  document.body.className = "";
  const lecture = new Lecture(
    String(found[1]),
    { python, hasFrames: true, linkAt: () => root + page },
    signal,
  );
  add(lecture.bar, "a", { className: "button", href: root + page, textContent: "Leave" });
  lecture.start();
  keepGroups(["shared", page, `lecture ${key}`]);
  if (needed) python.want(needed.name);
}

/** @param {AbortSignal} signal */
function wakePage(signal) {
  if (courseSite) return void wakeOnCourseSite(courseSite, signal);
  if (isPackage) return wakeParts(new Work(thisPage().key), signal);
  if (location.hash.startsWith("#brace_this_hall") && thisPage().key === "09")
    return location.replace(`brace_this_hall.html${location.hash}`); // links to it there are in use
  if (new URLSearchParams(location.search).has("present") && all("body.lesson").length)
    return void present(signal);
  wakeParts(new Work(thisPage().key), signal);
  keepThisPage(signal);
}

/** @param {ScormSite} site @param {AbortSignal} signal */
async function wakeOnCourseSite(site, signal) {
  const work = new CourseWork(thisPage().key, site);
  await work.open();
  wakeParts(work, signal);
  document.body.classList.add("on-course-site");
}

/** @param {Work} work @param {AbortSignal} signal */
function wakeParts(work, signal) {
  for (const each of all(".scene")) wakeScene(each, signal);
  for (const each of all(".bracing-gate")) wakeGate(each, work, signal);
  for (const each of all(".bracing-question")) wakeQuestion(each, work);
  for (const each of all(".bracing-answer")) wakeExercise(each, work);
  for (const each of all(".bracing-explorer"))
    new (dataOf(each).levels ? PageGame : PageExplorer)(each, python, work, signal).start();
  for (const each of all(".tool-holder")) wakeTool(each, python, work, signal);
  for (const each of all(".contents")) wakeContents(each, signal);
  for (const each of all("#search-results")) wakeSearch(each);
  if (all(".hero").length) wakeFirstPage(signal);
  for (const each of all(".formula-sheet")) offerToPrint(each);
  wakeTerms(signal);
  showWhatWasFound();
  fitToScreen(signal);
}

// An older browser keeps the still pictures.
if ("hasOwn" in Object && "timeout" in AbortSignal) {
  document.documentElement.classList.add("awake");
  new Navigation(wakePage);
  openFoldsToPrint();
}
