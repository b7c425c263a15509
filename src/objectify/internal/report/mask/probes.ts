// A message may share a word with a value by chance: "required in production", beside NODE_ENV=production. To tell that
// from a quotation, the schema is run again with stand-ins for the values. A stand-in is only ever an empty string, a
// number, a single word, or JSON of those: never a changed URL or path, which a transform might open.

import { addTo, mapEntries } from "../../../../data/entries.js";
import { isPlain, isPlainObject } from "../../../../data/plain.js";
import { walk } from "../../../../data/walk.js";
import { parseJsonData } from "../../../../env/internal/shared.js";
import { type Complaint, complaintsOf, runSchema } from "../../../../schema/run-schema.js";
import { listsLiteral } from "../../../../schema/shape.js";
import type { StandardSchema } from "../../../../schema/standard-schema.js";
import { followPath, inputOf, type Place } from "../../read/place.js";
import { dropEchoes } from "./echoes.js";

export interface Probes {
  /** The messages at the complaint's place for a config with the values blanked out. They can show no value. */
  blankMessages(complaint: Complaint): string[];
  /**
   * The same with only some values blanked out: the complaint's own, and those that `text` may come from. The others
   * stay, as the complaint may need them.
   */
  messagesWithout(complaint: Complaint, text: string, isSource: (value: unknown) => boolean): string[];
  /** Whether `word` is in the message because the schema has it, and not because a value has it. */
  isSchemasOwnWord(complaint: Complaint, word: string): boolean;
}

/** Each probe validates the whole config. Past this many, whatever matches a value is masked. */
const maxRuns = 100;

/** A probe that blanks only some values must first search each of them, so it is tried less often. */
const maxSourceSearches = 10;

/** What a leaf is replaced with. */
type StandIn = (value: unknown, place: Place) => unknown;

/** The messages of one run, by their place. */
type Messages = Map<string, string[]>;

function placeOf({ path }: Complaint): string {
  return JSON.stringify(path.map(String));
}

function hasComplaint(messages: Messages | undefined, complaint: Complaint): boolean {
  return messages?.get(placeOf(complaint))?.includes(dropEchoes(complaint.message)) ?? false;
}

function isSubset(messages: Messages, others: Messages): boolean {
  return [...messages].every(([place, texts]) => texts.every((text) => others.get(place)?.includes(text)));
}

/** Values that differ from `word` as little as can be. Empty if it is no plain word or whole number. */
function neighboursOf(word: string): string[] {
  if (/^\d{1,15}$/.test(word)) return [-1, 1, 30].map((step) => String(Number(word) + step));
  // A word may be the name of a service, such as `s3` or `ec2`.
  if (!/^(?:[a-z]{2,16}|[A-Z]{2,16}|[a-z]{1,2}\d|[A-Z]{1,2}\d)$/.test(word)) return [];
  const [usual, spare] = word === word.toLowerCase() ? "qx" : "QX";
  const otherThan = (letter: string | undefined): string | undefined => (letter === usual ? spare : usual);
  return [otherThan(word[0]) + word.slice(1), word.slice(0, -1) + otherThan(word.at(-1))];
}

/** Whether a string in `value` contains `word`, or a number in it is `word`. */
function holdsWord(value: unknown, word: string): boolean {
  if (typeof value === "string") return value.toLowerCase().includes(word.toLowerCase());
  return isPlain(value) ? Object.values(value).some((part) => holdsWord(part, word)) : value === Number(word);
}

/** `value`, with `standIn` in the place of each whole string or number that holds `word`. */
function replaceWord(value: unknown, word: string, standIn: string): unknown {
  return walk(value, (part, enter) => {
    if (isPlain(part) || !holdsWord(part, word)) return enter(part);
    return typeof part === "number" ? Number(standIn) : standIn;
  });
}

/** `fieldNames` are the keys that may stay in blanked JSON. */
export function createProbes(schema: StandardSchema, root: Place, fieldNames: ReadonlySet<string>): Probes {
  const results = new Map<string, Messages | undefined>();
  const searches = new Set<string>();
  const probesWithSource = new Set<string>();
  const input = inputOf(root);

  /** The input of `place`, with `standIn` for each leaf. */
  function rebuild(place: Place, standIn: StandIn): unknown {
    const own = inputOf(place);
    if (listsLiteral(place.shapes, own)) return own;
    if (place.groups.length === 0 || !isPlainObject(own)) return standIn(own, place);
    return mapEntries(own, (key, value) => {
      const member = place.members().get(key);
      if (member) return [key, rebuild(member, standIn)];
      // The key is in JSON or in `defaults`, and is replaced along with its value.
      const replaced = standIn({ [key]: value }, place);
      return isPlainObject(replaced) && Object.hasOwn(replaced, key) && [key, replaced[key]];
    });
  }

  /** What the schema says of the config with stand-ins, or `undefined` if that run tells nothing. */
  function probe(name: string, standIn: StandIn): Messages | undefined {
    if (results.has(name) || results.size >= maxRuns) return results.get(name);
    const outcome = runSchema(schema, rebuild(root, standIn));
    const messages: Messages = new Map();
    for (const complaint of complaintsOf(outcome)) addTo(messages, placeOf(complaint), dropEchoes(complaint.message));
    results.set(name, outcome.status === "threw" || outcome.status === "async" ? undefined : messages);
    return results.get(name);
  }

  /** Data of the same form that says nothing. A negative number also fails the checks that small numbers fail. */
  function blank(value: unknown): unknown {
    if (typeof value === "string") {
      const json = parseJsonData(value);
      return json === undefined ? "" : JSON.stringify(blank(json));
    }
    if (typeof value === "number") return value === -1 ? -2 : -1;
    if (typeof value === "bigint") return value === -1n ? -2n : -1n;
    if (Array.isArray(value)) return value.map(blank);
    if (isPlainObject(value)) return mapEntries(value, (key, part) => fieldNames.has(key) && [key, blank(part)]);
    return typeof value === "boolean" || value === null ? value : undefined;
  }

  function blankMessages(complaint: Complaint): string[] {
    // Another field's transform may throw on a blank. Then the complaint's place is tried alone.
    const own = followPath(root, complaint.path).place;
    const blankAlone: StandIn = (value, place) => (place === own ? blank(value) : undefined);
    const messages = probe("blank", blank) ?? probe(`blank ${own.name}`, blankAlone);
    return messages?.get(placeOf(complaint)) ?? [];
  }

  function messagesWithout(complaint: Complaint, text: string, isSource: (value: unknown) => boolean): string[] {
    const own = followPath(root, complaint.path).place;
    const name = `without ${own.name} ${text}`;
    searches.add(name);
    if (searches.size > maxSourceSearches) return [];
    const messages = probe(name, (value, place) => {
      if (!isSource(value)) return place === own ? blank(value) : value;
      probesWithSource.add(name);
      return blank(value);
    });
    // With no source in sight, a transform made the text, from a value that may have stayed.
    return (probesWithSource.has(name) && messages?.get(placeOf(complaint))) || [];
  }

  function isSchemasOwnWord(complaint: Complaint, word: string): boolean {
    const neighbours = neighboursOf(word);
    // A word that no value holds as it is comes from an encoding, which a stand-in would not reach.
    if (neighbours.length === 0 || results.size >= maxRuns || !holdsWord(input, word)) return false;

    const probeWith = (standIn: string): Messages | undefined =>
      probe(`${word} ${standIn}`, (value) => replaceWord(value, word, standIn));
    const withNeighbours = neighbours.map(probeWith);
    // The message has the word even though no value has.
    if (withNeighbours.some((messages) => hasComplaint(messages, complaint))) return true;

    // Otherwise the schema must be looking for this very word: the complaint comes with it, and goes with any other.
    // A field's complaint about its own whole value is not let off so, as it may come from a list of weak passwords.
    const own = inputOf(followPath(root, complaint.path).place);
    if (typeof own !== "object" && String(own).toLowerCase() === word.toLowerCase()) return false;
    const withWord = probeWith(word);
    if (!withWord || !hasComplaint(withWord, complaint)) return false;
    return withNeighbours.every((messages) => messages && isSubset(messages, withWord));
  }

  return { blankMessages, messagesWithout, isSchemasOwnWord };
}
