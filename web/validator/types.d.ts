// What the worker answers to a script; app/ui/validator/app.go describes each field.
interface Frame {
  panels: Record<string, string>;
  file: number;
  encoding: string;
  rows: number;
  first: number;
  line?: Line;
  moved: boolean;
  edits: Edit[];
  behind: number;
  converted?: Bytes;
  save?: { name: string; type: string; data: Bytes };
  saved: boolean;
  next: string;
  printable: boolean;
  partners?: { remember: boolean } & Partners;
  more: boolean;
  resume: string;
  verdict: string;
  handover?: { choices: string; view: string; awaited: boolean };
  deferred: string;
}

// Puts text in place of some bytes.
interface Edit {
  offset: number;
  length: number;
  text: string;
}

interface Line {
  row: number;
  offset: number;
  depth: number;
  column: number;
  text: string;
  sizes: number[];
  segment: boolean;
  empty: boolean;
  above: boolean;
  lineBreak: string;
  terminator: string;
  release: string;
  label: string;
  description: string;
  from: number;
  to: number;
}

interface Partners {
  role: Record<string, string>;
  sparte: Record<string, string>;
}

type Bytes = Uint8Array<ArrayBuffer>;

// One input: its bytes, or why there are none, as "reason detail" (see unreadable in app/ui/validator/files.go).
interface Input {
  name: string;
  content: Bytes | string;
  // Known for text that was pasted; see OpenFile.encoding.
  encoding?: string;
}

// The glue that comes with the Go toolchain.
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
