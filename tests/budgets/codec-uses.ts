// What an application does with a codec for Stripe. The budgets and the benchmark both go through this table.

import { CODEC } from "./calls.js";

const SHOW = `import type { Stripe } from "stripe";
import * as t from "typetwin";
const api = ${CODEC};
declare function show(customer: t.Decoded<typeof api, Stripe.Customer>): void;
declare const response: Stripe.Response<Stripe.Customer>;
show(api.decode(response));`;

export const codecUses = {
  "passing on a decoded `Stripe.Customer`": { code: SHOW, budget: 100_000 },
  "that, and narrowing a decoded `Stripe.Event`": {
    code: `${SHOW}
      declare const wire: Stripe.Event;
      const event = api.decode(wire);
      if (event.type === "customer.created") show(event.data.object);`,
    budget: 400_000,
  },
};
