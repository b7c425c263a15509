// Turns the outcome of a validation into findings, each at the place of the config that it is about.

import { isPlainObject } from "../../../data/plain.js";
import type { StandardSchema } from "../../../schema/shared.js";
import {
  type Complaint,
  complaintsOf,
  hasKind,
  isGroupShape,
  isRequired,
  libraryOf,
  type Outcome,
} from "../../../schema/shared.js";
import { followPath, inputOf, type Place, type Problem } from "../read/place.js";
import { checkPlace } from "./check-place.js";
import { unmetNeeds } from "./nearest-member.js";

/** Something wrong at a place, in our words or in the schema's. `rest` leads on into the place's value. */
export type Finding =
  | { readonly place: Place; readonly problem: Problem }
  | { readonly place: Place; readonly complaint: Complaint; readonly rest: readonly PropertyKey[] };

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

/** `isAuthors` tells a message that the schema spells out. */
export function locate(
  schema: StandardSchema,
  root: Place,
  rootOutcome: Outcome,
  isAuthors: (message: string) => boolean,
): Finding[] {
  const library = libraryOf(schema);

  /** Whether a complaint says no more than that the value is missing or of the wrong type. */
  function isGeneric({ message, issue }: Complaint, place: Place): boolean {
    if (isAuthors(message)) return false;
    // Of an unknown library, only a complaint about an optional variable that is unset must be the author's.
    return library.isDefaultMessage?.(issue) ?? (place.isSet || isRequired(place.shapes) || !!unionAround(place));
  }

  /** The outermost union of objects at or around a place. */
  function unionAround({ path }: Place): Place | undefined {
    let place: Place | undefined = root;
    for (const key of path) {
      if (!place || isUnion(place)) return place;
      place = place.members().get(key);
    }
    return place && isUnion(place) ? place : undefined;
  }

  /** The place's problem in our words, unless its field has a message of its own for a missing value. */
  function explainProblem(place: Place): Finding {
    const asksField = library.reportsMissingKeys && !place.isSet && place.groups.length === 0 && canCheck(place);
    const own = asksField ? complaintsOf(checkPlace(schema, root, place)) : [];
    const complaint = own.find((candidate) => !isGeneric(candidate, place));
    if (!complaint) return { place, problem: place.problem ?? notValid };
    return { place, complaint: { ...complaint, path: place.path }, rest: [] };
  }

  function locateComplaint(complaint: Complaint): Finding[] {
    const { place, rest } = followPath(root, complaint.path);
    if (!isGeneric(complaint, place)) return [{ place, complaint, rest }];

    const union = (isUnion(place) && rest.length === 0) || !place.isSet ? unionAround(place) : undefined;
    const needs = union ? unmetNeeds(union) : [];
    if (needs.length > 0 && !needs.includes(place)) return needs.map(explainProblem);
    return [place.problem ? explainProblem(place) : { place, complaint, rest }];
  }

  /** For a failure that names no field: validates each member apart, and blames `place` only if none fails that way. */
  function locateInMembers(place: Place, outcome: Outcome): Finding[] {
    const members = isPlainObject(inputOf(place)) ? [...place.members().values()] : [];
    const checked = members.filter(canCheck).map((member) => ({ member, own: checkPlace(schema, root, member) }));
    const inMembers = checked.flatMap(({ member, own }) => locateOutcome(member, own));
    if (checked.some(({ own }) => own.status === outcome.status)) return inMembers;
    if (outcome.status !== "threw") return [...inMembers, ...locateComplaints(place, outcome)];
    // A callback that throws on a missing or malformed value adds nothing to that.
    return [...inMembers, { place, problem: place.problem ?? threw }];
  }

  function locateComplaints(place: Place, outcome: Outcome): Finding[] {
    return complaintsOf(outcome).flatMap((complaint) =>
      locateComplaint({ ...complaint, path: [...place.path, ...complaint.path] }),
    );
  }

  function locateOutcome(place: Place, outcome: Outcome): Finding[] {
    switch (outcome.status) {
      case "valid":
        return [];
      case "async":
        return [{ place, problem: isAsync }];
      case "threw":
      case "overridden":
        return locateInMembers(place, outcome);
      case "invalid":
        // A failure must not pass for a success, even one that lists no issue.
        return outcome.complaints.length > 0 ? locateComplaints(place, outcome) : [{ place, problem: notValid }];
    }
  }

  return locateOutcome(root, rootOutcome);
}
