import { getOwn, mapEntries } from "../../../data/entries.js";
import { isPlainObject } from "../../../data/plain.js";
import { walk } from "../../../data/walk.js";
import type { EnvIssueCode, Variable } from "../../../env/internal/shared.js";
import { catchesErrors, type Shape } from "../../../schema/shared.js";

/** What the reading found wrong with a value, or why there is none. */
export interface Problem {
  readonly code: EnvIssueCode;
  readonly message: string;
  /** It is an error only if the schema refuses the value too. */
  readonly isUpToSchema?: boolean;
}

/** A variable, and the path of the place that it fills. With JSON, that is also all that lies under the path. */
export interface Origin {
  readonly variable: Variable;
  readonly path: readonly string[];
}

/** A leaf or a group of the config, and what the variables say of it. */
export interface Place {
  readonly path: readonly string[];
  readonly shapes: readonly Shape[];
  /** The usual name of its variable, with the prefix. */
  readonly name: string;
  readonly aliases: readonly string[];
  /** What the variables give. It has gaps where `defaults` or the schema may have a value. */
  readonly value: unknown;
  /** What `defaults` has here. */
  readonly fallback: unknown;
  /** Whether a variable gave it, or a place inside it, a value. */
  readonly isSet: boolean;
  /** Its own variable, or the JSON of a group around it. */
  readonly origin: Origin | undefined;
  /** `"malformed"` is as a rule an error in itself. `"missing"` and `"empty"` are so only if the schema says so. */
  readonly problem: Problem | undefined;
  /** The objects that it may be, less those of a union that a tag rules out. Empty where it holds a leaf. */
  readonly groups: readonly Shape[];
  /** The places inside it, read now if they have not been. */
  members(): ReadonlyMap<string, Place>;
}

/** `place`, and all the places inside it that are set, outermost first. */
export function setPlaces(place: Place): Place[] {
  const members = place.isSet ? [...place.members().values()] : [];
  return [place, ...members.filter(({ isSet }) => isSet).flatMap(setPlaces)];
}

/** The values that could not be read. They are errors even under a coercing schema, but not in a `catch`. */
export function findMalformed(place: Place): { place: Place; problem: Problem }[] {
  if (!place.isSet || catchesErrors(place.shapes)) return [];
  const inside = [...place.members().values()].flatMap(findMalformed);
  const { problem } = place;
  return problem?.code === "malformed" && !problem.isUpToSchema ? [{ place, problem }, ...inside] : inside;
}

/** The last place that `path` reaches from the root. */
export function followPath(root: Place, path: readonly PropertyKey[]): Place {
  let place = root;
  for (const key of path) {
    const member = place.members().get(String(key));
    if (!member) break;
    place = member;
  }
  return place;
}

/** A copy of `under`, with `over` merged in. It is `override` without the options, which every bundle would carry. */
export function mergeOver(under: unknown, over: unknown): unknown {
  if (over === undefined) return walk(under);
  if (!isPlainObject(under) || !isPlainObject(over)) return walk(over);
  return { ...(walk(under) as object), ...mapEntries(over, (key, part) => [key, mergeOver(getOwn(under, key), part)]) };
}

/** What the schema is given at a place: what the variables say, over `defaults`. */
export function inputOf({ value, fallback }: Place): unknown {
  return value === undefined || isPlainObject(fallback) ? mergeOver(fallback, value) : value;
}
