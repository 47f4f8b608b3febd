// Stopping, failing, and keeping the data in and the user's text inert.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { listen, serve } from "./hosting.js";
import { assertSameEstimates, cellsOf, fileAt, fileOf, runTool, site, visit } from "./visit.js";

const athletes = fileAt("examples/data/ais.csv");

test("cancelling ends the worker, and keeps the data and the options", async (context) => {
  const user = await visit(context);
  await user.choose(athletes);
  await user.set({ Column: "Fe", Families: "sgn", Replicates: "1000000" });
  await user.button("Analyse").click();
  await user.page.locator("progress[value]").waitFor();

  const ended = once(user.page.workers()[0], "close");
  await user.button("Cancel").click();
  await ended;
  assert.match(await user.text("#result"), /Cancelled/);
  assert.equal(await user.page.evaluate(() => document.activeElement.id), "analyse");

  await user.analyse({ Families: "lognormal" });
  await user.assertAnswers("goodfit compare ais.csv --families lognormal --replicates 99 --column Fe", athletes);
});

for (const [trouble, script] of [["never returns", "for (;;);"], ["runs out of memory", "throw new RangeError('No memory');"]]) {
  test(`a reader that ${trouble} is followed by a good file`, async (context) => {
    const user = await visit(context);
    await user.page.locator("#version:not(:empty)").waitFor();

    // The worker calls this just before it hands a file to the reader.
    await user.page.workers()[0].evaluate(`JSON.stringify = () => { ${script} }; undefined`);
    await user.page.setInputFiles("#file", fileOf("bad.csv", "1"));
    await user.page.getByText(/Reading the data|The work broke off/).filter({ visible: true }).first().waitFor();

    await user.choose(athletes);
    assert.match(await user.text("#preview-summary"), /202 rows/);
  });
}

test("names stay text in the page, the report, the downloads and the command", async (context) => {
  const user = await visit(context);
  const column = "--by <img src=x onerror=alert(1)> $(touch x) `id` it's \u202Eabc";
  const groups = ["=1+1", "</td><script>alert(2)</script>"];
  const rows = cellsOf("glass-fibres.csv", 0).map((value, row) => `${value}\t${groups[row % 2]}\t${row % 5 ? "F" : "S"}\t0.5`);
  const file = fileOf("-<b>a'b $HOME;.tsv", `${column}\t@lot\ta=b\tx\n${rows.join("\n")}`);
  await user.choose(file);

  await user.set({ "Column": await user.text("th:first-child"), "Group by": "@lot", "Families": "normal" });
  await user.page.getByText("Censoring, bins and truncation").click();
  await user.page.getByRole("group", { name: "Right-censored" }).getByLabel("Where column").selectOption({ label: "a=b" });
  await user.page.getByRole("group", { name: "Right-censored" }).getByLabel("Holds").fill("S");
  await user.analyse();

  assert.match(await user.text("th:first-child"), /^--by <img src=x/);
  assert.equal(await user.page.locator("main :is(img, b, script)").count(), 0);
  assert.equal(await user.report.locator("img, b, script").count(), 0);
  assert.match(await user.report.locator("main").innerText(), /<\/td><script>alert\(2\)/);
  const figures = await user.download("#save-figures");
  assert.equal(figures.name, "b-a-b-HOME-figures.csv");
  assert.match(figures.content, /,'=1\+1,/);
  assertSameEstimates(figures.content, runTool(await user.command(), file));
  for (const name of await user.page.locator("#plots a").evaluateAll((links) => links.map((link) => link.download))) {
    assert.match(name, /^[a-z0-9-]+\.svg$/);
  }
});

test("neither the page, its worker nor its report can reach another origin", async (context) => {
  const other = await listen((_, response) => response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end());
  context.after(other.close);
  const user = await visit(context, { expectsErrors: true });
  await user.choose(athletes);
  await user.analyse({ Column: "Fe", Families: "normal" });

  const reach = async (origin) => {
    const attempts = [fetch(`${origin}/fetch`), import(`${origin}/script.js`)];
    return (await Promise.allSettled(attempts)).map((attempt) => attempt.status);
  };
  const load = (origin) => Promise.all(["img", "iframe"].map((tag) => new Promise((done) => {
    document.body.append(Object.assign(document.createElement(tag), { src: `${origin}/${tag}`, onload: done, onerror: done }));
  })));
  const [worker] = user.page.workers();
  assert.deepEqual(await worker.evaluate(reach, other.origin), ["rejected", "rejected"]);
  assert.deepEqual(await user.page.evaluate(reach, other.origin), ["rejected", "rejected"]);
  await user.page.evaluate((origin) => new Promise((done, fail) => {
    const image = document.querySelector("iframe").contentDocument.createElement("img");
    image.src = `${origin}/from-report`;
    image.decode().then(fail, () => done());
  }), other.origin);
  await user.page.evaluate(load, other.origin);
  assert.deepEqual(other.requests, []);

  // The other server does answer a page that has no policy.
  await user.page.goto(new URL("icon.svg", user.page.url()).href);
  await user.page.evaluate(reach, other.origin);
  assert.ok(other.requests.includes("/fetch"));
});

test("opened from a folder, it says that it needs a server", async (context) => {
  const user = await visit(context, { url: pathToFileURL(join(site, "index.html")).href, expectsErrors: true });
  await user.page.getByText("It needs JavaScript and a web server").waitFor();
});

const lacks = { WebAssembly: "delete self.WebAssembly", SIMD: "WebAssembly.validate = () => false" };
for (const [lack, beforeScripts] of Object.entries(lacks)) {
  test(`without ${lack}, it says so`, async (context) => {
    const user = await visit(context, { beforeScripts });
    assert.match(await user.text("#data-problem"), /needs WebAssembly with SIMD/);
  });
}

for (const part of ["worker.js", "dotnet.js", "dotnet.native", "Goodfit.Core"]) {
  test(`if ${part} fails to download, it says so and tries again`, async (context) => {
    let isDown = true;
    const server = await serve(site, (path, response) => isDown && path.includes(`/${part}`) && response.writeHead(503).end());
    context.after(server.close);
    const user = await visit(context, { url: server.url, expectsErrors: true });
    await user.page.locator("#data-problem", { hasText: "Goodfit could not be loaded" }).waitFor();

    isDown = false;
    await user.choose(athletes);
    assert.equal(await user.text("#data-problem"), "");
  });
}

test("a server may give a gzipped file's packing as its encoding", async (context) => {
  const server = await serve(site, (path, response) => path.endsWith(".gz")
    && response.writeHead(200, { "Content-Encoding": "gzip" }).end(readFileSync(join(site, path.slice(server.base.length)))));
  context.after(server.close);
  const user = await visit(context, { url: server.url });
  await user.choose(athletes);
  assert.match(await user.text("#preview-summary"), /202 rows/);
});
