// Marks a typed answer by its key. Python has worked out the right answer, and each slip's, in advance.
import { readings } from "./typed.js";

/**
 * @typedef {{cases: [number[], string][], places: Record<string, number>[], tolerance: number,
 *   units: Record<string, number>, hint: string, wanted: string}} AnswerKey
 */

/**
 * @param {string} typed @param {AnswerKey} key @param {Element} said gets the feedback
 * @returns {boolean | null} whether it is right; null if it cannot be read
 */
export function markAnswer(typed, key, said) {
  const ways = readings(typed, key.places, key.units);
  const found = key.cases.findIndex(([values]) =>
    ways.some((way) =>
      values.every((value, i) => Math.abs(way[i] - value) <= key.tolerance * Math.abs(value)),
    ),
  );
  said.className = found ? "wrong" : "right";
  if (!ways.length) {
    said.textContent = typed && `That cannot be read as ${key.wanted}. Write a sum like 3 * 2^2 / sqrt(5).`;
    return null;
  }
  said.innerHTML = found ? `✗ Not yet. ${key.cases[found]?.[1] ?? key.hint}` : `✓ ${key.cases[0][1]}`;
  return !found;
}
