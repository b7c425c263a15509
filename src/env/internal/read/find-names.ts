import { addTo, getOwn } from "../../../data/entries.js";
import { constantName, type Named, withKeys } from "../names.js";
import { isGroupShape, isLeafShape, isWrongLiteral, type Shape, unset } from "../schema/shape.js";
import type { Variable, Variables } from "../variables.js";
import { readValue } from "./read-value.js";

/** A place inside a group: what may stand there, and the names that it may have, best first. */
type Member = [shapes: Shape[], names: string[]];

type Members = Map<string, Member>;

/** The variable with the first of these names that is set. */
export function findVariable(variables: Variables, names: string[]): Variable | undefined {
  return names.map((name) => variables.get(name)).find(Boolean);
}

/** The names of the places that `name` may be in, outermost first. That of the whole config is "". */
function cutsOf(name: string): string[] {
  const cuts = [""];
  for (const word of name.split(/(?=_)/)) cuts.push(cuts.at(-1) + word);
  return cuts;
}

/** Matches the variables to the members of each group. `under` lists, for the name of a place, the variables at or in it. */
export function createFinder(
  variables: Variables,
  head: string,
  delimiter: string,
): [membersOf: (union: Shape[], names: string[]) => Members, under: ReadonlyMap<string, string[]>] {
  const under = new Map<string, string[]>();
  // The fields met so far, by their own names. Neither a record nor another spelling may take what is theirs.
  const declared = new Map<string, Shape[]>();
  for (const [name] of variables) for (const cut of cutsOf(name)) addTo(under, cut, name);

  /** What the names inside a group start with. */
  function startOf(group: string): string {
    return group ? group + delimiter : head;
  }

  /** The name that `envy` writes for a field, then those spellings with split digits that are in use. */
  function namesOf(key: string, groups: string[]): string[] {
    const names = groups.flatMap((group) => [false, true].map((split) => startOf(group) + constantName(key, split)));
    return [...new Set(names)].filter((name, index) => !index || (under.has(name) && !declared.has(name)));
  }

  /** Whether a place with these shapes and the name `own` would read the variable `name`. */
  function takes(shapes: Shape[], own: string, name: string): boolean {
    if (own === name) return shapes.some(isLeafShape);
    return (
      name.startsWith(startOf(own)) &&
      shapes
        .filter(isGroupShape)
        .some(
          ({ fields = {}, rest }) =>
            rest?.().length ||
            Object.entries(fields).some(([key, inner]) =>
              namesOf(key, [own]).some((next) => takes(inner(), next, name)),
            ),
        )
    );
  }

  /** The members of a record. A key ends as soon as the rest of a variable's name leads to a leaf. */
  function recordMembers(values: Shape[], names: string[]): Named<Member>[] {
    const found = new Map<string, Member>();
    for (const record of names) {
      const start = startOf(record);
      for (const name of under.get(record) ?? []) {
        const cuts = cutsOf(name).filter((cut) => cut !== start && cut.startsWith(start));
        if (cuts.some((cut) => takes(declared.get(cut) ?? [], cut, name))) continue;
        // Where a value may be a leaf or a group, a leaf that is set must not be lost to a group of its name.
        const leaves = values.filter(isLeafShape);
        const own = cuts.find((cut) => (leaves.length && variables.has(cut) ? cut === name : takes(values, cut, name)));
        if (own) found.set(own.slice(start.length), [own === name ? leaves : values, [own]]);
      }
    }
    return withKeys(found);
  }

  /** The groups of a union whose literal fields agree with the variables, or all of them if none does. */
  function choose(union: Shape[], names: string[]): Shape[] {
    const agrees = ({ fields = {} }: Shape): boolean =>
      Object.entries(fields).every(([key, inner]) => {
        const variable = findVariable(variables, namesOf(key, names));
        return !variable || !isWrongLiteral(readValue(variable[1], inner()), inner());
      });
    return union.length > 1 && union.some(agrees) ? union.filter(agrees) : union;
  }

  /** Takes several groups for one, in which a field that some of them lack is optional. */
  function membersOf(union: Shape[], names: string[]): Members {
    const groups = choose(union, names);
    const fields = groups
      .flatMap(({ fields = {} }) => Object.keys(fields))
      .map((key) => [key, groups.flatMap(({ fields }) => getOwn(fields, key)?.() ?? unset)] as const);
    for (const [key, shapes] of fields) declared.set(namesOf(key, names)[0] as string, shapes);
    // Only now is it known which spellings are free.
    const members: Members = new Map(fields.map(([key, shapes]) => [key, [shapes, namesOf(key, names)]]));
    const values = groups.flatMap(({ rest }) => rest?.() ?? []);
    for (const [key, member] of values.length ? recordMembers(values, names) : []) {
      if (!members.has(key)) members.set(key, member);
    }
    return members;
  }

  return [membersOf, under];
}
