// The options, and the remedies that notes offer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cellsOf, fileAt, fileOf, visit } from "./visit.js";

test("censored data: the question's answer is one click, and a family gives its quantile", async (context) => {
  const user = await visit(context);
  const file = fileAt("examples/data/fans.csv");
  await user.choose(file);
  assert.match(await user.text("#preview-notices"), /'status'.* seems to mark censored values/);
  assert.ok(await user.page.locator("#answer").isHidden());

  await user.ask("Does this family fit?");
  await user.set({ Family: "weibull", Quantiles: "0.1", Replicates: "99" });
  await user.button("Apply “Right-censored: status=0”").click();
  await user.settle();

  const command = "goodfit compare fans.csv --families weibull --quantile 0.1 --replicates 99 --right-censored status=0";
  await user.assertAnswers(command, file);
  assert.match(await user.text("#preview-notices"), /58 rows have '0' in column 'status'/);
  assert.equal(await user.report.locator(".verdict strong").innerText(), "The data are consistent with the weibull family");
});

test("a doubt stops the analysis until the user takes the values as they stand", async (context) => {
  const user = await visit(context);
  const file = fileAt("tests/Goodfit.Cli.Tests/Fixtures/doubts/code.csv");
  await user.choose(file);
  assert.match(await user.text("#preview-notices"), /-999 .* missing value.*“Missing codes: -999”.*“Values as they stand”/);
  assert.ok(await user.page.locator("#answer").isHidden());

  await user.set({ Families: "normal", Replicates: "99" });
  await user.button("Apply “Values as they stand”").click();
  await user.settle();

  await user.assertAnswers("goodfit compare code.csv --families normal --replicates 99 --as-is", file);
});

test("the verdict is given while the report is drawn, which then takes its place", async (context) => {
  const user = await visit(context);
  await user.choose(fileAt("examples/data/ais.csv"));
  const early = await user.page.evaluateHandle(() => {
    const texts = [];
    const verdict = document.querySelector("#early-verdict");
    new MutationObserver(() => verdict.checkVisibility() && texts.push(verdict.textContent)).observe(verdict, { childList: true });
    return texts;
  });
  await user.analyse({ Column: "BMI", Families: "normal,lognormal,gumbel" });

  assert.deepEqual(await early.jsonValue(), [await user.report.locator(".verdict p").innerText()]);
  assert.ok(await user.page.locator("#early-verdict").isHidden());
});

test("bins: both ends are applied together, and then their counts", async (context) => {
  const user = await visit(context);
  const file = fileAt("examples/data/cracks.csv");
  await user.choose(file);
  await user.set({ Column: "start", Families: "weibull", Replicates: "99" });
  await user.settle();
  await user.button("Apply “Bins from: start” and “Bins to: end”").click();
  await user.settle();
  await user.button("Apply “Frequency column: count”").click();
  await user.settle();

  const command = "goodfit compare cracks.csv --families weibull --replicates 99 --lower start --upper end --count count";
  await user.assertAnswers(command, file);
});

test("a refusal's remedy, and that of a note in the report", async (context) => {
  const user = await visit(context);
  const values = cellsOf("ais.csv", 11).map((height) => 5 * Math.round(height / 5));
  const file = fileOf("heights.csv", `height\n${values.join("\n")}\nlost\n180`);
  await user.choose(file);
  assert.match(await user.text("#preview-notices"), /'lost'.*is not a number/);

  await user.ask("Is it normal?");
  await user.set({ Replicates: "99" });
  await user.button("Apply “Skip invalid rows”").click();
  await user.settle();
  await user.button("Apply “Rounding step: none”").click();
  await user.settle();

  await user.assertAnswers("goodfit test heights.csv --family normal --resolution none --replicates 99 --skip-invalid", file);
});

test("limits, counts, truncation, non-detects and missing codes", async (context) => {
  const user = await visit(context);
  const cases = [
    ["glass-fibres", { "Lower limit": "-1", "Upper limit": "2" }, "normal", "--below=-1 --above 2 --replicates 99"],
    ["absences", { "The values are": "counts" }, "negative-binomial", "--counts --replicates 99"],
    ["danish", { "Truncated below": "1" }, "lognormal", "--replicates 99 --truncated-below 1"],
    ["manganese", { "Column": "manganese", "Missing codes": "12.1; x y" }, "lognormal",
      "--replicates 99 --column manganese --missing 12.1 --missing 'x y'"],
  ];
  for (const [name, values, family, flags] of cases) {
    const file = fileAt(`examples/data/${name}.csv`);
    await user.choose(file);
    await user.analyse({ Families: family, ...values });
    await user.assertAnswers(`goodfit compare ${name}.csv --families ${family} ${flags}`, file);
  }
});

test("a wrong option is refused under its label", async (context) => {
  const user = await visit(context);
  await user.choose(fileAt("examples/data/ais.csv"));
  await user.analyse({ "Column": "BMI", "Upper limit": "2,5" });
  assert.match(await user.text("#result-notices"), /^“Upper limit” takes a number.*not '2,5'/);
});

test("each example starts with its question", async (context) => {
  const user = await visit(context);
  const examples = await user.page.locator("#examples button").all();
  assert.ok(examples.length > 0);
  for (const example of examples) {
    const { file, options } = await example.evaluate((button) => {
      button.closest("details").open = true;
      return { ...button.dataset };
    });
    await example.click();
    await user.awaitPreview(file.replace("examples/", ""));
    await user.page.locator("progress[value], #report iframe").first().waitFor();
    for (const [option, value] of new URLSearchParams(options)) {
      const controls = await user.page.locator(`[name=${option}]`).evaluateAll((all) => all.map((each) => each.value));
      assert.equal(controls.join("="), value);
    }
  }
});

test("the report, its plots and its figures can be saved", async (context) => {
  const user = await visit(context);
  await user.choose(fileAt("examples/data/ais.csv"));
  await user.ask("Is it normal?");
  await user.analyse({ Column: "Ht" });

  const report = await user.download("#save-report");
  assert.equal(report.name, "ais-report.html");
  assert.ok(report.content.includes(`<pre>${await user.command()}</pre>`));
  const plot = await user.download("#plots a >> text=ht-qq");
  assert.equal(plot.name, "ht-qq.svg");
  assert.match(plot.content, /^<svg xmlns=/);
  assert.equal(await user.page.locator("#plots a").count(), await user.report.locator("figure").count());
  assert.equal((await user.download("#save-figures")).name, "ais-figures.csv");
});
