// What the readers of leaves and of groups share.

import type { Variable } from "../../../env/internal/shared.js";
import type { Member, NameFinder } from "./find-names.js";
import type { PathOptions } from "./path-options.js";
import type { Origin } from "./place.js";
import type { VariableIndex } from "./variable-index.js";

/** One reading of an environment. */
export interface Context {
  /** With its delimiter. */
  readonly prefix: string;
  readonly coerce: boolean;
  readonly hasSchema: boolean;
  readonly paths: PathOptions;
  readonly index: VariableIndex;
  readonly finder: NameFinder;
  /** The variables read so far. */
  readonly used: Variable[];
}

/** Data that a variable holds as JSON. */
export interface Json {
  readonly data: unknown;
  readonly origin: Origin;
}

/** A place before it is read. */
export interface Target extends Member {
  readonly path: readonly string[];
  /** What `defaults` has here. */
  readonly fallback?: unknown;
  /** What the JSON of a group around it has for it. */
  readonly json?: Json | undefined;
}

/** The variables that may fill a place, best first. An empty one is among them. */
export function candidatesFor({ names, path }: Target, { index, paths }: Context): Variable[] {
  return [...names.flatMap(index.named), ...paths.aliasesAt(path).flatMap((alias) => index.exactly(alias) ?? [])];
}
