// Turns the outcome of a validation into problems, each at the place of the config that it is about.

import { isPlainObject } from "../../../data/plain.js";
import type { Outcome, SchemaIssue, StandardSchema } from "../../../schema/shared.js";
import { hasKind, isGroupShape, isRequired, libraryOf } from "../../../schema/shared.js";
import { followPath, inputOf, type Place, type Problem } from "../read/place.js";
import { checkPlace } from "./check-place.js";
import type { Masker } from "./mask/masker.js";
import { unmetNeeds } from "./nearest-member.js";

export interface ProblemAtPlace {
  readonly place: Place;
  readonly problem: Problem;
  /** Where it is inside the place's value, such as an item of a list. */
  readonly innerPath?: readonly (string | number)[];
}

const threw: Problem = {
  code: "threw",
  message: "a transform or refinement in the schema threw (have it report an issue instead)",
};
const isAsync: Problem = { code: "unsupported", message: "the schema is asynchronous (use a synchronous one)" };
const notValid: Problem = { code: "invalid", message: "not valid" };

function isUnion({ groups, shapes }: Place): boolean {
  return groups.length > 0 && shapes.filter(isGroupShape).length > 1;
}

/**
 * Whether the place's own schema may be run apart. With no value, only a check of its type may run: a field that takes
 * any type would pass `undefined` on to the author's functions, which a library may never do for a missing key.
 */
function canCheck(place: Place): boolean {
  return inputOf(place) !== undefined || (isRequired(place.shapes) && !hasKind(place.shapes, "unknown"));
}

export function locate(schema: StandardSchema, root: Place, rootOutcome: Outcome, masker: Masker): ProblemAtPlace[] {
  const library = libraryOf(schema);
  const { isSpelledOut, maskKey, maskMessage } = masker;

  /** Whether an issue says no more than that the value is missing or of the wrong type. */
  function isGeneric(issue: SchemaIssue, place: Place): boolean {
    if (isSpelledOut(issue.message)) return false;
    // Of an unknown library, only an issue about an optional variable that is unset must be the author's.
    return library.isDefaultMessage?.(issue) ?? (place.isSet || isRequired(place.shapes) || !!unionAround(place));
  }

  /** The outermost union of objects at or around a place. */
  function unionAround({ path }: Place): Place | undefined {
    const inner = path.map((_, index) => followPath(root, path.slice(0, index + 1)));
    return [root, ...inner].find(isUnion);
  }

  /** The schema's issue, masked. Its path may lead on from `place` into a variable's JSON. */
  function inSchemasWords(place: Place, issue: SchemaIssue): ProblemAtPlace {
    // A key of the data may be a secret, unlike one that the schema declares.
    const maskStep = (step: PropertyKey): string | number => (typeof step === "number" ? step : maskKey(String(step)));
    const innerPath = issue.path.slice(place.path.length).map(maskStep);
    const problem = { code: place.problem?.code ?? "invalid", message: maskMessage(issue) };
    return { place, problem, innerPath };
  }

  /** The place's problem in our words, unless its field has a message of its own for a missing value. */
  function explainProblem(place: Place): ProblemAtPlace {
    const asksField = library.reportsMissingKeys && !place.isSet && place.groups.length === 0 && canCheck(place);
    const own = asksField ? checkPlace(schema, root, place).issues : [];
    const issue = own.find((candidate) => !isGeneric(candidate, place));
    if (!issue) return { place, problem: place.problem ?? notValid };
    return inSchemasWords(place, { ...issue, path: place.path });
  }

  function locateIssue(issue: SchemaIssue): ProblemAtPlace[] {
    const place = followPath(root, issue.path);
    if (!isGeneric(issue, place)) return [inSchemasWords(place, issue)];

    const union =
      (isUnion(place) && place.path.length === issue.path.length) || !place.isSet ? unionAround(place) : undefined;
    const needs = union ? unmetNeeds(union) : [];
    if (needs.length > 0 && !needs.includes(place)) return needs.map(explainProblem);
    return [place.problem ? explainProblem(place) : inSchemasWords(place, issue)];
  }

  /** For a failure that names no field: validates each member apart, and blames `place` only if none fails that way. */
  function locateInMembers(place: Place, outcome: Outcome): ProblemAtPlace[] {
    const members = isPlainObject(inputOf(place)) ? [...place.members().values()] : [];
    const checked = members.filter(canCheck).map((member) => ({ member, own: checkPlace(schema, root, member) }));
    const inMembers = checked.flatMap(({ member, own }) => locateOutcome(member, own));
    if (checked.some(({ own }) => own.status === outcome.status)) return inMembers;
    if (outcome.status !== "threw") return [...inMembers, ...locateIssues(place, outcome)];
    // A callback that throws on a missing or malformed value adds nothing to that.
    return [...inMembers, { place, problem: place.problem ?? threw }];
  }

  function locateIssues(place: Place, outcome: Outcome): ProblemAtPlace[] {
    return outcome.issues.flatMap((issue) => locateIssue({ ...issue, path: [...place.path, ...issue.path] }));
  }

  function locateOutcome(place: Place, outcome: Outcome): ProblemAtPlace[] {
    if (outcome.status === "valid") return [];
    if (outcome.status === "async") return [{ place, problem: isAsync }];
    if (outcome.status !== "invalid") return locateInMembers(place, outcome);
    // A failure must not pass for a success, even one that lists no issue.
    return outcome.issues.length > 0 ? locateIssues(place, outcome) : [{ place, problem: notValid }];
  }

  return locateOutcome(root, rootOutcome);
}
