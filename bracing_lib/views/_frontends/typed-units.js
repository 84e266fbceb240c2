// Units as people write them. `_inputs/unit_names.py` reads the same data file in the same way.
import UNITS_FILE from "../../_inputs/units.json" with { type: "json" };

/** @type {Record<string, number[]>} */
const NAMED_UNITS = UNITS_FILE.units;
export const REMARKS = { afterANumber: UNITS_FILE.remarks, never: UNITS_FILE.not_remarks };
const UNIT_NAMES = Object.keys(NAMED_UNITS).sort((a, b) => b.length - a.length);
const RAISED_NAME = `(${UNIT_NAMES.join("|")})(-?[1-6])?`;
const UNIT_PRODUCT = new RegExp(`^${RAISED_NAME}(?:${RAISED_NAME})?$`);

/** @param {string} text */
function squeezedUnit(text) {
  const plain = text.normalize("NFKC").replace(/−/g, "-").toLowerCase();
  return plain.replace(/\bu\.|[\s·*^.()[\]]|-(?![0-9])/g, "");
}

/**
 * @param {string} text an empty one is the unit of a pure number
 * @returns {{size: number, powers: number[]} | null} in N, mm and s; null if it is not a unit
 */
export function unitOf(text) {
  const unit = { size: 1, powers: [0, 0, 0] };
  const squeezed = squeezedUnit(text);
  for (const [place, part] of (squeezed ? squeezed.split("/") : []).entries()) {
    const product = part.match(UNIT_PRODUCT);
    if (!product) return null;
    for (const [name, raised] of [product.slice(1, 3), product.slice(3, 5)]) {
      if (!name) continue;
      const [size, ...powers] = NAMED_UNITS[name];
      const power = Number(raised ?? 1) * (place ? -1 : 1);
      unit.size *= size ** power;
      unit.powers = unit.powers.map((soFar, i) => soFar + power * powers[i]);
    }
  }
  return unit;
}

/** @param {string} unit @param {string} wanted @returns {number | null} null if they measure different things */
export function unitFactor(unit, wanted) {
  if (squeezedUnit(unit) === squeezedUnit(wanted)) return 1;
  const [have, want] = [unitOf(unit), unitOf(wanted)];
  return have && want && have.powers.join() === want.powers.join() ? have.size / want.size : null;
}
