// Steel with its real shape: a member's walls when the eye is close, and solid parts in their true order.

/**
 * @typedef {import("./data.js").SceneData} SceneData
 * @typedef {number[]} Vector
 */

const LONGEST_PIECE = 500; // mm; a long wall could not be sorted among its neighbours

/** @param {Vector} u @param {Vector} v */
export function cross(u, v) {
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

/** @param {Vector} vector */
function unitVector(vector) {
  const length = Math.hypot(...vector) || 1;
  return vector.map((x) => x / length);
}

/** @param {ArrayLike<number>} points @param {number} i @returns {Vector} */
export function pointOf(points, i) {
  return [points[3 * i], points[3 * i + 1], points[3 * i + 2]];
}

/**
 * The corners of each piece of each wall, along one straight part of a member.
 * @param {number[][]} profile @param {Vector} start @param {Vector} end
 * @param {(middle: Vector) => boolean} isWanted
 */
export function* wallsAlong(profile, start, end, isWanted) {
  const along = end.map((x, k) => x - start[k]);
  const length = Math.hypot(...along);
  const isUpright = Math.abs(along[2]) > 0.95 * length;
  const across = unitVector(cross(along, isUpright ? [1, 0, 0] : [0, 0, 1]));
  const up = unitVector(cross(across, along));
  const pieces = Math.ceil(length / LONGEST_PIECE);
  const place = (/** @type {number} */ piece, a = 0, b = 0) =>
    start.map((x, k) => x + (along[k] * piece) / pieces + a * across[k] + b * up[k]);
  for (let i = 0; i < pieces; i++) {
    if (!isWanted(place(i + 0.5))) continue;
    for (const [a, b, c, d] of profile)
      yield [place(i, a, b), place(i + 1, a, b), place(i + 1, c, d), place(i, c, d)];
  }
}

/**
 * The solid faces that look towards the eye, the farthest first.
 * @param {SceneData} data @param {Vector} eye @param {number | null} part
 * @returns {Generator<import("./data.js").Face>}
 */
export function* solidFaces(data, eye, part = 0) {
  const plane = part === null ? undefined : data.order[part];
  if (!plane) return;
  const isInFront = plane.normal.reduce((sum, x, k) => sum + x * eye[k], 0) > plane.offset;
  yield* solidFaces(data, eye, isInFront ? plane.back : plane.front);
  for (const face of isInFront ? plane.facing.front : plane.facing.back) yield data.faces[face];
  yield* solidFaces(data, eye, isInFront ? plane.front : plane.back);
}
