// Runs every kind of request once in the interpreter, and records the methods that ran. Only those are compiled ahead of time.
// Whatever is missed here is interpreted in the page. Without PROFILE, this checks a finished build.
//   node rehearse.mjs RUNTIME_FOLDER [PROFILE]
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [runtimeFolder, profile] = process.argv.slice(2);
const { dotnet } = await import(pathToFileURL(`${runtimeFolder}/dotnet.js`).href);
const aotProfilerOptions = { writeAt: "Goodfit.Web.Recorder::Stop", sendTo: "Goodfit.Web.Recorder::Receive" };
const runtime = await dotnet.withConfig({ aotProfilerOptions }).create();
runtime.setModuleImports("worker", { showProgress() {}, showVerdict() {} });
const { Bridge, Recorder } = (await runtime.getAssemblyExports("Goodfit.Web")).Goodfit.Web;
const { families } = JSON.parse(Bridge.Catalogue());

/** @param {string} path From the repository's root. */
function fileAt(path) {
  return readFileSync(new URL(`../../../${path}`, import.meta.url));
}

/** @param {string} name */
function example(name) {
  return fileAt(`examples/data/${name}.csv`);
}

/**
 * @param {string} query The options, as in a URL.
 * @param {string} job
 */
function question(query, job = "compare") {
  const given = new URLSearchParams(query);
  const options = Object.fromEntries([...given].map(([name, value]) => [name, value === "" ? [] : [value]]));
  return JSON.stringify({ job, options, labels: { column: "Column" }, file: "data.csv", needs: null });
}

/**
 * Skewed values between 0 and 1, which every family of measurements can take.
 * @param {number} count
 */
function shares(count, decimals = 9) {
  const values = Array.from({ length: count }, (_, row) => 0.02 + 0.9 * ((row * 0.618034) % 1) * ((row * 0.414214) % 1));
  return Buffer.from(`share\n${values.map((value) => value.toFixed(decimals)).join("\n")}`);
}

/** @type {(data: Uint8Array, query: string) => void} */
const find = (data, query) => Recorder.Find(question(`replicates=19&${query}`), data);

/** @type {(data: Uint8Array, query: string, job?: string) => Promise<void>} */
async function report(data, query, job) {
  const { refusal } = JSON.parse(await Bridge.Analyse(question(`replicates=39&${query}`, job), data));
  if (refusal !== undefined) {
    throw new Error(`${query}: ${refusal.text}`);
  }
}

for (const path of ["examples/data/ais.csv", "tests/page/fixtures/inspection.xlsx"]) {
  await Bridge.Preview(question(""), fileAt(path));
}

// Every family, with its own solver and with the general one.
for (const { name } of families.filter((family) => family.kind === "Continuous")) {
  find(shares(20), `families=${name}&tests=all&p-value=simulate&quantile=0.1`);
  find(shares(20), `families=${name}&censored-above=0.5&replicates=1`);
}

// Every way to record values, with a family of each kind.
const limits = "quantile=0.1&return-period=100&below=0.05&above=0.8";
for (const recording of ["resolution=0.01", "censored-above=0.5", "censored-below=0.05", "truncated-below=0.01"]) {
  find(shares(20, 2), `families=normal,weibull,log-logistic,gamma&tests=all&${recording}`);
  await report(shares(20, 2), `families=lognormal&${recording}&${limits}`);
}
await report(example("cracks"), "lower=start&upper=end&count=count&families=lognormal,weibull");
await report(example("fans"), "right-censored=status=0&families=weibull&quantile=0.1");
find(example("salinity"), "lower=1&upper=2&families=lognormal,weibull,gamma");
find(shares(20, 2), "resolution=0.01&replicates=1");

// The other kinds of data, large samples, and the usual requests.
await report(example("horse-kicks"), "families=poisson,geometric&tests=all&quantile=0.9&above=3");
find(example("absences"), "counts&families=all&quantile=0.9");
find(example("saxony"), "trials=12");
await report(example("exam-marks"), "families=multivariate-normal&tests=all");
find(example("old-faithful"), "families=multivariate-skew-normal&tests=all");
find(shares(30_000), "families=normal,weibull,gamma");
find(shares(1500), "families=gamma&censored-above=0.5");
find(shares(3000, 3), "families=gamma&resolution=0.001");
find(example("ais"), "column=BMI&by=sex");
await report(example("rainfall"), `families=lognormal,gumbel,normal&${limits}`);
await report(example("ais"), "column=Ht&by=sex&replicates=1999", "test");

if (profile !== undefined) {
  // Mono aborts when compiled code calls through an interface that has an uncompiled method of more than eight parameters, as
  // Math.NET's ILinearAlgebraProvider does. The compiler skips names that it does not know, so these callers stay interpreted.
  const methods = Buffer.from(Recorder.Finish()).toString("latin1");
  writeFileSync(profile, methods.replaceAll(".LinearAlgebra", ".LeftUnchanged"), "latin1");
}
