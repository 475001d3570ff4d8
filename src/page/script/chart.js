// The comparison with the twins: a bar for each program's time, and a whisker from its least to its most.

import { element, prose } from "./dom.js";

/** @import { Comparison, Timing } from "./data.js" */

/** @param {number} seconds */
function duration(seconds) {
  return seconds < 0.9995 ? `${(seconds * 1e3).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`;
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 */
function shape(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/**
 * @param {Timing} timing
 * @param {number} longest
 * @param {boolean} isOurs
 */
function bar({ seconds, samples }, longest, isOurs) {
  const [least, most] = [Math.min(...samples), Math.max(...samples)];
  const x = (/** @type {number} */ time) => `${(100 * time) / longest}%`;
  const label = `${duration(seconds)}, from ${duration(least)} to ${duration(most)}`;
  const svg = shape("svg", { role: "img", "aria-label": label, class: isOurs ? "ours" : "theirs" });
  svg.append(shape("rect", { width: x(seconds), height: "100%", rx: "2" }), shape("line", { x1: x(least), x2: x(most), y1: "50%", y2: "50%" }));
  return svg;
}

/**
 * @param {HTMLElement} details
 * @param {Comparison} comparison
 */
export function buildChart(details, { agree, programs, inputs, conclusions, agreement, notes }) {
  details.hidden = false;
  if (!agree) {
    details.append(element("summary", "bad", "The twin's output is not the program's"), element("pre", "", agreement));
    return;
  }
  details.append(element("summary", "", ...prose(inputs.length === 1 ? conclusions[0] : "The comparison with the twin")));
  for (const [index, { input, times }] of inputs.entries()) {
    const figure = element("figure");
    if (inputs.length > 1) figure.append(element("figcaption", "", `${input}: `, ...prose(conclusions[index])));
    const longest = Math.max(...times.flatMap((timing) => timing.samples));
    for (const [at, timing] of times.entries()) {
      const figures = [duration(timing.seconds), `${(timing.peak_bytes / 1e6).toFixed(1)} MB`, `compiled in ${duration(programs[at].compile_seconds)}`];
      figure.append(element("span", "", timing.compiler), bar(timing, longest, at === 0));
      figure.append(...figures.map((text) => element("span", "", text)), element("code", "", programs[at].flags.join(" ")));
    }
    details.append(figure);
  }
  details.append(element("p", "", [agreement, ...notes.map((note) => `Note: ${note}.`)].join(" ")));
}
