// An answer as a person types it. `teaching/_typed.py` does the same, and one table of cases tests both.
import { NotASum, plainSigns, Sum } from "./typed-sums.js";
import { REMARKS, unitOf } from "./typed-units.js";

/**
 * "1,287" has two `values`. The `unit` is all that follows the number. `digits` counts the significant ones
 * that were typed, and is 0 for a sum.
 * @typedef {{values: number[], unit: string, digits: number}} Quantity
 */

const TYPED_SYMBOL = "\\p{L}[\\p{L}\\p{N}_,{}]*";

/** @param {string} typed @param {Record<string, number>} symbols @returns {Quantity | null} */
function readQuantity(typed, symbols = {}) {
  const text = plainSigns(typed);
  const readers = [false, true].map((hasThousands) => new Sum(text, symbols, hasThousands));
  let values;
  try {
    values = readers.map((reader) => reader.value());
  } catch (reason) {
    if (reason instanceof NotASum) return null;
    throw reason;
  }
  const { rest } = readers[1];
  const unit = unitAfterSum(rest.trim());
  if (unit === null) return null;
  const number = text.slice(0, text.length - rest.length).match(/^[-+]? ?([0-9.,'_ ]+)$/);
  const digits = number ? number[1].replace(/[^0-9]/g, "").replace(/^0+/, "").length : 0;
  return { values: [...new Set(values)], unit, digits };
}

/** @param {string} rest @returns {string | null} null if the sum goes on in a way that cannot be read */
function unitAfterSum(rest) {
  if (rest.startsWith("*")) {
    const unit = rest.slice(1).trim();
    return /^\p{L}./u.test(unit) && unitOf(unit) ? unit.replace(/u\./g, "") : null;
  }
  const unit = rest.match(/^\[([^\]]*)\]$/)?.[1].trim() ?? rest;
  return /^(-?$|[\p{L}%°])/u.test(unit) ? unit : null;
}

/** What the working comes to; "" if the text gives several things, or starts with a remark. @param {string} typed */
function resultOf(typed) {
  if (/^\([a-z]+ [a-z ]+\)/.test(typed)) return "";
  let text = typed
    .replace(/^\p{L}[\p{L}\p{N}_ ]*: /u, "")
    .replace(/(?:[ ,;]+(?:ok|passes|fails)| ?✓)?[.,;!]?$/i, "");
  const [first, ...compared] = text.split(/[<>≤≥]=?/);
  if (compared.length) text = new RegExp(`^(?:${TYPED_SYMBOL} ?)?$`, "u").test(first) ? compared[0] : first;
  const sides = text.split(/[=≈~]/).map((side) => side.trim());
  for (const side of sides.slice(1, -1)) {
    const nextLabel = side.match(new RegExp(`[\\p{L}\\p{N}_)][ ,;]+(${TYPED_SYMBOL})$`, "u"));
    if (nextLabel && !unitOf(nextLabel[1])) return "";
  }
  return sides[sides.length - 1].replace(/^(?:about|approx\.?|ca\.?|ok\.|około|fi|[ø∅⌀φ]) ?(?=[0-9])/i, "");
}

/** @param {string} word @param {boolean} followsAUnit */
function isARemark(word, followsAUnit) {
  if (!followsAUnit) return REMARKS.afterANumber.includes(word);
  return /^\p{L}+$/u.test(word) && !unitOf(word) && !REMARKS.never.includes(word);
}

/** The unit of "kN, in tension". A text that does not start with a unit is left as it is. @param {string} text */
function withoutRemark(text) {
  const words = text.split(/[ ,;]+/).filter((word) => word && word !== "-");
  for (let count = words.length; count >= 0; count--) {
    const unit = words.slice(0, count).join(" ");
    if (unitOf(unit) && words.slice(count).every((word) => isARemark(word.toLowerCase(), count > 0)))
      return unit;
  }
  return text;
}

/** @param {string} typed @param {Record<string, number>} symbols @returns {Quantity | null} */
export function readAnswer(typed, symbols = {}) {
  let [text, inBrackets] = [resultOf(plainSigns(typed)), ""];
  const ending = Object.keys(symbols).length ? null : text.match(/^(.*[^ ]) ?\(([^0-9()]+[2-4]?)\)$/);
  if (ending && !readQuantity(ending[2])) [, text, inBrackets] = ending;
  const found = readQuantity(text, symbols);
  return found && { ...found, unit: withoutRemark(found.unit) || (unitOf(inBrackets) ? inBrackets : "") };
}
