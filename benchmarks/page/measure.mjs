// Times first visits to the page against the native tool. run.sh gives the arguments.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch, serve } from "../../tests/page/hosting.js";

const [site, native, file, runs] = process.argv.slice(2);
const timeToFindFile = 5000;
const server = await serve(site);
const browser = await launch();

function median(values) {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}

function timeTool(...more) {
  const start = performance.now();
  const output = execFileSync(native, ["compare", file, "--threads", "1", ...more], { encoding: "utf8", stdio: "pipe" });
  return { time: performance.now() - start, family: output.match(/^ +(\S+) .* recommended$/m)[1] };
}

// Runs in the page. Its clock starts with the navigation.
function watch() {
  const times = {};
  window.times = times;
  document.addEventListener("change", () => { times.chosen ??= performance.now(); }, { capture: true });
  new MutationObserver(() => {
    if (document.querySelector("#version")?.textContent) {
      times.ready ??= performance.now();
    }
    if (document.querySelector("#early-verdict")?.textContent) {
      times.verdict ??= performance.now();
    }
    if (document.querySelector("#announcement")?.textContent.startsWith("The report is ready")) {
      times.report ??= performance.now();
    }
  }).observe(document, { childList: true, subtree: true });
}

/** A first visit, with empty caches. The file is chosen as soon as the page has loaded, or after a pause. */
async function visit(pause, family) {
  const page = await browser.newPage();
  await page.addInitScript(watch);
  server.requests.length = 0;
  await page.goto(server.url);
  await page.waitForTimeout(pause);
  await page.setInputFiles("#file", file);
  await page.waitForFunction(() => window.times.report, null, { polling: 100, timeout: 300_000 });
  assert.match(await page.frameLocator("iframe").locator(".verdict").textContent(), new RegExp(family));
  const times = await page.evaluate(() => window.times);
  await page.context().close();
  return times;
}

// The runs take turns, so that a change in the machine's load falls on all of them.
const rounds = [];
for (let round = 0; round < Number(runs); round++) {
  const tool = timeTool();
  const withReport = timeTool("--report", `${file}.html`);
  const atOnce = await visit(0, tool.family);
  const later = await visit(timeToFindFile, tool.family);
  rounds.push({
    "native tool, one thread": tool.time,
    "native tool, one thread, with --report": withReport.time,
    "page, from opening to a ready runtime": later.ready,
    "verdict, from choosing the file 5 s after opening": later.verdict - later.chosen,
    "verdict, from a runtime that has just started": atOnce.verdict - atOnce.ready,
    "verdict, from opening, with the file chosen at once": atOnce.verdict,
    "report, from choosing the file 5 s after opening": later.report - later.chosen,
    "report, from a runtime that has just started": atOnce.report - atOnce.ready,
    "report, from opening, with the file chosen at once": atOnce.report,
  });
}

const fetched = server.requests.map((path) => join(site, path.slice(server.base.length) || "index.html"));
const files = [...new Set(fetched)].map((path) => readFileSync(path));
const megabytes = (sizeOf) => (files.reduce((sum, content) => sum + sizeOf(content), 0) / 1e6).toFixed(2);
console.log(`${cpus()[0].model}, cores: ${availableParallelism()}, Chromium ${browser.version()}, median of ${runs} runs`);
console.log(`download with gzip: ${megabytes((content) => Math.min(content.length, gzipSync(content).length))} MB`);
console.log(`download from a server that compresses nothing: ${megabytes((content) => content.length)} MB`);
const [yardstick] = Object.keys(rounds[0]);
for (const name of Object.keys(rounds[0])) {
  const time = median(rounds.map((round) => round[name]));
  const ratio = time / median(rounds.map((round) => round[yardstick]));
  console.log(`${name.padEnd(54)}${time.toFixed(0).padStart(7)} ms${ratio.toFixed(1).padStart(7)} times`);
}
await browser.close();
server.close();
