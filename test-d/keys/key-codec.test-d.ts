import { expectType } from "tsd";
import { type DecodeKeys, type EncodeKeys, type KeyCodec, type KeyCodecOptions, keyCodec } from "typetwin";
import type { Json, Money, UserId } from "../data/fixtures.js";
import { exact } from "../exact.js";

type Kept = { "pt-BR": 1; NOK: 1; "Content-Type": 1; custom_404: 1; ssn_last_4: 1; userID: 1; 404: 1 };
exact<DecodeKeys<Kept>, Kept>();
exact<EncodeKeys<Kept>, Kept>();

type Untouched = [any, unknown, never, null, Date, Money, UserId, Json, Record<string, unknown>];
exact<DecodeKeys<Untouched>, Untouched>();
exact<EncodeKeys<Untouched>, Untouched>();
exact<DecodeKeys<never>, never>();

interface Thread {
  readonly thread_id: number;
  reply_to?: Thread | null;
  tag_list: readonly [first: { a_b: 1 }, ...rest: string[]];
}
type AppThread = { readonly threadId: number; replyTo?: AppThread | null; tagList: readonly [{ aB: 1 }, ...string[]] };
type SentThread = { thread_id: number; reply_to?: SentThread | null; tag_list: [{ a_b: 1 }, ...string[]] };
exact<DecodeKeys<Thread>, AppThread>();
exact<EncodeKeys<AppThread>, SentThread>();
exact<DecodeKeys<{ kind_id: 1; a_b: 1 } | { kind_id: 2 }>, { kindId: 1; aB: 1 } | { kindId: 2 }>();

// `encode` keeps literals and drops `readonly`, under a stopped path too.
const api = keyCodec({ stopPaths: ["**.meta_data"], rename: { html_url: "htmlURL" } });
expectType<{ merge_method: "squash"; html_url: "/1"; all_items: [{ meta_data: { orderIds: [1, 2] } }] }>(
  api.encode({ mergeMethod: "squash", htmlURL: "/1", allItems: [{ metaData: { orderIds: [1, 2] } }] }),
);
expectType<{ htmlURL: string; metaData: { a_b: number } }>(api.decode({ html_url: "/1", meta_data: { a_b: 1 } }));
expectType<KeyCodec<{ readonly wire: "pascal" }>>(keyCodec({ wire: "pascal" }));

// What the options leave open, the type leaves open.
exact<DecodeKeys<{ a_b: 1 }, { app: "camel" | "kebab" }>, { aB?: 1; "a-b"?: 1 }>();
exact<DecodeKeys<{ a_b: 1 }, { exclude: string[] }>, { a_b?: 1; aB?: 1 }>();

// Generic code can pass its options on.
export const wrap = <const Options extends KeyCodecOptions>(options: Options): KeyCodec<Options> => keyCodec(options);
