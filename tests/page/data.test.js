// Each way to give data, and each format.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { cellsOf, fileAt, fileOf, visit } from "./visit.js";

const rainfall = cellsOf("rainfall.csv", 0);
const fibres = cellsOf("glass-fibres.csv", 0);

test("a file with one column of numbers is compared with no further click", async (context) => {
  const user = await visit(context);
  const file = fileAt("examples/data/horse-kicks.csv");
  await user.choose(file);
  await user.settle();

  await user.assertAnswers("goodfit compare horse-kicks.csv", file);
  assert.match(await user.text("#announcement"), /^The report is ready\. \w/);
  assert.ok(await user.report.getByText("Families, best first").isVisible());
});

test("a semicolon CSV in Windows-1252 with decimal commas", async (context) => {
  const user = await visit(context);
  const rows = rainfall.map((value, row) => `${row % 2 ? "Süd" : "Nord"};${Number(value).toLocaleString("de")},5;${row % 7},25`);
  const file = fileOf("messung.csv", Buffer.from(`Prüfbericht\r\n\r\nLage;Höhe;Wind\r\n${rows.join("\r\n")}`, "latin1"));
  await user.choose(file);

  assert.match(await user.text("#preview-summary"), /47 rows and 3 columns/);
  assert.deepEqual(await user.page.locator("tbody tr:first-child td").allInnerTexts(), ["Nord", `${rainfall[0]}.5`, "0.25"]);
  assert.match(await user.text("#preview-notices"), /windows-1252/);
  assert.match(await user.text("#result"), /There are 2 columns of numbers/);

  await user.ask("Is it normal?");
  await user.analyse({ "Column": "Höhe", "Group by": "Lage" });
  await user.assertAnswers("goodfit test messung.csv --family normal --replicates 99 --column 'Höhe' --by Lage", file);
});

test("a workbook, and another of its sheets", async (context) => {
  const user = await visit(context);
  const file = fileAt("tests/page/fixtures/inspection.xlsx");
  await user.choose(file);
  assert.match(await user.text("#preview-notices"), /Read sheet 'Line 1'/);

  await user.analyse({ Column: "Strength", Families: "weibull, normal" });
  const start = "goodfit compare inspection.xlsx --families 'weibull, normal' --replicates 99";
  await user.assertAnswers(`${start} --column Strength`, file);

  // The column that was chosen is not on this sheet.
  await user.set({ Sheet: '<b>R&D = "2"' });
  await user.page.getByText("To be analysed: “Load”").waitFor();
  assert.ok(await user.page.locator("#stale").isVisible());
  await user.analyse();
  await user.assertAnswers(`${start} --sheet '<b>R&D = "2"'`, file);
});

test("cells pasted into the box, or anywhere", async (context) => {
  const user = await visit(context, { permissions: ["clipboard-read", "clipboard-write"] });
  const cells = `Batch\tStrength\n${fibres.map((value) => `A\t${value.replace(".", ",")}`).join("\n")}\n`;
  await user.page.getByText("Paste cells from a spreadsheet").click();
  await user.page.getByLabel("Cells, with or without").fill(cells);
  await user.button("Use these cells").click();
  await user.awaitPreview("pasted.txt");
  await user.analyse({ Families: "weibull" });

  await user.assertAnswers("goodfit compare pasted.txt --families weibull --replicates 99", fileOf("pasted.txt", cells));
  assert.deepEqual(await user.download("#save-data"), { name: "pasted.txt", content: cells });

  await user.page.evaluate((text) => navigator.clipboard.writeText(text), "left\tright\n1.5\t2.25\n3.5\t1.75\n2.5\t9.5");
  await user.page.locator("h1").click();
  await user.page.keyboard.press("ControlOrMeta+V");
  await user.page.getByText("3 rows and 2 columns").waitFor();
});

test("a dropped file", async (context) => {
  const user = await visit(context);
  const dataTransfer = await user.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["a,b\n1.5,2.5\n2.5,1.5\n7,8"], "dropped.csv"));
    return transfer;
  });
  await user.page.dispatchEvent("footer", "drop", { dataTransfer });
  await user.awaitPreview("dropped.csv");
  assert.match(await user.text("#preview-summary"), /3 rows and 2 columns/);
});

test("the other formats", async (context) => {
  const user = await visit(context);
  const text = `a\tb\n${fibres.map((value, row) => `${value}\t${row ** 2 % 11}.5`).join("\n")}`;
  const files = [
    [fileOf("wide.txt", Buffer.from(`\uFEFF${text}`, "utf16le")), "a"],
    [fileOf("packed.tsv.gz", gzipSync(text)), "a"],
    [fileAt("tests/Goodfit.Cli.Tests/Fixtures/weights.xls"), "weight"],
    [fileAt("tests/Goodfit.Cli.Tests/Fixtures/input/version-2.parquet"), "x"],
    [fileAt("tests/page/fixtures/codecs.parquet"), "gzip"],
    [fileAt("tests/page/fixtures/codecs.parquet"), "zstd"],
  ];
  for (const [file, column] of files) {
    await user.choose({ ...file, name: `${column}-${file.name}` });
    await user.analyse({ Column: column, Families: "normal" });
    const command = `goodfit compare ${column}-${file.name} --families normal --replicates 99 --column ${column}`;
    await user.assertAnswers(command, { ...file, name: `${column}-${file.name}` });
  }

  await user.analyse({ Column: "brotli" });
  assert.match(await user.text("#preview-notices"), /'brotli' is stored with a codec that browsers lack.*export it as CSV/);
});

test("a damaged file, and then a good one", async (context) => {
  const user = await visit(context);
  const workbook = fileAt("tests/page/fixtures/inspection.xlsx").buffer;
  const damaged = [
    [fileOf("cut.xlsx", workbook.subarray(0, 3000)), /workbook is damaged/],
    [fileOf("cut.csv.gz", gzipSync(fibres.join("\n")).subarray(0, 80)), /gzip file is damaged/],
    [fileOf("cut.parquet", fileAt("tests/page/fixtures/codecs.parquet").buffer.subarray(0, 900)), /Parquet file is damaged/],
    [fileOf("empty.csv", ""), /The file is empty/],
  ];
  for (const [file, message] of damaged) {
    await user.choose(file);
    assert.match(await user.text("#preview-notices"), message);
    assert.ok(await user.page.locator("#answer").isHidden());
  }

  const good = fileAt("examples/data/ais.csv");
  await user.choose(good);
  await user.analyse({ Column: "Ht", Replicates: "19" });
  await user.assertAnswers("goodfit compare ais.csv --replicates 19 --column Ht", good);
});

test("a file above the limit is refused unread, and the data before it stay", async (context) => {
  const user = await visit(context);
  await user.choose(fileAt("examples/data/ais.csv"));
  assert.match(await user.text("#formats"), /up to 20 MB/);

  await user.page.locator("#file").evaluate((chooser) => {
    Blob.prototype.arrayBuffer = () => Promise.reject(new Error("The file was read."));
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(20_000_001)], "large.csv"));
    chooser.files = transfer.files;
    chooser.dispatchEvent(new Event("change"));
  });
  assert.match(await user.text("#data-problem"), /20\.1 MB, and this page takes up to 20 MB.*goodfit command-line tool/);
  assert.match(await user.text("#preview-title"), /ais\.csv/);
});
