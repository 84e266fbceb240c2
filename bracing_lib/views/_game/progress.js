// A player's progress in the book. It mirrors progress.py, and one table of cases tests both.

/** @typedef {Record<string, any>} Settings */

/** As the player left it. @param {string} level @param {Settings} defaults @param {Settings} saved */
function designOf(level, defaults, saved) {
  try {
    return { ...defaults, ...JSON.parse(saved[`design ${level}`]), level };
  } catch {
    return { ...defaults, level };
  }
}

/**
 * The new settings, and what to save. A change takes the loads off, and each new design that is loaded counts.
 * @param {Settings} settings @param {Settings} change @param {Settings} defaults @param {Settings} saved
 * @returns {[Settings, Settings]}
 */
export function afterMove(settings, change, defaults, saved) {
  const level = change.level ?? settings.level;
  const before = level === settings.level ? settings : designOf(level, defaults, saved);
  /** @type {Settings} */
  const after = { ...before, loaded: false, ...change };
  const choices = Object.keys(after).filter((name) => name !== "loaded" && name !== "loadings");
  const design = JSON.stringify(after, choices.sort());

  let loadings = Number.isInteger(saved[`loadings ${level}`]) ? saved[`loadings ${level}`] : 0;
  if (after.loaded && design !== saved[`tried ${level}`]) loadings += 1;
  const toSave = { level, [`design ${level}`]: design, [`loadings ${level}`]: loadings };
  if (after.loaded) toSave[`tried ${level}`] = design;
  return [{ ...after, loadings: Math.max(loadings, 1) }, toSave];
}
