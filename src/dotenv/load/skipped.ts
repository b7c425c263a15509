import { statSync } from "node:fs";
import { basename } from "node:path";
import { decode } from "../bytes/decode.js";
import { readBytes } from "../bytes/read.js";
import { variableOf } from "../environment.js";
import { createNotice, type DotenvNotice } from "../notice.js";
import type { Definition } from "../parse/definitions.js";
import { scan } from "../syntax/scan.js";
import type { Found } from "./find.js";
import type { Settings } from "./settings.js";

/**
 * One notice for all the files that the search skipped, if they set a name that neither the winner nor the environment
 * has.
 */
export function noticeOfSkipped(
  { files: [winner = ""], skipped = [] }: Found,
  definitions: ReadonlyMap<string, Definition>,
  { environment, encoding }: Settings,
): DotenvNotice | undefined {
  const isLost = (name: string): boolean =>
    definitions.get(name)?.file !== winner && variableOf(environment, name) === undefined;
  const losses = skipped
    .map((file) => ({ file, names: namesIn(file, encoding).filter(isLost) }))
    .filter(({ names }) => names.length > 0);
  const [first, ...others] = losses;
  if (first === undefined) return undefined;

  const [name, ...moreNames] = new Set(losses.flatMap(({ names }) => names));
  const lost = moreNames.length === 0 ? name : `${name} and ${moreNames.length} more`;
  const also = others.length === 0 ? "" : ` (and ${others.map(({ file }) => basename(file)).join(", ")})`;
  const reason = `skipped${also} in favour of ${basename(winner)}, which lacks ${lost}; turn cascade on to load every file, or off to silence this`;
  return createNotice("skipped-file", reason, { file: first.file });
}

/** A file that is not loaded must not stop the program, whether by an error or, as a pipe, by blocking. */
function namesIn(file: string, encoding: string | undefined): string[] {
  const names = new Set<string>();
  try {
    if (statSync(file).isFile()) scan(decode(readBytes(file), encoding, file).text, ({ name }) => names.add(name));
  } catch {
    return [];
  }
  return [...names];
}
