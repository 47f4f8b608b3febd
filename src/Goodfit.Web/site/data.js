// The ways in which data arrive: chosen, dropped, pasted, or as an example.
/** @import { Remedy } from "./protocol.js" */
import { find, findAll } from "./dom.js";

/**
 * @typedef {object} Data
 * @property {string} name
 * @property {Uint8Array<ArrayBuffer>} bytes
 * @property {string | null} needs A sentence on what it takes to give these data to the tool.
 * @property {{ question: string, options: Remedy[] }} [preset] What an example asks.
 */

const mostMegabytes = 20;
const pastedName = "pasted.txt";

/** @param {string} message Empty for none. */
export function showDataProblem(message) {
  find("#data-problem").textContent = message;
  find("#data-problem").scrollIntoView({ block: "nearest" });
}

/**
 * @param {File} file
 * @returns {Promise<Data>}
 */
async function fromFile(file) {
  if (file.size > mostMegabytes * 1e6) {
    const size = (Math.ceil(file.size / 1e5) / 10).toLocaleString("en");
    throw new Error(`“${file.name}” has ${size} MB, and this page takes up to ${mostMegabytes} MB. Save the columns that you `
      + "need to a smaller file, or use the goodfit command-line tool, which reads up to 100 million rows: goodfit compare FILE");
  }
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()), needs: null };
  } catch (cause) {
    throw new Error(`“${file.name}” cannot be opened. It may be a folder, or in use by another program.`, { cause });
  }
}

/** @param {string} cells */
async function fromCells(cells) {
  const data = await fromFile(new File([cells], pastedName));
  return { ...data, needs: `Save the pasted cells as ${pastedName}.` };
}

/**
 * @param {DOMStringMap} example
 * @returns {Promise<Data>}
 */
async function fromExample({ file = "", question = "compare", options }) {
  const response = await fetch(file).catch(() => null);
  if (!response?.ok) {
    throw new Error("The example could not be loaded. Check the connection, and try again.");
  }
  const data = await fromFile(new File([await response.blob()], file.replace("examples/", "")));
  const remedies = [...new URLSearchParams(options)].map(([option, value]) => ({ option, value }));
  return { ...data, preset: { question, options: remedies } };
}

/**
 * @param {(files: FileList) => void} take
 */
function acceptDrops(take) {
  const { classList } = document.body;
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      classList.add("dropping");
    }
  });
  document.addEventListener("dragleave", (event) => {
    if (event.relatedTarget === null) {
      classList.remove("dropping");
    }
  });
  document.addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      take(event.dataTransfer.files);
    }
  });
}

/** @param {(data: Data) => void} use Called whenever the user gives data. */
export function acceptData(use) {
  /** @type {Promise<Data> | null} */
  let latest = null;

  /** @param {Promise<Data>} arriving */
  async function take(arriving) {
    latest = arriving;
    showDataProblem("");
    try {
      const data = await arriving;
      if (arriving === latest) {
        use(data);
      }
    } catch (failure) {
      showDataProblem(/** @type {Error} */ (failure).message);
    }
  }

  /** @param {FileList | null} files */
  function takeFiles(files) {
    const [file, another] = files ?? [];
    if (another !== undefined) {
      showDataProblem("Give one file at a time.");
    } else if (file !== undefined) {
      take(fromFile(file));
    }
  }

  find("#size-limit").textContent = `${mostMegabytes} MB`;
  const chooser = find("#file", HTMLInputElement);
  const takeChosen = () => {
    takeFiles(chooser.files);

    // So that the same file can be chosen again, once it has been corrected.
    chooser.value = "";
  };
  chooser.addEventListener("change", takeChosen);
  acceptDrops(takeFiles);
  find("#paste").addEventListener("submit", (event) => {
    event.preventDefault();
    take(fromCells(find("#cells", HTMLTextAreaElement).value));
  });
  document.addEventListener("paste", (event) => {
    const cells = event.clipboardData?.getData("text/plain");
    if (cells && !document.activeElement?.matches("textarea, input:not([type])")) {
      take(fromCells(cells));
    }
  });
  for (const button of findAll("#examples button", HTMLButtonElement)) {
    button.addEventListener("click", () => take(fromExample(button.dataset)));
  }

  // On a slow connection, a file can be chosen before this script has arrived.
  takeChosen();
}
