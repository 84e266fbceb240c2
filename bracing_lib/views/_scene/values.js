// A member's force or utilisation, as a colour and in words.

const STEEL = [150, 158, 166];
const TENSION = [0, 114, 178];
const COMPRESSION = [213, 94, 0];

/** @param {number} utilisation */
function utilisationColour(utilisation) {
  if (utilisation > 1) return "#B2182B";
  return utilisation > 0.7 ? "#B8860B" : "#1B7837";
}

/** @param {number} value @param {number} largest @param {string} unit */
export function memberColour(value, largest, unit) {
  if (!unit && value > 0) return utilisationColour(value);
  const size = Math.abs(value) / largest;
  const strength = size < 0.004 ? 0 : Math.min(0.3 + 1.2 * Math.sqrt(size), 1);
  const full = value > 0 ? TENSION : COMPRESSION;
  return `rgb(${STEEL.map((grey, k) => Math.round(grey + strength * (full[k] - grey)))})`;
}

/** @param {number} value @param {string} unit */
export function valueText(value, unit) {
  let decimals = 2;
  if (unit && Math.abs(value) >= 2) decimals = Math.abs(value) < 100 ? 1 : 0;
  return value.toFixed(decimals).replace("-", "−");
}

/** What a member carries. @param {import("./data.js").Member} member @param {number} value @param {string} unit */
export function valueWords(member, value, unit) {
  if (!unit) return value ? `utilisation ${valueText(value, unit)}` : "not checked";
  if (!value) return member.rod ? "slack" : "no axial force";
  return `${valueText(Math.abs(value), unit)} ${unit} ${value < 0 ? "compression" : "tension"}`;
}
