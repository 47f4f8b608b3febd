// The form as the tool's options. A control's name is its option, and two of one name give COLUMN=CODES. In the markup:
//   data-reads     holds the options that change how the data are read
//   data-derived   holds those that ask for figures of the fitted law
//   data-question  holds those of one question alone
//   data-columns   is a list of the table's columns
//   data-switches  is a list of options that exclude each other
//   data-list      takes several values, with semicolons between them
/** @import { Catalogue, Choice, Preview, Question, Remedy } from "./protocol.js" */
import { find, findAll } from "./dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

export const form = find("#options", HTMLFormElement);
const questions = /** @type {RadioNodeList} */ (form.elements.namedItem("question"));
const switches = find("[data-switches]", HTMLSelectElement);
const controls = [
  ...findAll("select[name]", HTMLSelectElement, form),
  ...findAll("input:not([type=radio])", HTMLInputElement, form),
];

/** @param {string} option */
function controlsOf(option) {
  return controls.filter((control) => control.name === option);
}

/**
 * @param {Control} control
 * @returns {control is HTMLInputElement & { type: "checkbox" }}
 */
function isCheckbox(control) {
  return control.type === "checkbox";
}

/** @param {string} option */
function isSwitchInList(option) {
  return [...switches.options].some((choice) => choice.value === option);
}

/**
 * @param {string} option
 * @returns {string[] | null} Null if the option is not given.
 */
function valuesOf(option) {
  const [control, codes] = controlsOf(option);
  if (control === undefined) {
    return switches.value === option ? [] : null;
  }
  if (isCheckbox(control)) {
    return control.checked ? [control.value].filter(Boolean) : null;
  }
  const parts = "list" in control.dataset ? control.value.split(";") : [control.value];
  const values = parts.map((part) => part.trim()).filter(Boolean);
  if (control.disabled || values.length === 0 || codes?.value === "") {
    return null;
  }
  return codes === undefined ? values : [`${control.value}=${codes.value}`];
}

/** @param {Control[]} among */
function optionsOf(among) {
  /** @type {Question["options"]} */
  const options = {};
  for (const control of among) {
    const option = control === switches ? switches.value : control.name;
    const values = option === "" ? null : valuesOf(option);
    if (values !== null) {
      options[option] = values;
    }
  }
  return options;
}

/** @param {Control} control */
function labelOf(control) {
  const label = control.closest("label")?.querySelector("span") ?? control.closest("fieldset")?.querySelector("legend");
  return label?.textContent ?? "";
}

/** What messages call each option, and each choice that has words of its own. */
export const labels = Object.fromEntries([
  ["job compare", "Which distribution fits?"],
  ["job test", "Does this family fit?"],
  ...controls.map((control) => [control.name, labelOf(control)]),
  ...controls.filter(isCheckbox).map((box) => [`${box.name} ${box.value}`, labelOf(box)]),
  ...[...switches.options].slice(1).map((choice) => [choice.value, `${labelOf(switches)}: ${choice.text}`]),
]);

/** @returns {Pick<Question, "job" | "options">} The options that a preview depends on. */
export function reading() {
  return { job: "compare", options: optionsOf(controls.filter((control) => control.closest("[data-reads]"))) };
}

/** @returns {Pick<Question, "job" | "options">} */
export function analysis() {
  const { family = ["normal"], ...options } = optionsOf([...controls, switches]);
  if (questions.value === "compare") {
    return { job: "compare", options };
  }

  // The tool's test gives no quantiles or shares, but a comparison of one family gives them with the same test.
  const asksFigures = controls.some((control) => control.closest("[data-derived]") && control.name in options);
  return asksFigures
    ? { job: "compare", options: { ...options, families: family } }
    : { job: "test", options: { ...options, family } };
}

/** Shows, enables and marks the controls to suit each other. */
export function tidy() {
  for (const field of findAll("[data-question]", HTMLElement, form)) {
    field.hidden = field.dataset.question !== questions.value;
  }
  for (const control of controls) {
    control.disabled = control.closest("[data-question][hidden]") !== null;
    const [column, codes] = controlsOf(control.name);
    if (column !== undefined && codes !== undefined) {
      column.required = codes.value !== "";
      codes.required = column.value !== "";
    }
  }
  find("[name=column]", HTMLSelectElement).disabled = valuesOf("lower") !== null || valuesOf("upper") !== null;
  for (const fold of findAll("details", HTMLDetailsElement, form)) {
    const given = optionsOf([...controls, switches].filter((control) => fold.contains(control)));
    fold.classList.toggle("in-use", Object.keys(given).length > 0);
  }
}

/** @param {string} question */
export function reset(question) {
  form.reset();
  questions.value = question;
  for (const list of findAll("[data-columns], [name=sheet]", HTMLSelectElement, form)) {
    list.length = 1;
  }
  find("#sheet-field").hidden = true;
  tidy();
}

/**
 * @param {Control} control
 * @param {string} value
 */
function enter(control, value) {
  if (isCheckbox(control)) {
    control.checked = true;
  } else if (control instanceof HTMLInputElement) {
    control.value = "list" in control.dataset && control.value !== "" ? `${control.value}; ${value}` : value;
  } else {
    // A remedy gives a column by its name, and an example does so before the list is filled.
    const choice = [...control.options].find((each) => each.value === value || each.text === value);
    const chosen = choice ?? control.appendChild(new Option(value, value));
    chosen.selected = true;
  }
}

/** @param {Remedy} remedy */
export function apply({ option, value }) {
  const [control, codes] = controlsOf(option);
  const text = value ?? "";
  if (control === undefined) {
    switches.value = option;
  } else if (codes === undefined) {
    enter(control, text);
  } else {
    const split = text.lastIndexOf("=");
    enter(control, text.slice(0, split));
    enter(codes, text.slice(split + 1));
  }
  tidy();
}

/**
 * What the form can do about a remedy: apply it, or show the control in which the user must choose.
 * @param {Remedy} remedy
 * @returns {"apply" | "show" | null}
 */
export function useOf({ option, value }) {
  const [control] = controlsOf(option);
  const given = valuesOf(option);
  if (control === undefined ? isSwitchInList(option) : isCheckbox(control)) {
    return given === null ? "apply" : null;
  }
  if (control === undefined || control.disabled) {
    return null;
  }
  if (value === null) {
    return "show";
  }
  return given?.includes(value) ? null : "apply";
}

/**
 * Unfolds an option's control, and moves the focus to it.
 * @param {string} option
 */
export function show(option) {
  const [control] = controlsOf(option);
  control?.closest("details")?.setAttribute("open", "");
  control?.focus();
}

/**
 * @param {HTMLSelectElement} list
 * @param {Choice[]} choices
 * @returns {boolean} Whether what was chosen is gone.
 */
function offer(list, choices) {
  const chosen = list.value;
  const offered = [...list.options].slice(1).map((each) => [each.value, each.textContent]);

  // Refilling a list would close it under the user's hand.
  if (JSON.stringify(offered) !== JSON.stringify(choices.map(({ key, name }) => [key, name]))) {
    list.length = 1;
    list.append(...choices.map(({ key, name }) => new Option(name, key, false, key === chosen)));
  }
  return list.value !== chosen;
}

/**
 * Fills the lists of sheets and columns.
 * @param {Preview} preview
 * @returns {boolean} Whether a column that was chosen is gone, so that the preview is out of date.
 */
export function offerTable({ sheets, columns }) {
  if (sheets.length > 1) {
    offer(find("[name=sheet]", HTMLSelectElement), sheets);
    find("#sheet-field").hidden = false;
  }
  const lists = columns.length > 0 ? findAll("[data-columns]", HTMLSelectElement, form) : [];
  const lost = lists.map((list) => offer(list, columns));
  tidy();
  return lost.includes(true);
}

/** @param {Catalogue["families"]} families */
export function offerFamilies(families) {
  const list = find("[name=family]", HTMLSelectElement);
  const chosen = list.value;
  for (const stray of findAll(":scope > option:not([value=''])", HTMLOptionElement, list)) {
    stray.remove();
  }
  for (const group of findAll("optgroup", HTMLOptGroupElement, list)) {
    const names = families.filter((family) => family.kind === group.dataset.kind).map((family) => family.name);
    group.replaceChildren(...names.sort().map((name) => new Option(name, name, false, name === chosen)));
  }
}

form.addEventListener("input", tidy);

// The browser cannot point at a control that is folded away.
form.addEventListener("invalid", (event) => {
  /** @type {Control} */ (event.target).closest("details")?.setAttribute("open", "");
}, { capture: true });
