// What a pane shows: its lines, and the rows that those take with their notes and folds.

import { data, lineShares, percent, sourceLines, toneOf } from "./data.js";

/** @import { Choice, Code, Fold, Place } from "./data.js" */

/**
 * @typedef {object} Row
 * @property {number} line The line that it is, or that it goes with.
 * @property {string} [text] If it is not the line itself.
 * @property {string} [classes]
 * @property {Fold} [fold]
 *
 * @typedef {object} Content
 * @property {string} id
 * @property {string} title
 * @property {string[]} lines
 * @property {Fold[]} folds
 * @property {number} gutterWidth In characters.
 * @property {(line: number) => {text: string, share: number}} gutter
 * @property {(line: number) => string} styles A letter for each unit of the line.
 * @property {(open: Set<Fold>, columns: number, showsNotes: boolean) => Row[]} rows
 * @property {(line: number) => Choice | undefined} choiceAt
 * @property {(choice: Choice) => {kinship: Uint8Array, best: number}} counterparts
 */

/** How closely a line goes with what is chosen. */
export const OWN = 2;
export const INSIDE = 1;

const { places, procedures } = data.outline;

/** Each group of a pattern is named after the style that it gives. */
const SYNTAXES = {
  ir: /(?<m>\/\/ ──.*)|(?<s>"(?:[^"\\]|\\.)*")|(?<k>\b(?:procedure|if|then|else|count|for|step|until|while|repeat|arrays|goto|call|invoke|fault|vector|cold|thunk|pointer|value|closure)\b)|(?<t>\b(?:integer|real|Boolean|array|label|string)\b)|[A-Za-z_][\w.']*|(?<n>\d[\d.]*(?:e-?\d+)?|\?)/g,
  llvm: /(?<m>; ──.*)|(?<c>;.*|, (?:align \d|!).*)|(?<l>^\S+:)|(?<v>[%@](?:"[^"]*"|[-\w$.]+))|(?<s>c?"[^"]*")|(?<t><\d+ x \w+>|\b(?:i\d+|double|float|ptr|void|label)\b)|(?<k>[a-z_]\w*)|(?<n>-?\d[\w.+-]*)/g,
  asm: /(?<m>(?:#|\/\/) ──.*)|(?<c>(?:# |\/\/).*|^\s+\..*)|(?<l>^\S+:)|(?<k>^\s+[\w.]+)|(?<v>%\w+)|[.A-Za-z_][\w.@]*|(?<n>[$#]?-?\d\w*)/g,
};

/**
 * @param {string} text
 * @param {RegExp} pattern
 */
function stylesOf(text, pattern) {
  let styles = "";
  for (const match of text.matchAll(pattern)) {
    const [style] = Object.entries(match.groups ?? {}).find(([, found]) => found !== undefined) ?? "-";
    styles = styles.padEnd(match.index, "-") + style.repeat(match[0].length);
  }
  return styles;
}

/**
 * @param {Place} place
 * @param {Choice} choice
 */
function kinshipOf(place, { kind, id }) {
  return place[kind][0] === id ? OWN : place[kind].includes(id) ? INSIDE : 0;
}

/**
 * Among counterparts, the one to show first is the one that takes the time, or that looks as if it would.
 * @param {Place} place
 * @param {Choice} choice
 */
function interestOf(place, choice) {
  const look = Number(place.isVector) - 4 * Number(place.isRemainder) - 20 * Number(place.isCold);
  return (place === choice.place ? 1e6 : 0) + 1e3 * place.share + 50 * kinshipOf(place, choice) + place.loops.length + look;
}

/**
 * @param {string} text
 * @param {number} columns
 */
function wrapped(text, columns) {
  const lines = [""];
  for (const word of text.split(" ")) {
    if (lines[lines.length - 1] && lines[lines.length - 1].length + word.length > columns) lines.push("");
    lines[lines.length - 1] += `${word} `;
  }
  return lines;
}

/** @returns {Content} */
export function sourceContent() {
  const notes = Map.groupBy(data.notes, (note) => note.line);
  const digits = String(sourceLines.length).length;

  /** @type {(line: number, columns: number) => Row[]} */
  const noteRows = (line, columns) => {
    const indent = " ".repeat(Math.min(Math.max(sourceLines[line].text.search(/\S/), 0), columns / 4));
    /** @type {(text: string, lead: string, classes: string) => Row[]} */
    const rows = (text, lead, classes) =>
      wrapped(text, Math.max(columns - indent.length - 3, 20)).map((words, index) => {
        return { line, classes, text: `${indent}${index ? " " : lead} ${words}` };
      });
    return (notes.get(line) ?? []).flatMap(({ message, outcome, help }) => [
      ...rows(message, "└", `note ${toneOf(outcome)}`),
      ...(help ? rows(`help: ${help}`, " ", "help") : []),
    ]);
  };

  return {
    id: "source",
    title: "Source",
    lines: sourceLines.map((line) => line.text),
    folds: [],
    gutterWidth: digits + (data.profile ? 7 : 1),
    gutter(line) {
      const share = lineShares.get(line)?.own ?? 0;
      return { share, text: `${share ? percent(share) : ""} ${String(sourceLines[line].number).padStart(digits)}` };
    },
    styles: (line) => sourceLines[line].styles,
    rows: (_, columns, showsNotes) =>
      sourceLines.flatMap(({ file, number }, line) => [
        ...(number === 1 && data.files.length > 1 ? [{ line, text: file, classes: "file" }] : []),
        { line },
        ...(showsNotes && notes.has(line) ? noteRows(line, columns) : []),
      ]),
    choiceAt: (line) => ({ kind: "lines", id: line, line }),
    counterparts(choice) {
      const kinship = new Uint8Array(sourceLines.length);
      const isWhole = (/** @type {Place} */ place) => choice.kind !== "lines" && kinshipOf(place, choice);
      for (const place of places.filter(isWhole)) kinship[place.lines[0]] = INSIDE;
      for (const line of choice.place?.lines ?? []) kinship[line] = INSIDE;
      kinship[choice.line] = OWN;
      return { kinship, best: choice.line };
    },
  };
}

/**
 * A twin's code knows nothing of our source, but its function may be named like the procedure or a caller.
 * @param {string[]} lines
 * @param {Choice} choice
 */
function namesake(lines, choice) {
  const place = choice.place ?? places.find((it) => kinshipOf(it, choice) === OWN);
  const titles = (place?.procedures ?? []).map((id) => procedures.find((it) => it.id === id)?.title.toLowerCase());
  const names = titles.flatMap((title) => (title === "program" ? ["MAIN", "QQmain", "main"] : [title]));
  const headings = lines.flatMap((text, line) => (/^[^\s.]\S*:/.test(text) ? [{ line, words: text.split(/_MOD_|[_.:]|P(?=[a-z])/) }] : []));
  return names.map((it) => headings.find(({ words }) => it && words.includes(it))).find(Boolean)?.line ?? -1;
}

/**
 * @param {Code} code
 * @returns {Content}
 */
export function codeContent(code) {
  const lines = code.text.replace(/^\t(?:(\S+)\t)?/gm, (_, operation) => `  ${operation ? `${operation} `.padEnd(11) : ""}`).split("\n");
  const isTwin = code.id === "twin";
  /** @type {(line: number) => Place | undefined} */
  const placeAt = (line) => places[code.places[line]];

  return {
    id: code.id,
    title: code.title,
    lines,
    folds: code.folds,
    gutterWidth: isTwin ? 1 : String(sourceLines.length).length + 1,
    gutter(line) {
      const place = placeAt(line);
      return { share: place?.share ?? 0, text: String(sourceLines[place?.lines[0] ?? -1]?.number ?? "") };
    },
    styles: (line) => stylesOf(lines[line], SYNTAXES[code.syntax]),
    rows(open) {
      /** @type {Row[]} */
      const rows = [];
      let line = 0;
      for (const fold of code.folds) {
        for (; line < fold.start; line++) rows.push({ line });
        const text = `${open.has(fold) ? "▾" : "▸"} ${fold.title}, ${fold.end - fold.start} lines`;
        rows.push({ line, fold, text, classes: "fold" });
        if (!open.has(fold)) line = fold.end;
      }
      for (; line < lines.length; line++) rows.push({ line });
      return rows;
    },
    choiceAt(line) {
      const place = placeAt(line);
      return place?.lines.length ? { kind: "lines", id: place.lines[0], line: place.lines[0], place } : undefined;
    },
    counterparts(choice) {
      const kinship = new Uint8Array(lines.length);
      if (isTwin) return { kinship, best: namesake(lines, choice) };
      const kinships = places.map((place) => kinshipOf(place, choice));
      let [best, most] = [-1, -Infinity];
      for (let line = 0; line < lines.length; line++) {
        kinship[line] = kinships[code.places[line]] ?? 0;
        const interest = kinship[line] ? interestOf(places[code.places[line]], choice) : most;
        if (interest > most) [best, most] = [line, interest];
      }
      return { kinship, best };
    },
  };
}
