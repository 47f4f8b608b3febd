// A visit to the page in GOODFIT_PAGE, as a user makes it, and its comparison with the tool in GOODFIT_TOOL.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, before } from "node:test";
import { launch, serve } from "./hosting.js";

export const site = process.env.GOODFIT_PAGE;
const patience = 180_000;
let browser;
let server;

before(async () => {
  browser = await launch();
  server = await serve(site);
});

after(async () => {
  await browser.close();
  server.close();
});

/** A file of the repository, as the page takes it. */
export function fileAt(path) {
  return fileOf(basename(path), readFileSync(new URL(`../../${path}`, import.meta.url)));
}

export function fileOf(name, content) {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
}

/** The cells of an example's column. */
export function cellsOf(example, index) {
  const [, ...rows] = fileAt(`examples/data/${example}`).buffer.toString().trim().split("\n");
  return rows.map((row) => row.split(",")[index]);
}

function recordsOf(csv) {
  const fieldsOf = (line) => [...`${line},`.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)].map(([, field]) => field);
  const [headings, ...rows] = csv.replace(/^\uFEFF/, "").trim().split(/\r?\n/).map(fieldsOf);
  return rows.map((row) => Object.fromEntries(headings.map((heading, index) => [heading, row[index]])));
}

const number = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/gi;

function assertClose(actual, expected, where) {
  const [ours, theirs] = [actual, expected].map((text) => (text.match(number) ?? []).map(Number));
  const areClose = ours.every((value, index) => Math.abs(value - theirs[index]) <= 1e-6 * Math.abs(theirs[index]));
  const isAlike = actual.replace(number, "#") === expected.replace(number, "#");
  assert.ok(isAlike && areClose, `${where}: the page has ${actual}, and the tool ${expected}`);
}

/** Requires the same samples and families, and the same estimates to 1e-6. */
export function assertSameEstimates(pageCsv, toolCsv) {
  const keyOf = (record) => [record.columns, record.group, record.family, record.test].join(" ");
  const [ours, theirs] = [pageCsv, toolCsv].map((csv) => new Map(recordsOf(csv).map((record) => [keyOf(record), record])));
  assert.deepEqual([...ours.keys()].sort(), [...theirs.keys()].sort());
  assert.ok([...theirs.values()].some((record) => record.law !== ""));
  const compared = /^(n|missing|law|logLikelihood|statistic|censored.*|zeros|.*\.estimate)$/;
  for (const [key, record] of theirs) {
    for (const field of Object.keys(record).filter((name) => compared.test(name))) {
      assertClose(ours.get(key)[field], record[field], `${key} ${field}`);
    }
  }
}

/** Runs a command line in bash, in a folder that holds the file, and gives its CSV. */
export function runTool(command, file) {
  const folder = mkdtempSync(join(tmpdir(), "goodfit-page-"));
  try {
    writeFileSync(join(folder, file.name), file.buffer);
    const script = `goodfit() { "$GOODFIT_TOOL" "$@"; }; ${command} --format csv`;
    return execFileSync("bash", ["-c", script], { cwd: folder, encoding: "utf8", stdio: "pipe" });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

class Visit {
  constructor(page) {
    this.page = page;
    this.report = page.frameLocator("iframe");
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true }).first();
  }

  /** Waits until the page has nothing more to do. */
  async settle() {
    await this.page.waitForFunction(() => document.querySelector("#activity").hidden
      && document.querySelector("#announcement").textContent !== "Analysing.");
  }

  /** Waits until the data of this name have been read. A lone sample is then being analysed. */
  async awaitPreview(name) {
    await this.page.locator("#preview-title", { hasText: name }).waitFor();
    await this.page.locator("#preview-summary", { hasNotText: "not been read yet" }).waitFor();
  }

  async choose(file) {
    await this.page.setInputFiles("#file", file);
    await this.awaitPreview(file.name);
  }

  /** Sets controls by their labels, unfolding them as a user would. */
  async set(values) {
    for (const [label, value] of Object.entries(values)) {
      const control = this.page.locator(`#options label:has(> span:text-is("${label}")) > :is(input, select)`);
      const kind = await control.evaluate((element) => {
        element.closest("details")?.setAttribute("open", "");
        return element.type;
      });
      if (kind === "select-one") {
        await control.selectOption({ label: value });
      } else if (kind === "checkbox") {
        await control.setChecked(value);
      } else {
        await control.fill(value);
      }
    }
  }

  async ask(question) {
    await this.page.getByRole("radio", { name: question }).check();
  }

  /** Analyses with few replicates, because the interpreter is slow. */
  async analyse(values = {}) {
    await this.set({ Replicates: "99", ...values });
    await this.button("Analyse").click();
    await this.settle();
  }

  async download(selector) {
    const link = this.page.locator(selector);
    await link.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
    const [download] = await Promise.all([this.page.waitForEvent("download"), link.click()]);
    return { name: download.suggestedFilename(), content: readFileSync(await download.path(), "utf8") };
  }

  command() {
    return this.page.locator("#command").textContent();
  }

  /** Requires this command on the page, and the estimates that the tool gives for it. */
  async assertAnswers(command, file) {
    assert.ok(await this.page.locator("#answer").isVisible(), await this.text("#result"));
    assert.equal(await this.command(), command);
    assertSameEstimates((await this.download("#save-figures")).content, runTool(command, file));
  }
}

/**
 * Opens the page for one test. The test fails if a script throws or asks anything of another origin, or if the policy is
 * broken, unless it `expectsErrors`.
 */
export async function visit(test, { url = server.url, expectsErrors = false, beforeScripts, ...browserOptions } = {}) {
  const context = await browser.newContext(browserOptions);
  context.setDefaultTimeout(patience);
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  context.on("request", (request) => new URL(request.url()).origin !== new URL(url).origin && errors.push(request.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(expectsErrors ? [] : errors, []);
  });
  if (beforeScripts !== undefined) {
    await context.addInitScript(beforeScripts);
  }
  const page = await context.newPage();
  await page.goto(url);
  return new Visit(page);
}
