// Flat keys where applications meet them: a database's update, translations, a form and the columns of an export.

import type { components } from "@octokit/openapi-types";
import type { Stripe } from "stripe";
import { camelize, type Flatten, flatten, snakify, type Unflatten, unflatten } from "typetwin";
import { that } from "./expect.js";

interface Profile {
  displayName: string;
  tags: string[];
  homeAddress: { zipCode: string; geo?: { lat: number } };
}

const profile: Profile = { displayName: "Ada", tags: ["a"], homeAddress: { zipCode: "N1" } };

// An update, from generic code.
function setOf<Patch extends object>(patch: Patch) {
  const fields: Record<string, unknown> = flatten(patch);
  return { $set: flatten(patch), count: Object.keys(fields).length };
}
that(setOf({ homeAddress: { geo: { lat: 51 } } })).is<{ $set: { "homeAddress.geo.lat": number }; count: number }>({
  $set: { "homeAddress.geo.lat": 51 },
  count: 1,
});

function rebuild<Row extends object>(rows: Row[]): Unflatten<Row>[] {
  return rows.map(unflatten);
}
that(rebuild([{ "a.b": 1 }])).is<{ a: { b: number } }[]>([{ a: { b: 1 } }]);

// Columns in snake case, and back.
const row = flatten(snakify(profile), { delimiter: "__" });
that(row).is<{ display_name: string; tags: string[]; home_address__zip_code: string; home_address__geo__lat?: number }>(
  {
    display_name: "Ada",
    tags: ["a"],
    home_address__zip_code: "N1",
  },
);
that(camelize(unflatten(row, { delimiter: "__" }))).is<{
  displayName: string;
  tags: string[];
  homeAddress: { zipCode: string; geo?: { lat?: number } };
}>(profile);

// Translations.
const messages = { cart: { title: "Cart", empty: { hint: "Add something" } } };
const texts = flatten(messages);
const translate = (key: keyof Flatten<typeof messages>) => texts[key];
that(translate("cart.empty.hint")).is<string>("Add something");
// @ts-expect-error: a group has no text
translate("cart.empty");

// A form, whose keys nobody has checked.
type Field = string | { [key: string]: Field } | Field[];
const fields = Object.fromEntries(new URLSearchParams("items.0.sku=A1&items.1.sku=B2&ids.999999999=x"));
that(unflatten(fields, { arrays: "index" })).is<{ [key: string]: Field }>({
  items: [{ sku: "A1" }, { sku: "B2" }],
  ids: { 999999999: "x" },
});

// Other libraries' types.
const charge = flatten({
  amount: 5,
  billing_details: { address: { city: "Oslo" } },
  metadata: { order: "7" },
  customer: { id: "cus_1" },
} as unknown as Stripe.Charge);
that(charge.amount).is<number>(5);
that(charge["billing_details.address.city"]).is<string | null | undefined>("Oslo");
that(charge["metadata.order"]).is<string>("7");
that(charge["customer.id"]).is<unknown>("cus_1");

const pull = { head: { ref: "main" }, labels: [{ name: "bug" }] } as components["schemas"]["pull-request"];
const columns = flatten(pull, { arrays: "index" });
that(columns["head.ref"]).is<string>("main");
that(columns["labels.0.name"]).is<string>("bug");
that(unflatten(columns, { arrays: "index" }).head.ref).is<string>("main");
