// The section that shows how the data were read.
/** @import { Column, Notice, Preview } from "./protocol.js" */
/** @import { Apply } from "./notices.js" */
import { find, findAll, make } from "./dom.js";
import { noticeElement } from "./notices.js";

const mostColumns = 100;

/** @type {Notice[]} */
let shown = [];

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {Column[]} columns */
function tableOf(columns) {
  /** @type {(tag: "th" | "td", column: Column, text?: string) => HTMLElement} */
  const cell = (tag, column, text = "") => make(tag, { className: column.isAnalysed ? "analysed" : "" }, [text]);
  const rows = columns[0]?.cells.map((_, row) => make("tr", {}, columns.map((column) => cell("td", column, column.cells[row]))));
  const headings = make("tr", {}, columns.map((column) => cell("th", column, column.name)));
  return make("table", {}, [make("thead", {}, [headings]), make("tbody", {}, rows)]);
}

/** @param {Preview} preview */
function summaryOf({ columns, rowCount, refusal }) {
  if (refusal !== undefined) {
    return "It cannot be used as it stands.";
  }
  const analysed = columns.filter((column) => column.isAnalysed);
  const subject = analysed.length === 1 ? `“${analysed[0]?.name}”` : `the ${analysed.length} shaded columns`;
  const cut = columns.length > mostColumns ? ` Only the first ${mostColumns} are shown.` : "";
  return `${counted(rowCount, "row")} and ${counted(columns.length, "column")}.${cut} To be analysed: ${subject}.`;
}

/** @param {string} name The name of data that are yet to be read. */
export function clearPreview(name) {
  shown = [];
  find("#preview").hidden = false;
  find("#preview-title").replaceChildren("How ", make("bdi", {}, [name]), " was read");
  find("#preview-summary").textContent = "It has not been read yet.";
  find("#preview-table").hidden = true;
  find("#preview-notices").replaceChildren();
}

/**
 * @param {Preview} preview
 * @param {Apply} apply
 */
export function showPreview(preview, apply) {
  const { columns, notices, refusal } = preview;
  shown = refusal === undefined ? notices : [refusal, ...notices];
  find("#preview-summary").textContent = summaryOf(preview);
  const scroller = find("#preview-table");
  scroller.hidden = columns.length === 0;
  scroller.replaceChildren(tableOf(columns.slice(0, mostColumns)));
  const [first] = findAll(".analysed", HTMLElement, scroller);
  scroller.scrollLeft = first === undefined ? 0 : first.offsetLeft + first.offsetWidth - scroller.clientWidth;
  find("#preview-notices").replaceChildren(...shown.map((notice) => noticeElement(notice, apply)));
}

/** @param {Notice} notice */
export function isInPreview(notice) {
  return shown.some(({ text }) => text === notice.text);
}
