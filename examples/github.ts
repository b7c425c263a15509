// Converts GitHub's example webhook payloads, and checks that nothing is lost on the way.

import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { camelize, lossyKeys, replace, snakify } from "typetwin";
import { inferredType } from "./inferred-type.js";

type Payload = Record<string, Record<string, unknown>>;

const events: { examples: Payload[] }[] = createRequire(import.meta.url)("@octokit/webhooks-examples");
const payloads = events.flatMap((event) => event.examples);

function pick(source: unknown, keys: string[]): object {
  return Object.fromEntries(Object.entries(source ?? {}).filter(([key]) => keys.includes(key)));
}

function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const own = Array.isArray(value) ? 0 : Object.keys(value).length;
  return Object.values(value).reduce((sum: number, inner) => sum + countKeys(inner), own);
}

function printColumns(columns: Record<string, string>): void {
  const lines = Object.entries(columns).map(([heading, text]) => [heading, ...text.split("\n")]);
  const widths = lines.map((column) => Math.max(...column.map((line) => line.length)) + 3);
  for (let row = 0; lines.some((column) => row < column.length); row++) {
    console.log(
      lines
        .map((column, index) => (column[row] ?? "").padEnd(widths[index] ?? 0))
        .join("")
        .trimEnd(),
    );
  }
}

const issue = payloads.find((payload) => payload.issue?.reactions)?.issue;
const excerpt = {
  ...pick(issue, ["author_association", "closed_at"]),
  user: pick(issue?.user, ["login", "site_admin"]),
  reactions: pick(issue?.reactions, ["total_count", "+1", "-1"]),
};
const before = JSON.stringify(excerpt, null, 2);
printColumns({
  "An excerpt": before,
  "camelize(excerpt)": JSON.stringify(camelize(excerpt), null, 2),
  "Its type, from the compiler": inferredType(
    `import { camelize } from "typetwin"; export const x = camelize(${before});`,
  ),
});

const [keysIn, keysOut] = [countKeys(payloads), countKeys(payloads.map((payload) => camelize(payload)))];
console.log(`\nCamelized ${payloads.length} payloads: ${keysIn} keys in, ${keysOut} keys out.`);

for (const splitDigits of [false, true]) {
  const roundTrip = (value: object): object => snakify(camelize(value, { splitDigits }), { splitDigits });
  const changed = payloads.filter((payload) => !isDeepStrictEqual(roundTrip(payload), payload));
  const lossy = lossyKeys(changed, { splitDigits }).map((key) => `${key} -> ${Object.keys(roundTrip({ [key]: 0 }))}`);
  console.log(
    `\n${splitDigits ? "With splitDigits" : "By default"}, snakify gives ${payloads.length - changed.length} of them back unchanged.`,
  );
  console.log(`Lossy keys:${lossy.map((line) => `\n  ${line}`).join("") || " none"}`);
}

const isString = (value: unknown): value is string => typeof value === "string";
let dates = 0;
let invalid = 0;
replace(
  payloads,
  isString,
  (text) => {
    const date = new Date(text);
    if (Number.isNaN(date.getTime())) invalid++;
    dates++;
    return date;
  },
  { keys: { endsWith: "_at" } },
);
console.log(`\nRevived ${dates} dates under keys that end in "_at", of which ${invalid} are invalid.`);

const times = pick(issue, ["title", "created_at", "closed_at"]);
console.log(replace(times, isString, (text) => new Date(text), { keys: { endsWith: "_at" } }));
