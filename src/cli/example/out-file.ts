// The file that `--out` names.

import { Buffer } from "node:buffer";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { parse } from "../../dotenv/index.js";
import { codeOf, replaceFile, resolvePath, scanFile, withFile } from "../../dotenv/shared.js";
import { keepTilde } from "../flags.js";
import { UsageError } from "../usage.js";

/** An example holds no secret, and is there to be shared. */
const READABLE_BY_ALL = 0o644;
/** `.env.example` and `sample.env`, but not `.env.example.local`, which is in no repository. */
const EXAMPLE_NAME = /(?<![a-z])(?:example|sample|template)s?(?![a-z])(?!.*\.local$)/i;

export function compareFile(path: string, text: string): "current" | "missing" | "out of date" {
  const file = locate(path);
  return withFile(file, "read", () => {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return "missing";
    // Git may have checked the file out with CRLF.
    return readFileSync(file, "utf8").replaceAll("\r\n", "\n") === text ? "current" : "out of date";
  });
}

/** Replaces the file, unless that would lose the schema's module or someone's values. */
export function saveFile(path: string, text: string, modulePath: string): void {
  const file = locate(path);
  const state = compareFile(path, text);
  if (state === "current") return;
  if (state === "out of date") {
    // A write follows links, so the name that counts is the one at their end.
    const target = realpathSync.native(file);
    if (target === realpathSync.native(modulePath)) throw new UsageError(`--out would overwrite the module ${path}`);
    if (!EXAMPLE_NAME.test(basename(target)) && holdsValues(target)) {
      throw new UsageError(`--out would overwrite the values in ${path}; delete it first, or name an example file`);
    }
  }
  withFile(file, "written", () => replaceFile(file, Buffer.from(text), READABLE_BY_ALL));
}

function holdsValues(file: string): boolean {
  const values: string[] = [];
  try {
    const text = scanFile(file, undefined, ({ value }) => values.push(value));
    // A value in a comment is someone's too, unless it is a default that we wrote under its type.
    const uncommented = text.replace(/^# Type: .*\n# [\w.-]+=.*/gm, "").replace(/^[# \t]+(?=[\w.-]+=)/gm, "");
    return [...values, ...Object.values(parse(uncommented))].some(Boolean);
  } catch (error) {
    // What cannot be read as text may hold anything.
    if (codeOf(error) === "INVALID_ENCODING") return true;
    throw error;
  }
}

function locate(path: string): string {
  return resolvePath(keepTilde(path), process.cwd(), "--out");
}
