// Runs the C#, away from the page's thread. A call blocks this worker until it is answered.
/** @import { Bridge, Call, Dotnet, Question, Replies, WorkerMessage } from "./protocol.js" */

let hasBeenCalled = false;

/** @param {WorkerMessage} message */
function send(message) {
  self.postMessage(message);
}

/** @param {WorkerMessage} message */
function sendUnlessWarmingUp(message) {
  if (hasBeenCalled) {
    send(message);
  }
}

/** @param {unknown} failure */
function sendFailure(failure) {
  send({ type: "failure", cause: failure instanceof Error ? failure.message : String(failure) });
}

/**
 * Fetches the gzipped copy of a WebAssembly file, so that the server need neither compress it nor know its type.
 * @param {string} url
 */
async function fetchUnpacked(url) {
  const response = await fetch(`${url}.gz`);
  if (!response.ok) {
    throw new Error(`The server answered ${response.status} for ${response.url}`);
  }
  const file = await response.blob();

  // Some servers call a .gz file's packing its Content-Encoding, and then the browser has unpacked it already.
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  const content = first === 0x1f ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file;
  return new Response(content, { headers: { "Content-Type": "application/wasm" } });
}

/** @returns {Promise<Bridge>} */
async function startRuntime() {
  /** @type {{ dotnet: Dotnet }} */
  const { dotnet } = await import(new URL("runtime/dotnet.js", import.meta.url).href);
  const runtime = await dotnet
    .withResourceLoader((_type, name, url) => (name.endsWith(".wasm") ? fetchUnpacked(url) : undefined))
    .create();
  runtime.setModuleImports("worker", {
    /** @type {(stage: "analysis" | "plots", share: number) => void} */
    showProgress: (stage, share) => sendUnlessWarmingUp({ type: "progress", stage, share }),
    /** @type {(text: string) => void} */
    showVerdict: (text) => sendUnlessWarmingUp({ type: "verdict", text }),
  });
  const exported = await runtime.getAssemblyExports("Goodfit.Web");
  return exported.Goodfit.Web.Bridge;
}

/**
 * @param {Bridge} bridge
 * @param {Call} call
 */
async function answer(bridge, { method, question, bytes }) {
  hasBeenCalled = true;
  try {
    send({ type: "reply", reply: JSON.parse(await bridge[method](JSON.stringify(question), bytes)) });
  } catch (failure) {
    sendFailure(failure);
  }
}

/**
 * Compares made-up values while the user looks for a file. The first run of any code is slow, because the runtime loads it and
 * the browser optimises it only then. A call waits for one step at most, and ends the warm-up.
 * @param {Bridge} bridge
 */
async function warmUp(bridge) {
  const values = Array.from({ length: 100 }, (_, i) => 20 + Math.sin(i) + Math.sin(i * i) + Math.exp(Math.sin(2.3 * i)));
  const bytes = new TextEncoder().encode(["value", ...values.map((value) => value.toFixed(2))].join("\n"));
  /** @type {[keyof Replies, Question["options"]][]} */
  const steps = [["Preview", {}], ["Analyse", { families: ["normal,lognormal"] }], ["Analyse", { replicates: ["499"] }]];
  for (const [method, options] of steps) {
    await new Promise((resume) => setTimeout(resume, 50));
    if (hasBeenCalled) {
      return;
    }
    await bridge[method](JSON.stringify({ job: "compare", options, labels: {}, file: "warm-up", needs: null }), bytes);
  }
}

// The runtime meets some failed downloads with a rejection that nobody awaits.
self.addEventListener("unhandledrejection", (event) => sendFailure(event.reason));
try {
  const bridge = await startRuntime();
  self.addEventListener("message", (event) => answer(bridge, event.data));
  send({ type: "ready", catalogue: JSON.parse(bridge.Catalogue()) });
  if (bridge.IsCompiled()) {
    await warmUp(bridge);
  }
} catch (failure) {
  sendFailure(failure);
}
