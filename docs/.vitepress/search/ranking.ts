// The order of the results. This runs in the page.

import { termOf, wordsOf } from "./terms.js";

interface Result {
  /** The section's address. */
  id: string;
  /** Its heading. */
  title?: string;
  /** The terms that were typed and that it has. */
  queryTerms: string[];
  score: number;
}

/** The terms of a heading or a query, in a form to compare. The version after a library's name is left out. */
const signatureOf = (text: string) =>
  wordsOf(text)
    .flatMap((word) => (!/^\d+$/.test(word) && termOf(word)) || [])
    .join();

/** Queries that many sections fit, and the one that is meant. */
const LANDINGS = new Map([
  [signatureOf("install"), "/getting-started.html#install"],
  [signatureOf("dotenv"), "/dotenv.html#env-files"],
  [signatureOf(".env"), "/dotenv.html#env-files"],
]);

/** What a section counts for, by the first pattern that its address fits. The rest of the manual counts in full. */
const WEIGHTS: [RegExp, number][] = [
  [/\/(changelog|contributing|internals|security)\.html/, 0.15],
  [/\/reference\/.*types\//, 0.25],
  [/\/(migrating|recipes|reference)\//, 0.3],
  [/\/(performance|limits)\.html/, 0.6],
];

/** The terms of the query in hand. */
let typed = "";

function tokenize(query: string): string[] {
  typed = signatureOf(query);
  return wordsOf(query);
}

function weightOf({ id, title = "", queryTerms }: Result): number {
  const landing = LANDINGS.get(typed);
  if (landing && id.endsWith(landing)) return 1000;
  const isWanted = id.includes("/migrating/") && queryTerms.includes(signatureOf("migrate"));
  const weight = isWanted ? 1 : (WEIGHTS.find(([pattern]) => pattern.test(id))?.[1] ?? 1);
  // A heading that says just what was typed comes first.
  return weight * (signatureOf(title) === typed ? 20 : 1);
}

export const searchOptions = {
  tokenize,
  processTerm: termOf,
  // Only the last word may be unfinished, and a short one is too easily another word to be taken for a typo.
  prefix: (_term: string, index: number, terms: string[]) => index === terms.length - 1,
  fuzzy: (term: string) => (term.length > 5 ? 0.2 : false),
  weights: { prefix: 0.3, fuzzy: 0.1 },
  // The default for `b`, 0.7, favours a short section over the one that explains.
  bm25: { k: 1.2, b: 0.3, d: 0.5 },
  // MiniSearch sorts after it filters, and no other of its hooks sees a whole result.
  filter(result: Result) {
    result.score *= weightOf(result);
    return true;
  },
};
