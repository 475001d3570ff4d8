// What the compiler has put into the page. The lines of all the files are numbered as one run, from 0.

/**
 * @typedef {{name: string, text: string, styles: string}} SourceFile With a letter of style for each unit of text.
 * @typedef {{line: number, topic: string, outcome: string, message: string, help: string | null}} Note
 *
 * @typedef {object} Place What some lines of code are for. Each list starts with the innermost.
 * @property {number[]} lines Its own, and those from which it was inlined.
 * @property {number[]} procedures
 * @property {number[]} loops
 * @property {string} part
 * @property {boolean} isCold
 * @property {boolean} isRemainder
 * @property {boolean} isVector
 * @property {number} share
 *
 * @typedef {{id: number, title: string, line: number, tags: string[], own: number, total: number}} Entry
 * @typedef {Entry & {loops: (Entry & {depth: number})[]}} Procedure
 * @typedef {{start: number, end: number, title: string}} Fold
 *
 * @typedef {object} Code
 * @property {string} id
 * @property {string} title
 * @property {"ir" | "llvm" | "asm"} syntax
 * @property {string} text
 * @property {number[]} places For each line; -1 for none.
 * @property {Fold[]} folds In order.
 *
 * @typedef {{compiler: string, seconds: number, samples: number[], peak_bytes: number}} Timing
 * @typedef {object} Comparison
 * @property {boolean} agree
 * @property {number | null} ratio
 * @property {{flags: string[], compile_seconds: number}[]} programs
 * @property {{input: string | null, times: Timing[]}[]} inputs
 * @property {string[]} conclusions
 * @property {string} agreement
 * @property {string[]} notes
 *
 * @typedef {object} Data
 * @property {string} title
 * @property {string} flags
 * @property {SourceFile[]} files
 * @property {Note[]} notes
 * @property {{procedures: Procedure[], places: Place[]}} outline
 * @property {{summary: string, elsewhere: number, lines: {line: number, own: number, total: number}[]} | null} profile
 * @property {Comparison | null} comparison
 *
 * @typedef {object} Choice
 * @property {"lines" | "loops" | "procedures"} kind The list of a place in which to look for `id`.
 * @property {number} id
 * @property {number} line
 * @property {Place} [place] If it was chosen in a pane of code.
 */

/** @param {string} id */
function embedded(id) {
  return JSON.parse(document.getElementById(id)?.textContent ?? "");
}

/** @type {Data} */
export const data = embedded("data");
/** @type {Code[]} */
export const codes = embedded("code");

export const sourceLines = data.files.flatMap(({ name, text, styles }) => {
  let start = 0;
  return text.split("\n").map((line, index) => {
    start += line.length + 1;
    return { file: name, number: index + 1, text: line, styles: styles.slice(start - line.length - 1, start - 1) };
  });
});

export const lineShares = new Map(data.profile?.lines.map((share) => [share.line, share]));

/** @param {number} line */
export function nameOfLine(line) {
  return `${sourceLines[line].file}:${sourceLines[line].number}`;
}

/** @param {number} share */
export function percent(share) {
  return `${(100 * share).toFixed(share < 0.0995 ? 1 : 0)}%`;
}

/**
 * The class that colours an outcome of the optimizer.
 * @param {string} outcome
 */
export function toneOf(outcome) {
  const bad = ["thunk", "thunks", "scalar", "remains", "uncounted", "unstructured", "limited", "serial", "fallback", "library", "remainder"];
  const good = ["vectorized", "jammed", "interchanged", "distributed", "fused", "threaded", "transposed"];
  return bad.includes(outcome) ? "bad" : good.includes(outcome) ? "good" : "";
}
