// What a course site's reports show of a lesson's work, as SCORM's elements.
import { all } from "../../views/_frontends/dom.js";

/** @typedef {Record<string, string>} Elements */

/** The score is the share of the exercises that are solved. Neither it nor the status falls below the site's.
 * @param {import("../_book/scripts/work.js").Work} work @param {Elements} atLaunch @returns {Elements} */
export function progressOf(work, atLaunch) {
  const exercises = all(".bracing-answer").length;
  const solved = work.count("solved");
  const score = Math.min(Math.round((1000 * solved) / exercises) / 10, 100) || 0;
  const isCompleted = "question 0" in work.kept && solved >= exercises;
  return {
    "cmi.core.score.raw": String(Math.max(score, Number(atLaunch["cmi.core.score.raw"]))),
    "cmi.core.lesson_status": isCompleted ? "completed" : atLaunch["cmi.core.lesson_status"],
  };
}

/** @param {import("./scorm.js").ScormSite} site @returns {Elements} */
export function progressOn(site) {
  const isCompleted = ["completed", "passed"].includes(site.get("cmi.core.lesson_status"));
  return {
    "cmi.core.score.raw": String(Number(site.get("cmi.core.score.raw")) || 0),
    "cmi.core.lesson_status": isCompleted ? "completed" : "incomplete",
  };
}

/** Interaction n is question n for every student, and 0 is the prediction. */
function questionsInOrder() {
  return all(".bracing-question")
    .map(({ dataset }) => ({ n: Number(dataset.question), right: dataset.right?.toLowerCase() ?? "" }))
    .sort((a, b) => a.n - b.n);
}

/** A site takes no interaction before those with lower numbers, so all are declared first.
 * @param {string} lesson @returns {Elements} */
export function interactionsOf(lesson) {
  const elements = questionsInOrder().flatMap(({ n, right }) => [
    [`cmi.interactions.${n}.id`, `lesson-${lesson}-${n ? `question-${n}` : "prediction"}`],
    [`cmi.interactions.${n}.type`, "choice"],
    [`cmi.interactions.${n}.correct_responses.0.pattern`, right],
  ]);
  return Object.fromEntries(elements);
}

/** @param {Record<string, any>} work @param {(n: number) => boolean} isWanted by default, those that are answered
 * @returns {Elements} */
export function responsesOf(work, isWanted = (n) => `question ${n}` in work) {
  const wanted = questionsInOrder().filter(({ n }) => isWanted(n));
  const elements = wanted.flatMap(({ n, right }) => {
    const letter = "abcde"[work[`question ${n}`]] ?? "";
    const result = letter === right ? "correct" : "wrong";
    return [
      [`cmi.interactions.${n}.student_response`, letter],
      [`cmi.interactions.${n}.result`, letter ? result : "neutral"],
    ];
  });
  return Object.fromEntries(elements);
}
