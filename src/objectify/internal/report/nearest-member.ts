// When no object of a union fits, libraries blame the whole union, or every member. One member's needs say more.

import { isRequired, type Shape } from "../../../schema/shared.js";
import type { Place } from "../read/place.js";

function isAbsent({ value, fallback }: Place): boolean {
  return value === undefined && fallback === undefined;
}

/** The places that `group`, one of the objects that `place` may be, needs and has no usable value for. */
function needsOf(place: Place, { fields = {} }: Shape): Place[] {
  return Object.entries(fields).flatMap(([key, getShapes]) => {
    const member = place.members().get(key);
    if (!member) return [];
    if (member.problem?.code === "malformed") return [member];
    if (isAbsent(member) && !isRequired(getShapes())) return [];
    // An absent union is not entered: it may be a recursion with no end.
    const inside = isAbsent(member) && member.groups.length > 1 ? [] : unmetNeeds(member);
    return inside.length === 0 && isAbsent(member) ? [member] : inside;
  });
}

/** What the nearest object lacks: the one with the most variables set, and of those the one that lacks the fewest. */
export function unmetNeeds(place: Place): Place[] {
  const ranked = place.groups.map((group) => ({
    setCount: Object.keys(group.fields ?? {}).filter((key) => place.members().get(key)?.isSet).length,
    needs: needsOf(place, group),
  }));
  ranked.sort((left, right) => right.setCount - left.setCount || left.needs.length - right.needs.length);
  return ranked[0]?.needs ?? [];
}
