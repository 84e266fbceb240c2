// Equations and tables that are too wide for the screen. Nothing scrolls sideways, and no word is broken.
import { all } from "../../../views/_frontends/dom.js";

/** A piece of an equation cannot wrap, so one that is too wide is made smaller. */
function fitEquations() {
  const rows = all(".equation");
  for (const row of rows) row.style.fontSize = "";
  const shares = rows.map((row) =>
    row.scrollWidth > row.clientWidth + 1 ? row.clientWidth / row.scrollWidth : 0,
  );
  rows.forEach((row, i) => shares[i] && (row.style.fontSize = `${97 * shares[i]}%`));
}

/** Each row becomes a card, with the column's name beside each value. @param {HTMLTableElement} table */
function stack(table) {
  const names = [...table.rows[0].cells];
  for (const row of table.tBodies[0].rows)
    [...row.cells].forEach((cell, i) => {
      if (cell.querySelector(".column-name")) return;
      const [name, value] = [document.createElement("span"), document.createElement("span")];
      name.className = "column-name";
      name.append(...[...(names[i]?.childNodes ?? [])].map((node) => node.cloneNode(true)));
      value.append(...cell.childNodes);
      cell.classList.toggle("blank", !value.textContent?.trim());
      cell.append(name, value);
    });
  table.classList.add("stacked");
}

function fitTables() {
  const tables = /** @type {HTMLTableElement[]} */ (all("article table"));
  for (const table of tables) table.classList.remove("stacked");
  const tooWide = tables.filter((table) => table.offsetWidth > (table.parentElement?.clientWidth ?? 0) + 1);
  tooWide.forEach(stack);
}

/** @param {AbortSignal} signal */
export function fitToScreen(signal) {
  let width = innerWidth;
  const fit = () => {
    width = innerWidth;
    fitTables();
    fitEquations();
  };
  fit();
  document.fonts.addEventListener("loadingdone", fit, { signal });
  document.fonts.ready.then(fit);
  addEventListener("resize", () => width !== innerWidth && fit(), { signal });
  addEventListener("toggle", fit, { signal, capture: true });
}
