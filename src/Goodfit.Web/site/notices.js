// Notes, warnings and refusals, each with buttons for its remedies.
/** @import { Notice, Remedy } from "./protocol.js" */
import { make } from "./dom.js";
import * as form from "./form.js";

/** @typedef {(remedies: Remedy[]) => void} Apply */

/** @param {Remedy} remedy */
function nameOf({ option, value }) {
  const label = form.labels[option];
  return form.labels[`${option} ${value}`] ?? (value === null ? label : `${label}: ${value}`);
}

/**
 * A notice's remedies are alternatives, but for the two ends of an interval, which only work together.
 * @param {Remedy[]} remedies
 */
function alternatives(remedies) {
  const ends = remedies.filter(({ option, value }) => value !== null && ["lower", "upper"].includes(option));
  const others = remedies.filter((remedy) => !ends.includes(remedy)).map((remedy) => [remedy]);
  return ends.length > 0 ? [ends, ...others] : others;
}

/**
 * @param {Remedy[]} remedies
 * @param {Apply} apply
 */
function buttonFor(remedies, apply) {
  const [first] = remedies;
  const name = remedies.map(nameOf).join("” and “");
  switch (first && form.useOf(first)) {
    case "apply":
      return [make("button", { type: "button", className: "remedy", onclick: () => apply(remedies) }, [`Apply “${name}”`])];
    case "show":
      return [make("button", { type: "button", onclick: () => form.show(first?.option ?? "") }, [`Go to “${name}”`])];
    default:
      return [];
  }
}

/**
 * @param {Notice} notice
 * @param {Apply} apply
 */
export function noticeElement({ text, isWarning, remedies }, apply) {
  const buttons = alternatives(remedies).flatMap((together) => buttonFor(together, apply));
  const distinct = new Map(buttons.map((button) => [button.textContent, button]));
  return make("div", { className: isWarning ? "notice warning" : "notice" }, [make("p", {}, [text]), ...distinct.values()]);
}

/**
 * A failure as a notice.
 * @param {string} text
 * @returns {Notice}
 */
export function problem(text) {
  return { text, isWarning: true, remedies: [] };
}
