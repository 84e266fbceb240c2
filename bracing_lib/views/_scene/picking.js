// What lies under a point of the canvas.
import { nearnessOf } from "./projection.js";

/**
 * @typedef {import("./projection.js").Spot} Spot
 * @typedef {import("./painting.js").Painting} Painting
 */

const REACH = 8; // px from a member that still count as on it

/** @param {Spot} a @param {Spot} b @param {Spot} spot */
function distanceToLine(a, b, { x, y }) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(a.x + share * dx - x, a.y + share * dy - y);
}

/** @param {Spot[]} corners @param {Spot} spot */
function isInside(corners, { x, y }) {
  const sides = corners.map((a, i) => {
    const b = corners[(i + 1) % corners.length];
    return Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  });
  return sides.every((side) => side === sides[0]);
}

/** The nearest member that has a name, or -1. @param {Painting} painting @param {Spot} spot */
export function memberAt({ data, seen }, spot) {
  let found = -1;
  let least = REACH;
  data.members.forEach(({ path, name }, member) => {
    for (let i = 1; name && i < path.length; i++) {
      const distance = distanceToLine(seen[path[i - 1]], seen[path[i]], spot);
      if (distance < least) [found, least] = [member, distance];
    }
  });
  return found;
}

/** The bay in front, if one can be picked there. @param {Painting} painting @param {Spot} spot */
export function pickAt({ data, seen }, spot) {
  const hit = data.faces.filter(
    (face) =>
      face.pick &&
      isInside(
        face.at.map((i) => seen[i]),
        spot,
      ),
  );
  return hit.sort((a, b) => nearnessOf(b.at, seen) - nearnessOf(a.at, seen))[0]?.pick;
}

/** The place in `seen` of the one that is nearest. @param {Spot[]} seen @param {Spot} spot */
export function nearestOf(seen, { x, y }) {
  const distances = seen.map((each) => Math.hypot(each.x - x, each.y - y));
  return distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
}
