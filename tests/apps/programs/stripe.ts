import type { Stripe } from "stripe";
import { type DecodeKeys, keyCodec } from "typetwin";
import { that } from "./expect.js";

const options = { stopPaths: ["**.metadata"] } as const;
const api = keyCodec(options);

type SessionParams = Stripe.Checkout.SessionCreateParams;
const createSession = (params: SessionParams) => params;

const session = createSession(
  api.encode({
    mode: "payment",
    lineItems: [{ priceData: { currency: "nok", taxBehavior: "inclusive" }, quantity: 1 }],
    paymentIntentData: { metadata: { orderId: "7" } },
  }),
);
that(session).is<SessionParams>({
  mode: "payment",
  line_items: [{ price_data: { currency: "nok", tax_behavior: "inclusive" }, quantity: 1 }],
  payment_intent_data: { metadata: { orderId: "7" } },
});

type AppParams = DecodeKeys<SessionParams, typeof options>;
that(createSession(api.encode<AppParams>({ successUrl: "/done" }))).is<SessionParams>({ success_url: "/done" });
// @ts-expect-error the type argument catches a misspelt optional key
api.encode<AppParams>({ sucessUrl: "/done" });

const wire: Stripe.AccountCreateParams = { individual: { first_name: "Ada", ssn_last_4: "0000" } };
const account = api.decode(wire);
that(account.individual?.ssn_last_4).is<string | undefined>("0000");
that(account.individual?.firstName).is<string | undefined>("Ada");
const back: Stripe.AccountCreateParams = api.encode(account);
that(back).is<Stripe.AccountCreateParams>(wire);

const invoice = api.decode<Stripe.Invoice>(
  JSON.parse('{ "lines": { "data": [{ "metadata": { "order_id": "7" } }] } }'),
);
that(invoice.lines.data[0]?.metadata).is<Stripe.Metadata>({ order_id: "7" });
