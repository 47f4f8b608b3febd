// The keyboard, labels, a narrow screen and dark mode.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileAt, visit } from "./visit.js";

const athletes = fileAt("examples/data/ais.csv");

test("the keyboard alone gets an answer", async (context) => {
  const user = await visit(context);
  const { keyboard } = user.page;
  const focused = () => user.page.evaluate(() => document.activeElement.id || document.activeElement.name);
  const chooser = user.page.waitForEvent("filechooser");
  await keyboard.press("Tab");
  assert.equal(await focused(), "file");
  await keyboard.press("Space");
  await (await chooser).setFiles(athletes);
  await user.awaitPreview("ais.csv");
  assert.equal(await focused(), "column");

  await keyboard.type("Ht");
  for (const key of ["Tab", "Tab", "ArrowDown"]) {
    await keyboard.press(key);
  }
  for (let presses = 0; presses < 10 && await focused() !== "analyse"; presses++) {
    await keyboard.press("Tab");
  }
  await keyboard.press("Enter");
  await user.page.locator("#result-title:focus").waitFor();
  assert.equal(await user.command(), "goodfit test ais.csv --family normal --column Ht");
});

test("every control has a label, and every option of the tool a control", async (context) => {
  const user = await visit(context);
  const controls = await user.page.locator("input, select, textarea, progress").evaluateAll((all) => all.map((control) => ({
    names: "switches" in control.dataset ? [...control.options].map((choice) => choice.value) : [control.name],
    labels: control.labels.length,
  })));
  assert.deepEqual(controls.filter((control) => control.labels !== 1), []);

  const offered = controls.flatMap((control) => control.names);
  const help = ["compare", "test"].map((job) => execFileSync(process.env.GOODFIT_TOOL, [job, "--help"])).join();
  const options = new Set([...help.matchAll(/^ +(?:-\w, )?--([a-z-]+)/gm)].map(([, name]) => name));
  const lacking = [...options].filter((option) => !offered.includes(option));
  assert.deepEqual(lacking.sort(), ["fail-on-reject", "format", "help", "plots", "report", "threads"]);
});

test("at 360 pixels in dark mode, nothing scrolls sideways and the report is dark too", async (context) => {
  const user = await visit(context, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  await user.choose(athletes);
  await user.analyse({ "Column": "BMI", "Group by": "sex", "Families": "normal,lognormal" });
  await user.page.locator("details").evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute("open", "")));

  for (const body of [user.page.locator("body"), user.report.locator("body")]) {
    const { spill, ground, ink } = await body.evaluate((element) => ({
      spill: element.parentElement.scrollWidth - element.parentElement.clientWidth,
      ground: getComputedStyle(element).backgroundColor.match(/\d+/g).map(Number),
      ink: getComputedStyle(element).color.match(/\d+/g).map(Number),
    }));
    assert.equal(spill, 0);
    assert.ok(Math.max(...ground) < 50 && Math.min(...ink) > 200, `${ink} on ${ground}`);
  }
  const hidden = await user.report.locator("html").evaluate((report) => report.scrollHeight - report.clientHeight);
  assert.ok(hidden <= 1, `${hidden} pixels of the report are outside its frame`);
});
