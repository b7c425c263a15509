// A client that decodes keys, revives dates and drops nulls, and a server that sends the result to a page.

import type { components } from "@octokit/openapi-types";
import type { Stripe } from "stripe";
import { deepOmitBy, type Jsonify, jsonify, keyCodec, replace, replaceValues, selectVariant } from "typetwin";
import { that } from "./expect.js";

const isString = (value: unknown): value is string => typeof value === "string";
const isNumber = (value: unknown): value is number => typeof value === "number";
const isNull = (value: unknown): value is null => value === null;

const stopPaths = ["**.metadata"] as const;
const api = keyCodec({ stopPaths });

function read<Wire>(wire: Wire) {
  const dates = { keys: { endsWith: "At" }, stopPaths } as const;
  const revived = replace(api.decode(wire), isString, (text) => new Date(text), dates);
  return deepOmitBy(revived, isNull, { stopPaths });
}

function readPage<Row>(page: { items: Row[]; next_page: string | null }) {
  const { items, nextPage } = read(page);
  return { rows: items, isLast: nextPage === undefined };
}

const EPOCH = "1970-01-01T00:00:00.000Z";

const issue: components["schemas"]["issue"] = JSON.parse(
  `{ "title": "a", "created_at": "${EPOCH}", "closed_at": null, "milestone": { "updated_at": "${EPOCH}" } }`,
);
const page = readPage({ items: [issue], next_page: "2" });
const [row] = page.rows;
that(page.isLast).is<boolean>(false);
that(row.title).is<string>("a");
that(row.createdAt).is<Date>(new Date(0));
that(row.closedAt).is<Date | undefined>(undefined);
that(row.milestone?.updatedAt).is<Date | undefined>(new Date(0));

const sent: Jsonify<typeof row> = jsonify(row);
that(sent.createdAt).is<string>(EPOCH);
that(jsonify(issue).milestone?.updated_at).is<string | undefined>(EPOCH);

// Stripe counts seconds, and its `metadata` belongs to the user.
const subscription: Stripe.Subscription = JSON.parse(
  '{ "cancel_at": 0, "ended_at": null, "metadata": { "seen_at": "soon" } }',
);
const timed = replace(subscription, isNumber, (seconds) => new Date(seconds * 1000), { keys: { endsWith: "_at" } });
that(timed.cancel_at).is<Date | null>(new Date(0));
that(read(timed).cancelAt).is<Date | undefined>(new Date(0));
that(read(timed).endedAt).is<Date | undefined>(undefined);
that(read(timed).metadata).is<{ [name: string]: string }>({ seen_at: "soon" });

// An object whose keys are all optional is data like any other, also without `strict`.
const patch: { due_at?: string; title?: { en: string; nb: string }; at?: Date } = {
  due_at: EPOCH,
  title: { en: "Home", nb: "Hjem" },
};
that(read(patch).dueAt).is<Date | undefined>(new Date(0));
that(jsonify(patch).at).is<string | undefined>(undefined);
that(selectVariant(patch, "nb", ["en", "nb"]).title).is<string | undefined>("Hjem");
that(replaceValues(patch, { due_at: "due" }).due).is<string | undefined>(EPOCH);

// Without `strict`, this replacer is typed as returning `any`, which must not spread to the whole result.
const form: { age: number; tags: { note: string | null }[] } = { age: 1, tags: [{ note: null }] };
type Unset = { age: number; tags: { note: string | undefined }[] };
that(replace(form, isNull, () => undefined)).is<Unset>({ age: 1, tags: [{ note: undefined }] });
