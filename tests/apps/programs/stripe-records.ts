// Stripe's resources hold records, any of whose keys might be the `metadata` that `**` looks for.

import type { Stripe } from "stripe";
import { keyCodec } from "typetwin";
import { that } from "./expect.js";

const api = keyCodec({ stopPaths: ["**.metadata"] });

const price: Stripe.Price = JSON.parse('{ "currency_options": { "nok": { "unit_amount": 99 } } }');
that(api.decode(price).currencyOptions?.nok.unitAmount).is<number | null | undefined>(99);

const invoice: Stripe.Invoice = JSON.parse('{ "amount_due": 99, "metadata": { "orderId": "7" } }');
const back: Stripe.Invoice = api.encode(api.decode(invoice));
that(back).is<Stripe.Invoice>(invoice);
