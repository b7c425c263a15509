import { scanFile } from "../../dotenv/shared.js";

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
  const required = new Map<string, number>();
  const text = scanFile(file, encoding, ({ name, line }) => required.set(name, line));
  return { file, required, optional: new Set(text.split("\n").flatMap((line) => commentedName(line) ?? [])) };
}
