// What the page and the worker say to each other.

export type Format = "json" | "env";

/** What the form holds, by the name of each field. */
export type Fields = Record<string, string | boolean>;

export interface Request {
  text: string;
  format: Format;
  /** Whether the compiler reads the input as if it had `as const`. */
  literal: boolean;
  /** Whether `$NAME` is expanded in a `.env` file. */
  expand: boolean;
  tool: string;
  fields: Fields;
}

/** A value or a type as code, or why there is none. */
export interface Output {
  text: string;
  failed?: boolean;
  /** Whether parts of the text are left out, so that it must not be copied. */
  incomplete?: boolean;
}

export interface Warning {
  line?: number;
  message: string;
}

/** Each request gets `invalid`, or `value` and then `type`. */
export type Reply =
  | { kind: "ready"; version: string; otherFunctions: string[] }
  | { kind: "invalid"; problem: string }
  | { kind: "value"; call: string; value: Output; warnings: Warning[] }
  | { kind: "type"; type: Output };

/** The most characters of input, and the most that are shown of an output. */
export const MAX_LENGTH = 100_000;
