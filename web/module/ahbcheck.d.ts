// Checks and converts the EDIFACT messages of the German energy market, in a browser and in Node.
// What is declared here stays the same in later releases, apart from additions.

/** A file's bytes, which may be packed. A string stands for its characters in ISO 8859-1, or in UTF-8 if that lacks one. */
export type Input = string | Uint8Array | ArrayBuffer;

export interface Options {
  /** The language of findings and errors; "de" by default. */
  lang?: "de" | "en";
  /** Such as "FV2610"; by default the one that the message picks. */
  edition?: string;
}

export interface ValidateOptions extends Options {
  /** The time of the check; by default the present. */
  now?: Date;
  facts?: Facts;
}

/** What no message says, as in the file of `ahbcheck validate --facts`. */
export interface Facts {
  format?: 1;
  /** By MP-ID, such as "LF" or "NB". */
  roles?: Record<string, string>;
  /** By MP-ID: "Strom" or "Gas". */
  sparten?: Record<string, string>;
  /** By condition: "98" or "UTILMD-S2.2:98". */
  answers?: Record<string, boolean>;
}

/** What `ahbcheck validate --json -` prints. */
export interface Report {
  file: string;
  /** "open" has no error, but something undecided; "unchecked" lacks its rule book. */
  verdict: "valid" | "open" | "invalid" | "unchecked";
  messages: Message[];
  findings: Finding[];
}

export interface Message {
  type: string;
  version: string;
  edition: string;
  pids: string[];
  /** The layers that were applied. */
  checked: ("syntax" | "mig" | "ahb")[];
  /** The date of the rules, such as "2022-09-30". */
  published?: string;
}

export interface Finding {
  severity: "error" | "warning" | "question" | "note";
  kind: string;
  /** A stable name, such as "segment-missing". */
  code: string;
  /** What a receiver would answer, such as "Z29"; or "". */
  aperak: string;
  /** Its number in the input, from 1. A missing one has the number that it would get. */
  segment: number;
  tag: string;
  element: string;
  conditions: string[];
  /** In bytes of the input, after unpacking and decoding. */
  offset: number;
  length: number;
  /** For people; its wording may change. */
  text: string;
  /** The rule's page, from the root of the site. */
  doc: string;
  /** How often it occurred, if repeats are left out. */
  count?: number;
}

/** What `ahbcheck convert` prints. The site's schema/message-1.json describes it in full. */
export interface Converted {
  format: 1;
  interchanges: { items: Item[]; [more: string]: unknown }[];
  [more: string]: unknown;
}

/** A message or a group, which have items; or a segment, which has elements. */
export interface Item {
  message?: string;
  group?: string;
  segment?: string;
  name?: string;
  items?: Item[];
  /** By data element: "DE3225", "DE3036#2". On the way back, a string may stand for an element. */
  elements?: Record<string, { value: string; name?: string; meaning?: string } | string>;
  [more: string]: unknown;
}

/** Checks one file. A faulty message gives a report; the promise is rejected only if there can be none. */
export function validate(input: Input, options?: ValidateOptions): Promise<Report>;

/** Turns EDIFACT into groups and segments that are named from the rule book. It judges nothing. */
export function toJSON(input: Input, options?: Options): Promise<Converted>;

/** Turns that form, or its text, back into the same bytes. `recount` sets the counts in UNT and UNZ right. */
export function toEDIFACT(json: Converted | string, options?: { lang?: Options["lang"]; recount?: boolean }): Promise<Uint8Array<ArrayBuffer>>;
