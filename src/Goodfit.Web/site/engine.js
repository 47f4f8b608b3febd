// The page's side of the worker: a queue of calls, which can be stopped at any moment.
/** @import { Call, Catalogue, Question, Replies, WorkerMessage } from "./protocol.js" */

/**
 * @typedef {{ stage: "start" | "reading" | "analysis" | "plots", share?: number }} Activity
 * @typedef {{ call: Call, resolve: (reply: any) => void, reject: (failure: Error) => void }} Task
 * @typedef {object} Listener
 * @property {(catalogue: Catalogue) => void} onReady
 * @property {(activity: Activity | null) => void} onActivity Null when no call is waiting.
 * @property {(text: string) => void} onVerdict It comes ahead of its report.
 * @property {(message: string) => void} onUnable The worker could not start.
 */

// A module with one function, which holds a SIMD instruction.
const simdProbe = Uint8Array.of(
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
);

// A worker that is loaded from a URL escapes the page's content security policy. One made from a blob inherits it.
const workerUrl = URL.createObjectURL(new Blob(
  [`import(${JSON.stringify(new URL("worker.js", import.meta.url))}).catch(reportError);`],
  { type: "text/javascript" },
));

/** Ends a call that will get no reply, for a reason that the user knows already. */
export class Stopped extends Error {}

export class Engine {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Task[]} The first is the one that is running, if any is. */
  #tasks = [];
  #isReady = false;
  #listener;

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
    this.#start();
  }

  get isAnalysing() {
    return this.#tasks.some((task) => task.call.method === "Analyse");
  }

  /**
   * @template {keyof Replies} Method
   * @param {Method} method
   * @param {Question} question
   * @param {Uint8Array} bytes
   * @returns {Promise<Replies[Method]>}
   */
  ask(method, question, bytes) {
    return new Promise((resolve, reject) => {
      this.#tasks.push({ call: { method, question, bytes }, resolve, reject });
      if (this.#worker === null) {
        this.#start();
      }
      if (this.#tasks.length === 1) {
        this.#advance();
      }
    });
  }

  /** Drops every call. A busy worker reads no message, so it is ended and another takes its place. */
  stop() {
    const isRunning = this.#isReady && this.#tasks.length > 0;
    this.#rejectAll(new Stopped());
    if (isRunning) {
      this.#end();
      this.#start();
    }
  }

  #start() {
    if (!globalThis.WebAssembly?.validate(simdProbe)) {
      this.#giveUp("This browser cannot run Goodfit, which needs WebAssembly with SIMD. Use a current Chrome, Edge, Firefox "
        + "or Safari in which WebAssembly is not turned off.");
      return;
    }
    const worker = new Worker(workerUrl, { type: "module" });
    worker.onmessage = (event) => this.#receive(event.data);
    worker.onerror = (event) => this.#fail(event.message || "The worker was blocked");
    this.#worker = worker;
  }

  #end() {
    this.#worker?.terminate();
    this.#worker = null;
    this.#isReady = false;
  }

  #advance() {
    const [task] = this.#tasks;
    if (task === undefined) {
      this.#listener.onActivity(null);
    } else if (this.#isReady) {
      this.#listener.onActivity({ stage: "reading" });
      this.#worker?.postMessage(task.call);
    } else {
      this.#listener.onActivity({ stage: "start" });
    }
  }

  /** @param {WorkerMessage} message */
  #receive(message) {
    switch (message.type) {
      case "ready":
        this.#isReady = true;
        this.#listener.onReady(message.catalogue);
        this.#advance();
        break;
      case "progress":
        this.#listener.onActivity(message);
        break;
      case "verdict":
        this.#listener.onVerdict(message.text);
        break;
      case "reply":
        this.#tasks.shift()?.resolve(message.reply);
        this.#advance();
        break;
      case "failure":
        this.#fail(message.cause);
        break;
    }
  }

  /**
   * A runtime that has run out of memory or stack cannot be trusted, so the next call starts a new one.
   * @param {string} cause
   */
  #fail(cause) {
    const hadStarted = this.#isReady;
    this.#end();
    if (hadStarted) {
      this.#rejectAll(new Error("The work broke off. The file may be damaged, or need more memory than a page gets; the goodfit "
        + `command-line tool has no such limit. The cause: ${cause}`));
    } else {
      this.#giveUp("Goodfit could not be loaded. Check the connection and try again; if that does not help, tell whoever hosts "
        + `this page. The cause: ${cause}`);
    }
  }

  /** @param {string} message */
  #giveUp(message) {
    this.#rejectAll(new Stopped());
    this.#listener.onUnable(message);
  }

  /** @param {Error} failure */
  #rejectAll(failure) {
    for (const task of this.#tasks.splice(0)) {
      task.reject(failure);
    }
    this.#advance();
  }
}
