// What a tool needs of the notebook or the book that shows it.

/**
 * @typedef {object} Host
 * @property {(question: object) => Promise<any>} ask Python; it rejects with a sentence
 * @property {(listener: (status: string) => void) => void} watch what Python says while it starts
 * @property {(listener: () => void) => void} onRetry when Python failed to start, and is worth asking again
 * @property {{kept: Record<string, any>, keep: (values: Record<string, any>) => boolean}} work
 * @property {(notebook: string) => string} link to a notebook, or to its page
 * @property {boolean} isBook then its address can hold a state
 * @property {AbortSignal} signal tells when the tool has gone
 * @typedef {(root: HTMLElement, about: any, host: Host) => void} Waker
 */

/** @param {Host} host @param {string} notebook such as "04_wind_and_imperfection" @param {string} words */
export function lessonLink(host, notebook, words = "Lesson") {
  const textContent = `${words} ${notebook.slice(0, 2)}`;
  return Object.assign(document.createElement("a"), { href: host.link(notebook), textContent });
}
