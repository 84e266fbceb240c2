// A scene's data, as Python sends it (scene.py), and its state at any moment of the motion.

/**
 * @typedef {{path: number[], name: string, depth: number, rod?: boolean, colour?: string, profile?: number}} Member
 * @typedef {{at: number[], colour: string, role: string, pick?: [string, number]}} Face
 * @typedef {{at: number, by: number[], colour: string, text: string, pulls: boolean}} Arrow
 * @typedef {{at: number, text: string, to: number | null}} Label
 * @typedef {{of: number, weight: number}} Share one of the scene's shapes or values, and how much of it
 * @typedef {{turn: number, tilt: number}} Angles
 * @typedef {{normal: number[], offset: number, facing: {front: number[], back: number[]},
 *   front: number | null, back: number | null}} Plane the solid faces in it, and the next plane on each side
 */

/**
 * @typedef {object} KeyFrame
 * @property {string} text
 * @property {Share[]} shapes
 * @property {Share[]} values
 * @property {number} loads the length of the arrows, from 0 to 1
 * @property {number} seconds to reach it from the one before
 * @property {number[] | null} lit the members that are coloured; null for all
 * @property {number[]} gone the members that are left out
 * @property {Record<string, string>} failing by member: it "snaps" or "bows"
 */

/**
 * @typedef {object} SceneData
 * @property {string} alt
 * @property {string} note
 * @property {Angles} view
 * @property {string} unit of the values; "" for utilisations
 * @property {number | null} ground its level, if it is drawn
 * @property {number[]} points x, y and z of each in turn, in mm
 * @property {Member[]} members
 * @property {Face[]} faces
 * @property {Arrow[]} arrows
 * @property {number[]} supports
 * @property {Label[]} labels
 * @property {number[]} tagged the members whose value is written beside them
 * @property {number[][]} shapes movements, laid out as the points are
 * @property {number[][]} values one for each member
 * @property {KeyFrame[]} frames
 * @property {number} rest the key frame that is shown when nothing plays
 * @property {boolean} plays once, by itself
 * @property {boolean} flat its own view has no perspective
 * @property {number[] | null} room the points that the camera holds in view; null for all
 * @property {number[][]} ghost lines of another state, to compare with
 * @property {string} follows the explorer's slider that counts the key frames
 * @property {{at: number, name: string} | null} handle a point to drag through the key frames
 * @property {number | null} closeUp the point at which the real shapes are best seen
 * @property {number[][][]} profiles the walls of each cross-section: across and up of one edge, then of the other
 * @property {Plane[]} order in which to paint solid faces
 */

/** @typedef {{points: Float64Array, values: Float64Array, frame: KeyFrame, loads: number}} State */

/** @param {number[][]} parts @param {Share[]} weights @param {number} share @param {Float64Array} total */
function addMix(parts, weights, share, total) {
  if (!share) return;
  for (const { of, weight } of weights) {
    const part = parts[of];
    const factor = weight * share;
    for (let i = 0; i < part.length; i++) total[i] += factor * part[i];
  }
}

/** The scene between two key frames. @param {SceneData} data @param {number} time in key frames @returns {State} */
export function stateAt(data, time) {
  const before = data.frames[Math.floor(time)];
  const after = data.frames[Math.ceil(time)];
  const share = time % 1;
  const points = Float64Array.from(data.points);
  const values = new Float64Array(data.members.length);
  addMix(data.shapes, before.shapes, 1 - share, points);
  addMix(data.shapes, after.shapes, share, points);
  addMix(data.values, before.values, 1 - share, values);
  addMix(data.values, after.values, share, values);
  return { points, values, frame: after, loads: before.loads + share * (after.loads - before.loads) };
}

/** @param {Arrow} arrow @param {ArrayLike<number>} points @param {number} size @returns {number[][]} */
export function arrowEnds(arrow, points, size) {
  const at = [0, 1, 2].map((k) => points[3 * arrow.at + k]);
  const other = at.map((x, k) => x + (arrow.pulls ? size : -size) * arrow.by[k]);
  return arrow.pulls ? [at, other] : [other, at];
}
