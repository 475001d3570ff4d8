// One pane. Only the rows in sight have elements, so its length hardly matters.

import { element } from "./dom.js";
import { INSIDE, OWN } from "./rows.js";

/** @import { Choice, Fold } from "./data.js" */
/** @import { Content, Row } from "./rows.js" */

/** In pixels, as in the style sheet. */
const ROW_HEIGHT = 18;
const CHARACTER_WIDTH = 7.3;
/** How many rows beyond the edges are drawn, and how many characters of a line. */
const MARGIN = 12;
const LONGEST_LINE = 2000;

export class Pane {
  /** @type {Set<Fold>} */
  #open = new Set();
  /** @type {Row[]} */
  #rows = [];
  /** @type {Uint8Array} */
  #kinship = new Uint8Array();
  #cursor = -1;
  #query = "";
  #showsNotes = true;
  #columns = 0;
  #sheet = element("div", "sheet");
  #count = element("span");

  /**
   * @param {Content} content
   * @param {(choice: Choice, from: Pane) => void} choose
   */
  constructor(content, choose) {
    this.content = content;
    this.choose = choose;
    this.view = element("div", "view", this.#sheet);
    Object.assign(this.view, { tabIndex: 0, role: "listbox", ariaLabel: content.title });
    this.view.style.setProperty("--gutter", `${content.gutterWidth + 0.5}ch`);
    this.section = element("section", "pane", element("h2", "", element("span", "", content.title), this.#count), this.view);
    this.section.id = content.id;
    this.#sheet.style.width = "0";

    this.view.addEventListener("scroll", () => this.#draw());
    this.view.addEventListener("keydown", (event) => this.#press(event));
    this.view.addEventListener("click", (event) => {
      // A drag that selects text chooses nothing.
      if (getSelection()?.isCollapsed === false) return;
      const row = Math.floor((event.clientY - this.#sheet.getBoundingClientRect().top) / ROW_HEIGHT);
      if (!(event.target instanceof Node) || !this.#sheet.contains(event.target) || !this.#rows[row]) return;
      this.#moveTo(row);
      this.#toggle();
    });
    new ResizeObserver(() => this.fit()).observe(this.view);
  }

  /** Lays the rows out for the pane's width. */
  fit() {
    const columns = Math.floor(this.view.clientWidth / CHARACTER_WIDTH) - this.content.gutterWidth - 2;
    const wraps = this.content.id === "source" && columns !== this.#columns;
    this.#columns = columns;
    if (this.view.clientWidth && (wraps || !this.#rows.length)) this.#lay();
    this.#draw();
  }

  /** @param {boolean} shown */
  showNotes(shown) {
    this.#showsNotes = shown;
    this.#lay();
  }

  /** @param {boolean} shown */
  showFolded(shown) {
    this.#open = new Set(shown ? this.content.folds : []);
    this.#lay();
  }

  /**
   * Marks the counterparts of `choice`, and goes to the best of them unless it was made here.
   * @param {Choice} choice
   * @param {boolean} goes
   */
  show(choice, goes) {
    const { kinship, best } = this.content.counterparts(choice);
    const count = kinship.reduce((sum, it) => sum + Number(it > 0), 0);
    this.#kinship = kinship;
    if (!["source", "twin"].includes(this.content.id)) this.#count.textContent = `${count} ${count === 1 ? "line" : "lines"}`;
    if (goes && best >= 0) this.#goTo(best);
    this.#sheet.replaceChildren();
    this.#draw();
  }

  /**
   * Marks `query`, which is in lower case, and gives the lines that hold it.
   * @param {string} query
   */
  search(query) {
    this.#query = query;
    this.#sheet.replaceChildren();
    this.#draw();
    if (!query || this.section.hidden) return [];
    return this.content.lines.flatMap((text, line) => (text.toLowerCase().includes(query) ? [line] : []));
  }

  /** @param {number} line */
  chooseLine(line) {
    this.#goTo(line);
    this.#moveTo(this.#cursor);
  }

  /** The rows change, but what is at the top and under the cursor stays there. */
  #lay() {
    const [top, cursor] = [this.#rows[Math.round(this.view.scrollTop / ROW_HEIGHT)], this.#rows[this.#cursor]];
    this.#rows = this.content.rows(this.#open, this.#columns, this.#showsNotes);
    this.#sheet.style.height = `${this.#rows.length * ROW_HEIGHT}px`;
    /** @type {(old: Row) => number} */
    const find = (old) => (old.fold ? this.#rows.findIndex((row) => row.fold === old.fold) : this.#rowOf(old.line));
    if (top && this.view.scrollTop) this.view.scrollTop = find(top) * ROW_HEIGHT;
    if (cursor) this.#cursor = find(cursor);
    this.#sheet.replaceChildren();
    this.#draw();
  }

  /**
   * The line's own row, or the fold that hides it.
   * @param {number} line
   */
  #rowOf(line) {
    return this.#rows.findLastIndex((row) => row.line <= line && (row.fold || row.text === undefined));
  }

  /**
   * Unfolds `line`, and puts the cursor on it, well in sight.
   * @param {number} line
   */
  #goTo(line) {
    const fold = this.content.folds.find(({ start, end }) => start <= line && line < end);
    if (fold && !this.#open.has(fold)) {
      this.#open.add(fold);
      this.#lay();
    }
    this.#cursor = this.#rowOf(line);
    const offset = this.#cursor * ROW_HEIGHT - this.view.scrollTop;
    const height = this.view.clientHeight;
    if (offset < 0 || offset > height * 0.7) this.view.scrollTop += offset - Math.round(height / 4);
    // Deep in a nest, a narrow pane would show little but the indentation.
    this.#draw();
    const indent = this.content.lines[line].search(/\S/);
    this.view.scrollLeft = this.content.id === "ir" && indent > Math.max(this.#columns / 4, 8) ? (indent - 4) * CHARACTER_WIDTH : 0;
  }

  /** @param {number} row */
  #moveTo(row) {
    this.#cursor = Math.max(0, Math.min(row, this.#rows.length - 1));
    const top = this.#cursor * ROW_HEIGHT;
    this.view.scrollTop = Math.min(top, Math.max(this.view.scrollTop, top + ROW_HEIGHT - this.view.clientHeight));
    const { line, fold } = this.#rows[this.#cursor];
    const choice = fold ? undefined : this.content.choiceAt(line);
    if (choice) this.choose(choice, this);
    this.#sheet.replaceChildren();
    this.#draw();
  }

  #toggle() {
    const fold = this.#rows[this.#cursor]?.fold;
    if (!fold) return;
    if (!this.#open.delete(fold)) this.#open.add(fold);
    this.#lay();
  }

  /**
   * Goes to the start of the next run of counterparts, round the end if need be.
   * @param {1 | -1} direction
   */
  #skip(direction) {
    const { length } = this.#kinship;
    const from = this.#rows[this.#cursor]?.line ?? 0;
    for (let distance = 1; distance <= length; distance++) {
      const line = (from + direction * distance + length) % length;
      if (this.#kinship[line] && !this.#kinship[line - 1]) {
        this.#goTo(line);
        break;
      }
    }
    this.#sheet.replaceChildren();
    this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const page = Math.floor(this.view.clientHeight / ROW_HEIGHT) - 1;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowDown: () => this.#moveTo(this.#cursor + 1),
      ArrowUp: () => this.#moveTo(this.#cursor - 1),
      PageDown: () => this.#moveTo(this.#cursor + page),
      PageUp: () => this.#moveTo(this.#cursor - page),
      Home: () => this.#moveTo(0),
      End: () => this.#moveTo(this.#rows.length),
      Enter: () => this.#toggle(),
      n: () => this.#skip(1),
      p: () => this.#skip(-1),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  /** Rows that stay in sight keep their elements, and so any text that is selected in them. */
  #draw() {
    const first = Math.max(Math.floor(this.view.scrollTop / ROW_HEIGHT) - MARGIN, 0);
    const end = Math.min(first + Math.ceil(this.view.clientHeight / ROW_HEIGHT) + 2 * MARGIN, this.#rows.length);
    const drawn = new Map([...this.#sheet.children].map((row) => [Number(row.ariaPosInSet) - 1, row]));
    for (const [index, row] of drawn) if (index < first || index >= end) row.remove();
    /** @type {Element | null} */
    let next = null;
    let widest = 0;
    for (let index = end - 1; index >= first; index--) {
      next = drawn.get(index) ?? this.#sheet.insertBefore(this.#element(index), next);
      widest = Math.max(widest, (next.textContent ?? "").replaceAll("\t", " ".repeat(8)).length);
    }
    this.#sheet.style.width = `${Math.max(parseInt(this.#sheet.style.width), widest + this.content.gutterWidth + 2)}ch`;
    const isInSight = first <= this.#cursor && this.#cursor < end;
    this.view.setAttribute("aria-activedescendant", isInSight ? `${this.content.id}-${this.#cursor}` : "");
  }

  /** @param {number} index */
  #element(index) {
    const { line, text, classes, fold } = this.#rows[index];
    const gutter = element("span", "gutter");
    let kinship = text === undefined ? this.#kinship[line] : 0;
    if (fold && !this.#open.has(fold) && this.#kinship.subarray(fold.start, fold.end).some(Boolean)) kinship = INSIDE;
    if (text === undefined) {
      const { text, share } = this.content.gutter(line);
      gutter.append(text);
      gutter.classList.toggle("timed", share > 0);
      gutter.style.setProperty("--share", `${100 * Math.sqrt(share)}%`);
    }
    const kin = kinship === OWN ? "own" : kinship === INSIDE ? "inside" : "";
    const row = element("div", `row ${classes ?? ""} ${kin}`, gutter, element("span", "text", ...(text === undefined ? this.#pieces(line) : [text])));
    Object.assign(row, { id: `${this.content.id}-${index}`, role: "option", ariaSelected: String(index === this.#cursor) });
    Object.assign(row, { ariaPosInSet: String(index + 1), ariaSetSize: String(this.#rows.length) });
    row.style.top = `${index * ROW_HEIGHT}px`;
    return row;
  }

  /**
   * The line in its styles, with what is searched for marked.
   * @param {number} line
   */
  #pieces(line) {
    const text = this.content.lines[line].slice(0, LONGEST_LINE);
    let styles = this.content.styles(line).padEnd(text.length, "-").slice(0, text.length);
    const [lower, { length }] = [text.toLowerCase(), this.#query];
    for (let at = length ? lower.indexOf(this.#query) : -1; at >= 0; at = lower.indexOf(this.#query, at + length)) {
      styles = styles.slice(0, at) + "*".repeat(length) + styles.slice(at + length);
    }
    const pieces = [...styles.matchAll(/(.)\1*/g)].map(({ 0: run, 1: style, index }) => {
      const piece = text.slice(index, index + run.length);
      return style === "-" ? piece : style === "*" ? element("mark", "", piece) : element("span", style, piece);
    });
    return text.length < this.content.lines[line].length ? [...pieces, "…"] : pieces;
  }
}
