// The section with the report and its downloads.
/** @import { Answer } from "./protocol.js" */
/** @import { Data } from "./data.js" */
import { announce, find, make } from "./dom.js";

const longestStem = 60;

/** @type {string[]} */
const blobUrls = [];

/**
 * @param {BlobPart} content
 * @param {string} type
 */
function urlOf(content, type) {
  const url = URL.createObjectURL(new Blob([content], { type }));
  blobUrls.push(url);
  return url;
}

/**
 * A file's name without its extension, in letters, digits and hyphens.
 * @param {string} name
 */
function stemOf(name) {
  const words = name.replace(/\.\w+(\.gz)?$/, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["data"];
  return [...words.join("-")].slice(0, longestStem).join("");
}

/**
 * The report in a frame that can run no script, and that grows to its content.
 * @param {string} url
 * @returns {Promise<string>} The report's first conclusion, once it is shown.
 */
function showReport(url) {
  const frame = make("iframe", { title: "The report", src: url });
  frame.sandbox.add("allow-same-origin");
  find("#report").replaceChildren(frame);
  return new Promise((resolve) => frame.addEventListener("load", () => {
    const report = frame.contentDocument?.documentElement;
    if (report !== undefined) {
      const fit = () => frame.style.setProperty("height", `${Math.ceil(report.getBoundingClientRect().height)}px`);
      fit();
      new ResizeObserver(fit).observe(report);
      report.addEventListener("dragenter", (event) => {
        document.body.classList.toggle("dropping", event.dataTransfer?.types.includes("Files"));
      });
    }
    resolve(report?.querySelector(".verdict strong")?.textContent ?? "");
  }, { once: true }));
}

/**
 * Takes the answer away.
 * @param {string} hint What to say in its place.
 * @param {HTMLElement[]} notices
 */
export function clearResult(hint, notices = []) {
  blobUrls.splice(0).forEach((url) => URL.revokeObjectURL(url));
  find("#result").hidden = false;
  find("#answer").hidden = true;
  find("#downloads").hidden = true;
  find("#report").replaceChildren();
  find("#early-verdict").textContent = "";
  find("#result-hint").textContent = hint;
  find("#result-notices").replaceChildren(...notices);
}

/**
 * Says something in place of the answer, unless there is one.
 * @param {string} hint
 */
export function showHint(hint) {
  if (find("#answer").hidden) {
    clearResult(hint);
  }
}

/**
 * Gives the verdict while its report is drawn. An earlier answer stays until then, so that the page does not jump.
 * @param {string} text
 */
export function showVerdict(text) {
  if (find("#answer").hidden) {
    clearResult("The report is being drawn.");
    find("#early-verdict").textContent = text;
  }
}

/**
 * @param {Answer} answer
 * @param {Data} data
 * @param {HTMLElement[]} notices
 */
export async function showResult({ html, csv, command, plots }, data, notices) {
  clearResult("", notices);
  const stem = stemOf(data.name);
  const reportUrl = urlOf(html, "text/html;charset=utf-8");
  Object.assign(find("#save-report"), { href: reportUrl, download: `${stem}-report.html` });

  // Without a byte-order mark, Excel takes a CSV file for the computer's legacy encoding.
  Object.assign(find("#save-figures"), { href: urlOf(`\uFEFF${csv}`, "text/csv"), download: `${stem}-figures.csv` });
  const dataUrl = urlOf(data.bytes, "application/octet-stream");
  Object.assign(find("#save-data"), { href: dataUrl, download: data.name, textContent: data.name });
  const links = plots.map(({ name, svg }) => make("a", { href: urlOf(svg, "image/svg+xml"), download: `${name}.svg` }, [name]));
  find("#plots").replaceChildren(...links.map((link) => make("li", {}, [link])));
  find("#command").textContent = command;
  find("#answer").hidden = false;
  find("#downloads").hidden = false;
  announce(`The report is ready. ${await showReport(reportUrl)}`);
}

// Only a page on HTTPS or localhost may write to the clipboard. Elsewhere the selection is left for the user to copy.
find("#copy").addEventListener("click", async () => {
  const command = find("#command");
  getSelection()?.selectAllChildren(command);
  try {
    await navigator.clipboard.writeText(command.textContent ?? "");
    announce("Copied.");
  } catch {
    announce("The command is selected. Copy it with the keyboard.");
  }
});
