// Marks a typed answer by its key. Python has worked out each case in advance: see `teaching/_answer_key.py`.
import { unitFactor } from "./typed-units.js";
import { readAnswer } from "./typed.js";

/**
 * @typedef {{values: number[], tolerance: number, right: boolean, words: string, fewer_digits_than: number}} AnswerCase
 * @typedef {{cases: AnswerCase[], places: Record<string, number>[], unit: string, otherwise: string,
 *   unreadable: string, wrong_unit: string}} AnswerKey
 */

/** @param {string} typed @param {AnswerKey} key @returns {{right: boolean | null, words: string}} words are markup */
export function judgeAnswer(typed, key) {
  const found = key.places.flatMap((symbols) => readAnswer(typed, symbols) ?? []);
  if (found.length < key.places.length) return { right: null, words: key.unreadable };
  const [{ unit, digits, values: ways }] = found;
  const scale = unit ? unitFactor(unit, key.unit) : 1;
  if (scale === null) return { right: null, words: key.wrong_unit };
  const fits = (/** @type {AnswerCase} */ { values, tolerance, fewer_digits_than: most }) =>
    (!most || (digits > 0 && digits < most)) &&
    ways.some((_, way) =>
      values.every(
        (value, i) => Math.abs(scale * found[i].values[way] - value) <= tolerance * Math.abs(value),
      ),
    );
  return key.cases.find(fits) ?? { right: false, words: key.otherwise };
}

/**
 * @param {string} typed @param {AnswerKey} key @param {Element} said gets the feedback
 * @returns {boolean | null} whether it is right; null if it cannot be read
 */
export function markAnswer(typed, key, said) {
  const { right, words } = judgeAnswer(typed, key);
  said.className = right ? "right" : "wrong";
  if (right === null) said.innerHTML = typed && words;
  else said.innerHTML = `${right ? "✓" : "✗"} ${words}`;
  return right;
}
