// The course of a visit: data arrive, are previewed, and are analysed. All reading, statistics and reporting are the C#'s.
/** @import { Preview, Question, Remedy } from "./protocol.js" */
/** @import { Data } from "./data.js" */
/** @import { Activity } from "./engine.js" */
import { acceptData, showDataProblem } from "./data.js";
import { announce, find } from "./dom.js";
import { Engine, Stopped } from "./engine.js";
import * as form from "./form.js";
import { noticeElement, problem } from "./notices.js";
import { clearPreview, isInPreview, showPreview } from "./preview.js";
import { clearResult, showHint, showResult, showVerdict } from "./result.js";

const stageNames = { start: "Loading Goodfit", reading: "Reading the data", analysis: "Fitting and testing", plots: "Drawing" };

/** @type {Data} */
let data;
/** Whether it is settled what to analyse in these data. Until then, only a lone sample is analysed unasked. */
let isAsked = false;
/** The options of the preview and of the answer that are on show, as JSON. */
const onShow = { reading: "", analysis: "" };

find("#unstarted").remove();
const engine = new Engine({
  onReady({ version, families }) {
    find("#version").textContent = version;
    form.offerFamilies(families);
  },
  onActivity: showActivity,
  onVerdict: showVerdict,
  onUnable: showDataProblem,
});

/** @param {Activity | null} activity */
function showActivity(activity) {
  const bar = find("#activity");
  if (activity === null && bar.contains(document.activeElement)) {
    find("#analyse").focus();
  }
  bar.hidden = activity === null;
  find("#stage").textContent = activity && stageNames[activity.stage];
  if (activity?.share === undefined) {
    find("#progress").removeAttribute("value");
  } else {
    find("#progress", HTMLProgressElement).value = activity.share;
  }
}

/**
 * @param {Pick<Question, "job" | "options">} asked
 * @returns {Question}
 */
function questionOf(asked) {
  return { ...asked, labels: form.labels, file: data.name, needs: data.needs };
}

function markStale() {
  find("#stale").hidden = onShow.analysis === JSON.stringify(form.analysis());
}

/**
 * Takes the user to what has arrived, unless they have gone on to change an option.
 * @param {string} selector
 * @param {Element | null} origin What had the focus when the work began.
 */
function lead(selector, origin) {
  if (![origin, document.body, find("#analyse")].includes(document.activeElement)) {
    return;
  }
  const heading = find(selector);
  heading.focus({ preventScroll: true });

  // A warning above the answer stays in view, with its remedy.
  const warning = selector === "#result-title" ? document.querySelector("#preview-notices .warning") : null;
  const { top } = heading.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) {
    (warning ?? heading.closest("section"))?.scrollIntoView();
  }
}

/** @returns {Promise<Preview>} */
async function read() {
  const asked = form.reading();
  const preview = await engine.ask("Preview", questionOf(asked), data.bytes);
  if (form.offerTable(preview)) {
    return read();
  }
  onShow.reading = JSON.stringify(asked);
  showPreview(preview, applyRemedies);
  return preview;
}

async function analyse() {
  const asked = form.analysis();
  const origin = document.activeElement;
  announce("Analysing.");
  showHint("It will appear here.");
  const reply = await engine.ask("Analyse", questionOf(asked), data.bytes);
  if ("refusal" in reply) {
    clearResult("", [noticeElement(reply.refusal, applyRemedies)]);
    announce(reply.refusal.text);
  } else {
    onShow.analysis = JSON.stringify(asked);
    markStale();
    const notices = reply.notices.filter((notice) => !isInPreview(notice));
    await showResult(reply, data, notices.map((notice) => noticeElement(notice, applyRemedies)));
  }
  lead("#result-title", origin);
}

async function readAndAnalyse() {
  const origin = document.activeElement;
  const { columns, refusal } = await read();
  const count = "lower" in form.reading().options ? 1 : columns.filter((column) => column.isAnalysed).length;
  if (refusal !== undefined) {
    clearResult("There is no answer until the data can be read.");
    lead("#preview-title", origin);
  } else if (isAsked || count === 1) {
    await analyse();
  } else {
    const advice = `There are ${count} columns of numbers. Choose one, or keep them all, and press Analyse.`;
    clearResult(advice);
    announce(advice);
    form.show("column");
  }
}

/** @param {() => Promise<unknown>} work */
async function attempt(work) {
  const origin = document.activeElement;
  showDataProblem("");
  try {
    await work();
  } catch (failure) {
    if (failure instanceof Stopped) {
      return;
    }
    const { message } = /** @type {Error} */ (failure);
    clearResult("", [noticeElement(problem(message), applyRemedies)]);
    announce(message);
    lead("#result-title", origin);
  }
}

/** @param {Remedy[]} remedies */
function applyRemedies(remedies) {
  if (engine.isAnalysing) {
    engine.stop();
  }
  remedies.forEach(form.apply);
  markStale();
  attempt(readAndAnalyse);
}

form.form.addEventListener("change", (event) => {
  markStale();
  if (/** @type {Element} */ (event.target).closest("[data-reads]")) {
    attempt(read);
  }
});

form.form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (engine.isAnalysing) {
    engine.stop();
  }
  const isRead = onShow.reading === JSON.stringify(form.reading());
  isAsked = true;
  attempt(isRead ? analyse : readAndAnalyse);
});

find("#cancel").addEventListener("click", () => {
  engine.stop();
  announce("Cancelled.");
  showHint("Cancelled. Your data and options are kept.");
});

acceptData((arrived) => {
  engine.stop();
  data = arrived;
  isAsked = data.preset !== undefined;
  Object.assign(onShow, { reading: "", analysis: "" });
  form.reset(data.preset?.question ?? "compare");
  data.preset?.options.forEach(form.apply);
  form.form.hidden = false;
  find("#example-list", HTMLDetailsElement).open = false;
  document.body.classList.add("has-data");
  clearPreview(data.name);
  clearResult("It will appear here.");
  attempt(readAndAnalyse);
});
