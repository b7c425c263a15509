// What the readers of leaves and of groups share.

import type { Variable } from "../../../env/internal/shared.js";
import { isLeafShape, isRecord } from "../../../schema/shared.js";
import type { Member, NameFinder } from "./find-names.js";
import type { PathOptions } from "./path-options.js";
import type { Origin, Place } from "./place.js";
import type { VariableIndex } from "./variable-index.js";

/** A variable that the config depends on and, where shapes led to it, what is known of its place. */
export interface UsedVariable extends Variable, Partial<Pick<Target, "path" | "isEntry">> {
  /** The place takes only a JSON object. */
  readonly isGroup?: boolean;
  readonly isRecord?: boolean;
}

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
  readonly used: UsedVariable[];
}

/** Data that a variable holds as JSON. */
export interface Json {
  readonly data: unknown;
  readonly origin: Origin;
}

/** A place before it is read. */
export interface Target extends Member {
  readonly path: readonly string[];
  readonly fallback?: Place["fallback"];
  /** What the JSON of a group around it has for it. */
  readonly json?: Json | undefined;
}

/** The variables that may fill a place, best first. An empty one is among them. */
export function candidatesFor({ names, path }: Target, { index, paths }: Context): Variable[] {
  return [...names.flatMap(index.named), ...paths.aliasesAt(path).flatMap((alias) => index.exactly(alias) ?? [])];
}

/** Notes that `variable` fills the place. */
export function use(variable: Variable, { shapes, path, isEntry = false }: Target, { used }: Context): Origin {
  used.push({ ...variable, path, isEntry, isGroup: !shapes.some(isLeafShape), isRecord: isRecord(shapes) });
  return { variable, path };
}
