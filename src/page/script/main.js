// Puts the page together: the panes follow one choice, one search and the switches.

import { buildChart } from "./chart.js";
import { codes, data, lineShares, nameOfLine, percent } from "./data.js";
import { byId, element, prose } from "./dom.js";
import { buildOutline } from "./outline.js";
import { Pane } from "./pane.js";
import { codeContent, sourceContent } from "./rows.js";

/** @import { Choice } from "./data.js" */

const SHORT_TITLES = ["Source", "IR", "LLVM before", "LLVM after", "Assembly", "Twin"];

/** @type {Choice | undefined} */
let chosen;
/** @type {Map<string, HTMLElement>} The buttons that have a key. */
const shortcuts = new Map();

const panes = [sourceContent(), ...codes.map(codeContent)].map(
  (content) => new Pane(content, (choice, from) => follow(choice, describe(choice), from)),
);

/**
 * @param {Choice} choice
 * @param {string} words
 * @param {Pane} [from]
 */
function follow(choice, words, from) {
  chosen = choice;
  for (const pane of panes) if (!pane.section.hidden) pane.show(choice, pane !== from);
  byId("status", HTMLElement).replaceChildren(...prose(words));
  if (from) document.querySelector('nav [aria-current="true"]')?.removeAttribute("aria-current");
}

/** @param {Choice} choice */
function describe({ line, place }) {
  const share = lineShares.get(line);
  return [
    (place?.lines ?? [line]).map(nameOfLine).join(", inlined at "),
    place?.part,
    place?.share && `this version of the statement takes ${percent(place.share)} of the time`,
    share && `the line takes ${percent(share.own)}, and ${percent(share.total)} with what it calls`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * @param {string} title
 * @param {string} key
 * @param {boolean} isOn
 * @param {(isOn: boolean) => void} set
 */
function addSwitch(title, key, isOn, set) {
  const button = element("button", "", title);
  Object.assign(button, { type: "button", title: `Show or hide (${key})`, ariaPressed: String(isOn) });
  button.addEventListener("click", () => {
    button.ariaPressed = String(button.ariaPressed !== "true");
    set(button.ariaPressed === "true");
  });
  byId("switches", HTMLElement).append(button);
  shortcuts.set(key, button);
}

/** Gives the function that searches afresh. */
function wireSearch() {
  const [input, found] = [byId("search", HTMLInputElement), byId("found", HTMLElement)];
  /** @type {{pane: Pane, line: number}[]} */
  let matches = [];
  let at = -1;
  const search = () => {
    matches = panes.flatMap((pane) => pane.search(input.value.toLowerCase()).map((line) => ({ pane, line })));
    at = -1;
    found.textContent = input.value ? `${matches.length} found` : "";
  };
  input.addEventListener("input", search);
  input.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      event.preventDefault();
      (matches[at]?.pane ?? panes.find((pane) => !pane.section.hidden))?.view.focus();
    } else if (event.key === "Enter") {
      event.preventDefault();
      if (!matches.length) return;
      at = (event.shiftKey ? Math.max(at, 0) - 1 + matches.length : at + 1) % matches.length;
      found.textContent = `${at + 1} of ${matches.length}`;
      matches[at].pane.chooseLine(matches[at].line);
    }
  });
  return search;
}

function wireKeys() {
  const [theme, help] = [byId("theme", HTMLElement), byId("help", HTMLElement)];
  theme.addEventListener("click", () => {
    const { dataset } = document.documentElement;
    const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    dataset.theme = isDark ? "light" : "dark";
  });
  help.addEventListener("click", () => byId("keys", HTMLDialogElement).showModal());
  shortcuts.set("t", theme).set("?", help);
  document.addEventListener("keydown", (event) => {
    if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "/") {
      event.preventDefault();
      byId("search", HTMLInputElement).select();
    }
    shortcuts.get(event.key)?.click();
  });
}

function start() {
  byId("title", HTMLElement).textContent = data.title;
  byId("flags", HTMLElement).textContent = data.flags;
  if (data.comparison) buildChart(byId("comparison", HTMLElement), data.comparison);
  byId("panes", HTMLElement).append(...panes.map((pane) => pane.section));
  const search = wireSearch();
  for (const [index, pane] of panes.entries()) {
    addSwitch(SHORT_TITLES[index], String(index + 1), true, (isOn) => {
      pane.section.hidden = !isOn;
      pane.fit();
      if (isOn && chosen) pane.show(chosen, true);
      search();
    });
  }
  addSwitch("Notes", "e", true, (isOn) => panes[0].showNotes(isOn));
  addSwitch("Cold code", "c", false, (isOn) => panes.forEach((pane) => pane.showFolded(isOn)));
  wireKeys();
  const entries = buildOutline(byId("outline", HTMLElement), follow);
  for (const pane of panes) pane.fit();
  if (data.profile) entries[0]?.click();
}

start();
