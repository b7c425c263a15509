// One codec for a whole API, on Stripe's and GitHub's types and in generic code.

import type { components, operations } from "@octokit/openapi-types";
import type { Stripe } from "stripe";
import * as t from "typetwin";
import { that } from "./expect.js";

const stripe = t.codec({
  stopPaths: ["**.metadata"],
  nulls: "omit",
  values: [{ keys: ["created", "trial_end", { endsWith: "_at" }], as: t.unixDate }],
});
type Customer = t.Decoded<typeof stripe, Stripe.Customer>;
const since = (customer: Customer) => customer.created;

const response: Stripe.Response<Stripe.Customer> = JSON.parse(
  '{ "created": 1, "email": null, "metadata": { "a_b": "" } }',
);
that(since(stripe.decode(response))).is<Date>(new Date(1000));
that(stripe.decode(response).email).is<string | undefined>(undefined);
that(stripe.decode(response).metadata).is<Stripe.Metadata>({ a_b: "" });

const event = stripe.decode<Stripe.Event>(
  JSON.parse('{ "type": "customer.created", "data": { "object": { "created": 2 } } }'),
);
that(event.type === "customer.created" ? since(event.data.object) : undefined).is<Date | undefined>(new Date(2000));

type Update = Stripe.SubscriptionUpdateParams;
const update: t.Encodable<typeof stripe, Update> = {
  trialEnd: "now",
  cancelAt: new Date(3999),
  metadata: { orderId: "7" },
};
const sent: Update = stripe.encode(update);
that(sent).is<Update>({ trial_end: "now", cancel_at: 3, metadata: { orderId: "7" } });

type Gist = components["schemas"]["gist-simple"];
const github = t.codec({
  dictionaries: ["**.files"] as const satisfies t.DictionaryPaths<Gist>[],
  values: [{ keys: { endsWith: "_at" }, as: t.isoDate }],
});
// @ts-expect-error: there is no such record
["**.file"] satisfies t.DictionaryPaths<Gist>[];

type GistUpdate = operations["gists/update"]["requestBody"]["content"]["application/json"];
const body: GistUpdate = github.encode({ files: { "useAuth.ts": { content: "a" }, oldName: { filename: "b" } } });
that(body?.files?.["useAuth.ts"]?.content).is<string | undefined>("a");
that(Object.keys(body?.files ?? {})).is<string[]>(["useAuth.ts", "oldName"]);

const gist = github.decode<Gist>({ created_at: "1970-01-01", files: { read_me: { raw_url: "/1" } } });
that(gist.createdAt).is<Date | undefined>(new Date(0));
that(gist.files?.read_me?.rawUrl).is<string | undefined>("/1");

// Generic code, and a chain with other twins.
type Page<Row> = { items: Row[]; has_more: boolean };
const row = { user_id: 1, api_key: "k", created: 0 };
/** Without `strict`, any property may be `null`, and so may be dropped. */
type WithoutNulls<Shape> = undefined extends string ? { [Key in keyof Shape]?: Shape[Key] } : Shape;
type Row = WithoutNulls<{ userId: number; apiKey: string; created: Date }>;
const decoded: Row = { userId: 1, apiKey: "k", created: new Date(0) };

const each = <Wire>(rows: Wire[]): t.Decoded<typeof stripe, Wire>[] => rows.map(stripe.decode);
const items = <Wire>(page: Page<Wire>): t.Decoded<typeof stripe, Wire>[] => stripe.decode(page).items;
const send = <Value>(rows: Value[]): t.Encoded<typeof stripe, Value>[] => stripe.encode({ allRows: rows }).all_rows;
const read = async <Options extends t.CodecOptions, Wire>(api: t.Codec<Options>, wire: Wire) => api.decode(wire);
const idOf = <Wire extends { user_id: number }>(wire: Wire) => github.decode(wire).userId;
that(each([row])).is<Row[]>([decoded]);
that(items({ items: [row], has_more: false })).is<Row[]>([decoded]);
that(send([{ userId: 1, apiKey: "k", created: new Date(0) }])).is<(typeof row)[]>([row]);
that(await read(stripe, row)).is<Row>(decoded);
that(await Promise.resolve(row).then(stripe.decode)).is<Row>(decoded);
that(idOf(row)).is<number>(1);
that(t.jsonify(t.omitPaths(stripe.decode(row), "**.apiKey"))).is<WithoutNulls<{ userId: number; created: string }>>({
  userId: 1,
  created: "1970-01-01T00:00:00.000Z",
});

// Options that are written twice are the same options.
const keys = t.keyCodec({ stopPaths: ["**.metadata"] });
const list = <Wire>(page: Page<Wire>): t.DecodeKeys<Wire, { stopPaths: ["**.metadata"] }>[] => keys.decode(page).items;
that(list({ items: [row], has_more: false })[0].userId).is<number>(1);
