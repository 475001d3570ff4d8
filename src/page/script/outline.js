// The list of procedures and loops. It is one stop for Tab, and the arrows move within it.

import { data, nameOfLine, percent, sourceLines, toneOf } from "./data.js";
import { element, prose } from "./dom.js";

/** @import { Choice, Entry } from "./data.js" */

/** How many of the hottest loops head the list, and the least share that is hot. */
const HOTTEST = 5;
const HOT = 0.01;

/**
 * Gives the buttons, of which the first is the hottest loop if there is a profile.
 * @param {HTMLElement} nav
 * @param {(choice: Choice, words: string) => void} choose
 */
export function buildOutline(nav, choose) {
  /** @type {HTMLButtonElement[]} */
  const buttons = [];

  /** @type {(entry: Entry, kind: Choice["kind"], depth: number, share: number) => HTMLElement} */
  const button = ({ id, title, line, tags, own, total }, kind, depth, share) => {
    const made = element(
      "button",
      kind === "loops" ? "loop" : "procedure",
      element("span", "", ...prose(title.replace("loop over", "for").replace(/^loop at (.*)/, "$1:"))),
      element("small", "", String(sourceLines[line]?.number ?? "")),
      element("small", "tags", ...tags.map((tag) => element("span", toneOf(tag), `${tag} `))),
      element("span", "percent", share ? percent(share) : ""),
    );
    const time = data.profile ? [`${percent(own)} of the time`, `${percent(total)} with what runs inside it`] : [];
    const words = [`${title} at ${nameOfLine(line)}`, ...tags, ...time].join(" · ");
    Object.assign(made, { type: "button", title: words.replaceAll("`", ""), tabIndex: buttons.length ? -1 : 0 });
    made.style.cssText = `--depth: ${depth}; --share: ${100 * share}%`;
    made.addEventListener("click", () => {
      for (const other of buttons) Object.assign(other, { tabIndex: other === made ? 0 : -1, ariaCurrent: String(other === made) });
      choose({ kind, id, line }, words);
    });
    buttons.push(made);
    return made;
  };

  const { procedures } = data.outline;
  if (data.profile) {
    const loops = procedures.flatMap((procedure) => procedure.loops).filter((loop) => loop.own >= HOT);
    const hottest = loops.sort((a, b) => b.own - a.own).slice(0, HOTTEST);
    const { summary, elsewhere } = data.profile;
    const rest = elsewhere >= HOT ? ` Starting, ending and waiting threads took ${percent(elsewhere)}.` : "";
    nav.append(element("h2", "", hottest.length ? "Hottest loops, by their own time" : "Profile"));
    nav.append(...hottest.map((loop) => button(loop, "loops", 0, loop.own)), element("p", "", `${summary}.${rest}`));
  }
  nav.append(element("h2", "", data.profile ? "Procedures and loops, in total" : "Procedures and loops"));
  for (const procedure of procedures) {
    const section = element("section", "", button(procedure, "procedures", 0, procedure.total));
    for (const loop of procedure.loops) section.append(button(loop, "loops", loop.depth + 1, loop.total));
    nav.append(section);
  }

  nav.addEventListener("keydown", (event) => {
    const at = buttons.findIndex((it) => it === event.target);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + 20, PageUp: at - 20, Home: 0, End: Infinity }[event.key];
    if (to === undefined || at < 0) return;
    event.preventDefault();
    const next = buttons[Math.max(0, Math.min(to, buttons.length - 1))];
    next.focus();
    next.click();
  });
  return buttons;
}
