import { expect, test } from "vitest";
import { compile } from "../support/compilers.js";

// An invoice leads to most of Stripe's types, and back to itself.
const code = `
import type Stripe from "stripe";
import { omitPaths, pickPaths, replacePaths } from "typetwin";

type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(value: Actual) => Equal<Actual, Expected>;
declare const invoice: Stripe.Invoice;

const summary = pickPaths(invoice, ["total", "customer.email", "lines.data.amount", "metadata.order"]);
exactly<{
  total: number;
  customer?: { email: string | null } | {} | null;
  lines: { data: { amount: number }[] };
  metadata: { order?: string } | null;
}>()(summary) satisfies true;

const safe = omitPaths(invoice, ["customer_email", "lines.data.period.end"]);
exactly<{ start: number }>()(safe.lines.data[0].period) satisfies true;
exactly<Stripe.Invoice["customer"]>()(safe.customer) satisfies true;
// @ts-expect-error
safe.customer_email;

const dated = replacePaths(invoice, ["created", "due_date", "lines.data.period.*"], (seconds) => {
  exactly<number | null>()(seconds) satisfies true;
  return new Date((seconds ?? 0) * 1000);
});
exactly<{ end: Date; start: Date }>()(dated.lines.data[0].period) satisfies true;

const far = "latest_revision.from_invoice.invoice.latest_revision.from_invoice.invoice.customer.address.city";
replacePaths(invoice, far, (city) => exactly<string | null>()(city) satisfies true);

// @ts-expect-error
omitPaths(invoice, "**.livemode").lines.data[0].livemode;
replacePaths(invoice, "**.livemode", () => 0).lines.data[0].livemode satisfies number;
// @ts-expect-error
pickPaths(invoice, "lines.data.amonut");
`;

test("the path twins are exact on Stripe's Invoice", async () => {
  expect((await compile("7", { "stripe.ts": code }, { types: ["node"] })).diagnostics).toEqual([]);
});
