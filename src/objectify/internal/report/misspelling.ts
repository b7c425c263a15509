// Finds the variable that was probably meant for one that is missing.

import { stripPrefix, type Variable, variableText } from "../../../env/internal/shared.js";

/** In a shorter name, one edit makes another name. */
const minLengthForOneEdit = 4;
const minLengthForTwoEdits = 10;

/** Whether at most `edits` insertions, deletions, substitutions or swaps of neighbours turn `left` into `right`. */
function isWithinEdits(left: string, right: string, edits: number): boolean {
  if (left === right) return true;
  if (edits === 0 || Math.abs(left.length - right.length) > edits) return false;

  let same = 0;
  while (left[same] === right[same]) same++;
  const restIsWithin = (skipLeft: number, skipRight: number): boolean =>
    isWithinEdits(left.slice(same + skipLeft), right.slice(same + skipRight), edits - 1);
  const isSwap = left[same] === right[same + 1] && left[same + 1] === right[same];
  return restIsWithin(1, 1) || restIsWithin(1, 0) || restIsWithin(0, 1) || (isSwap && restIsWithin(2, 2));
}

/** Each search goes through the whole environment, and nobody reads more hints than this. */
const maxSearches = 100;

export interface Environment {
  readonly env: object;
  readonly prefix: string;
  readonly used: readonly Variable[];
}

/** Makes a function that finds a variable which is set, is read by no field, and has nearly one of `names`. */
export function createMisspellingFinder({ env, prefix, used }: Environment): (names: string[]) => string | undefined {
  const usedNames = new Set(used.map(({ name }) => name));
  const entries = Object.entries(env).filter(([name, value]) => variableText(value) && !usedNames.has(name));
  const unread = entries.map(([name]) => name).sort();
  let searches = 0;

  function findWithin(edits: number, minLength: number, names: readonly string[]): string | undefined {
    const longEnough = names.filter((name) => (stripPrefix(name, prefix) ?? name).length >= minLength);
    return unread.find((other) =>
      longEnough.some((name) => other !== name && isWithinEdits(other.toUpperCase(), name.toUpperCase(), edits)),
    );
  }

  return (names) => {
    searches++;
    if (searches > maxSearches) return undefined;
    return findWithin(1, minLengthForOneEdit, names) ?? findWithin(2, minLengthForTwoEdits, names);
  };
}
