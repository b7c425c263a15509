import { expectError, expectType } from "tsd";
import {
  type Codec,
  type CodecOptions,
  codec,
  type Decoded,
  type DictionaryPaths,
  type Encodable,
  type Encoded,
  isoDate,
  keyCodec,
  unixDate,
  type ValueCodec,
} from "typetwin";
import type { Json, Money, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

const plain = codec();
type Plain = typeof plain;

const api = codec({
  stopPaths: ["**.metadata"],
  dictionaries: ["**.files"],
  nulls: "omit",
  values: [
    { keys: { endsWith: "_at" }, as: isoDate },
    { keys: ["created", { endsWith: "_at" }], as: unixDate },
  ],
});
type Api = typeof api;

// Awkward inputs.
type Untouched = [any, unknown, never, null, undefined, Date, Money, UserId, Json, Record<string, unknown>];
exact<Decoded<Plain, Untouched>, Untouched>();
exact<Encodable<Plain, Untouched>, Untouched>();
exact<Encoded<Plain, Untouched>, Untouched>();
exact<Decoded<Api, [any, unknown, never, null, Date, Money]>, [any, unknown, never, null, Date, Money]>();
exact<Decoded<Api, never>, never>();
exact<Decoded<Api, string>, string>();
exact<Decoded<Api, { a_at: any; b_at: unknown; c_at: never }>, { aAt?: any; bAt?: unknown; cAt: never }>();

// Keys.
type Kept = {
  "pt-BR": 1;
  custom_404: 1;
  404: 1;
  "my_notes.txt": 1;
  "useAuth.ts": 1;
  "a_b/cD": 1;
  "a_b@c": 1;
  "a:b_c": 1;
};
exact<Decoded<Plain, Kept>, Kept>();
exact<Encoded<Plain, Kept>, Kept>();
type Renaming = Codec<{ rename: { "@odata.next_link": "nextLink" } }>;
exact<Decoded<Renaming, { "@odata.next_link": 1 }>, { nextLink: 1 }>();
exact<Encoded<Renaming, { nextLink: 1 }>, { "@odata.next_link": 1 }>();
exact<Decoded<Codec<{ wire: "pascal" }>, { BucketName: 1 }>, { bucketName: 1 }>();
exact<Decoded<Codec<{ onCollision: "last" }>, { a_b: 1; aB: 2 }>, { aB: 1 | 2 }>();
exact<Encoded<Plain, { toJSON: () => 1; aB: 1 }>, { toJSON: () => 1; a_b: 1 }>();

// Values and nulls.
interface WireOrder {
  readonly order_id: UserId;
  created: number | "now";
  paid_at: string | null;
  seen_at?: readonly (string | null)[];
  either_at: string | number;
  nested_at: { note_text: string | null };
  gone: null;
  metadata: { paid_at: string | null } | null;
  files: Record<string, { edited_at: string } | null>;
  parent_order?: WireOrder | null;
}
type Order = {
  readonly orderId: UserId;
  created: Date | "now";
  paidAt?: Date;
  seenAt?: readonly (Date | null)[];
  eitherAt: Date;
  nestedAt: { noteText?: string };
  metadata: { paid_at: string | null } | null;
  files: { [key: string]: { editedAt: Date } };
  parentOrder?: Order;
};
exact<Decoded<Api, WireOrder>, Order>();
declare const wire: WireOrder;
expectType<Decoded<Api, WireOrder>>(api.decode(wire));
expectType<Decoded<Api, WireOrder>[]>([wire].map(api.decode));
exact<Decoded<Api, { kind: 1; a_at: string } | { kind: 2 }>, { kind: 1; aAt: Date } | { kind: 2 }>();
exact<Decoded<Api, { a_at: [string, 1, true] }>, { aAt: [Date, Date, true] }>();

// The keys of a dictionary match no entry, while those of any other record may.
exact<Decoded<Api, { files: { edited_at: string } }>, { files: { edited_at: string } }>();
exact<Decoded<Api, { files: Record<string, string> }>, { files: { [key: string]: string } }>();
exact<Decoded<Api, { labels: Record<string, string> }>, { labels: { [key: string]: string | Date } }>();

// The entries and `nulls` apply in every object that `depth` lets through.
type Shallow = Codec<{ depth: 1; nulls: "omit"; values: [{ keys: "at"; as: typeof isoDate }] }>;
exact<
  Decoded<Shallow, { at: (string | { at: string })[] | null; raw_json: { a_b: null } }>,
  { at?: (Date | { at: string })[]; rawJson: { a_b: null } }
>();

// Requests.
type WirePatch = {
  paid_at?: string | null;
  ends_at?: "never";
  created?: number | "now";
  line_items: { unit_price: 1 }[];
};
type Patch = { paidAt?: Date | null; endsAt?: "never"; created?: Date | "now"; lineItems: { unitPrice: 1 }[] };
exact<Encodable<Api, WirePatch>, Patch>();
exact<Encoded<Api, Patch>, WirePatch>();
expectType<{ paid_at: string; seen_at: [string, null]; metadata: { paidAt: Date; ids: [1] }; gone: null }>(
  api.encode({
    paidAt: new Date(),
    seenAt: [new Date(), null],
    metadata: { paidAt: new Date(), ids: [1] },
    gone: null,
  }),
);
expectError(api.encode<Encodable<Api, WirePatch>>({ lineItems: [], paidAt: "2026-01-01" }));

// Users' own value codecs.
const bigId = {
  wire: "string",
  is: (value: unknown): value is bigint => typeof value === "bigint",
  decode: (text: string) => BigInt(text),
  encode: (id: bigint) => String(id),
} as const satisfies ValueCodec;
const yesNo = {
  wire: "string",
  is: (value: unknown): value is boolean => typeof value === "boolean",
  decode: (text: string) => text === "Y",
  encode: (flag: boolean) => (flag ? "Y" : "N"),
} as const;
const own = codec({
  values: [
    { keys: "id", as: bigId },
    { keys: "active", as: yesNo },
    { keys: "id", as: isoDate },
  ],
});
type Own = typeof own;
exact<Decoded<Own, { id: string; active: "Y" | "N" }>, { id: bigint; active: boolean }>();
exact<Encodable<Own, { id: string; active: "Y" | "N" }>, { id: bigint; active: boolean }>();
exact<Encoded<Own, { id: bigint | Date | 1; active: true }>, { id: string | 1; active: "Y" | "N" }>();
exact<Encoded<Own, { id: object }>, { id: object | string }>();

const inline = codec({
  values: [
    {
      keys: "id",
      as: {
        wire: "number",
        is: (value): value is string => value === "",
        decode: (id) => id.toFixed(),
        encode: Number,
      },
    },
  ],
});
exact<Decoded<typeof inline, { id: 1 }>, { id: string }>();

// Options that the types cannot see give every outcome.
exact<Decoded<Codec<{ nulls: "keep" | "omit" }>, { a_b: 1 | null }>, { aB?: 1 | null }>();
type AnyKeys = Codec<{ values: { keys: string; as: typeof isoDate }[] }>;
exact<Decoded<AnyKeys, { a_b: string; c_d: 1 }>, { aB: string | Date; cD: 1 }>();
exact<Decoded<Codec<{ exclude: string[] }>, { a_b: 1 }>, { aB?: 1; a_b?: 1 }>();
declare const anyOptions: CodecOptions;
expectType<unknown>(codec(anyOptions).decode({ id: "1" }).id);

// Mistakes.
expectError(codec({ null: "omit" }));
expectError(codec({ nulls: "omit", value: [] }));
expectError(codec({ nulls: "drop" }));
expectError(codec({ values: [{ keys: "a", as: { ...bigId, wire: "number" } }] }));
const keysOnly = keyCodec();
// @ts-expect-error: its types are `DecodeKeys` and `EncodeKeys`
export type Refused = Decoded<typeof keysOnly, WireOrder>;

// Dictionaries.
exact<DictionaryPaths<WireOrder>, "**.files">();
exact<
  DictionaryPaths<{ a: { b?: Record<string, 1> | null; list: { [key: string]: { c: Json } }[] }[]; 7: Json }>,
  "**.b" | "**.list" | "**.c" | "**.7"
>();
exact<DictionaryPaths<{ a: any; b: unknown; c: Map<string, 1>; d: string[]; e: Record<number, 1> }>, never>();
exact<DictionaryPaths<Record<string, 1>>, never>();
exact<DictionaryPaths<any>, never>();
exact<DictionaryPaths<never>, never>();
