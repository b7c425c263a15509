// Rows with a JSON column, typed as Supabase and Prisma generate it.

import { camelize, keyCodec, replace, snakify } from "typetwin";
import { that } from "./expect.js";

type Json = string | number | boolean | null | { [key: string]: Json | undefined } | Json[];

type JsonObject = { [Key in string]?: JsonValue };
interface JsonArray extends Array<JsonValue> {}
type JsonValue = string | number | boolean | JsonObject | JsonArray | null;

type InputObject = { readonly [Key in string]?: InputValue | null };
interface InputArray extends ReadonlyArray<InputValue | null> {}
type InputValue = string | number | boolean | InputObject | InputArray | { toJSON(): unknown };

const row: { user_id: number; settings: Json } = { user_id: 1, settings: { dark_mode: true } };
that(camelize(row)).is<{ userId: number; settings: Json }>({ userId: 1, settings: { darkMode: true } });
that(keyCodec({ stopPaths: ["settings"] }).decode(row).settings).is<Json>({ dark_mode: true });

const record = { extra_data: [1] as JsonValue, seen_at: new Date(0) };
that(camelize(record).extraData).is<JsonValue>([1]);
that(replace(record, (value): value is Date => value instanceof Date, Number).extra_data).is<JsonValue>([1]);

that(snakify({ extraData: [1] as InputValue })).is<{ extra_data: InputValue }>({ extra_data: [1] });

const written: { extra_data: InputValue } = keyCodec().encode({ extraData: [1] as InputValue });
that(written.extra_data).is<InputValue>([1]);
that(keyCodec().encode({ extraData: [1] as JsonValue })).is<{ extra_data: JsonValue }>({ extra_data: [1] });
