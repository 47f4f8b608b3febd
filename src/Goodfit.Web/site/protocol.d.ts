// What passes between the page, the worker and C#. Call.cs reads a Question, and Replies.cs writes the replies.

export interface Question {
  job: "compare" | "test";
  /** The values of each option, by the tool's name for it. A switch has none. */
  options: Record<string, string[]>;
  /** What messages call an option, by its name; or one choice, by the name, a space and the value. */
  labels: Record<string, string>;
  /** The name of the data. */
  file: string;
  /** A sentence on what else the command line needs. */
  needs: string | null;
}

export interface Remedy {
  option: string;
  value: string | null;
}

export interface Notice {
  text: string;
  isWarning: boolean;
  remedies: Remedy[];
}

/** A column or a sheet: its name for the eye, and the key that an option takes. */
export interface Choice {
  name: string;
  key: string;
}

export interface Column extends Choice {
  isAnalysed: boolean;
  cells: string[];
}

export interface Preview {
  columns: Column[];
  sheets: Choice[];
  rowCount: number;
  notices: Notice[];
  refusal?: Notice;
}

export interface Answer {
  html: string;
  csv: string;
  command: string;
  plots: { name: string; svg: string }[];
  notices: Notice[];
}

export interface Catalogue {
  version: string;
  families: { name: string; kind: "Continuous" | "Counts" | "Multivariate" }[];
}

export interface Replies {
  Preview: Preview;
  Analyse: Answer | { refusal: Notice };
}

export interface Call {
  method: keyof Replies;
  question: Question;
  bytes: Uint8Array;
}

/** The methods of Bridge.cs. */
export interface Bridge extends Record<keyof Replies, (question: string, bytes: Uint8Array) => Promise<string>> {
  Catalogue(): string;
  IsCompiled(): boolean;
}

export type WorkerMessage =
  | { type: "ready"; catalogue: Catalogue }
  | { type: "progress"; stage: "analysis" | "plots"; share: number }
  | { type: "verdict"; text: string }
  | { type: "reply"; reply: Replies[keyof Replies] }
  | { type: "failure"; cause: string };

/** The part of .NET's dotnet.js that the worker uses. */
export interface Dotnet {
  withResourceLoader(load: (type: string, name: string, url: string) => Promise<Response> | undefined): Dotnet;
  create(): Promise<{
    setModuleImports(module: string, functions: object): void;
    getAssemblyExports(assembly: string): Promise<{ Goodfit: { Web: { Bridge: Bridge } } }>;
  }>;
}
