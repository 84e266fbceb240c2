// Making and finding elements.

/** @param {Element} parent @param {string} tag @param {object} properties @returns {any} */
export function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** @param {string} selector @param {ParentNode} within @returns {HTMLElement[]} */
export function all(selector, within = document) {
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/** An element that the page is known to have. @param {string} selector @param {ParentNode} within @returns {any} */
export function one(selector, within = document) {
  return within.querySelector(selector);
}

/** Hands the user a file. @param {string} name @param {string} text @param {string} type */
export function download(name, text, type) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  const link = add(document.body, "a", { href, download: name });
  link.click();
  link.remove();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
