import { decode, readBytes, scan } from "../../dotenv/shared.js";

export const EXAMPLE_FILE = ".env.example";

/** The names in an example file. */
export interface Example {
  readonly file: string;
  /** Each with its line. */
  readonly required: ReadonlyMap<string, number>;
  /** Those that stand in a comment. */
  readonly optional: ReadonlySet<string>;
}

/** `"# PORT=80"` → `"PORT"` */
export function commentedName(line: string): string | undefined {
  return /^\s*#[#\s]*(?:export\s+)?([\w.-]+)\s*=/.exec(line)?.[1];
}

export function readExample(file: string, encoding: string | undefined): Example {
  const { text } = decode(readBytes(file), encoding, file);
  const required = new Map<string, number>();
  scan(text, ({ name, line }) => required.set(name, line));
  return { file, required, optional: new Set(text.split("\n").flatMap((line) => commentedName(line) ?? [])) };
}
