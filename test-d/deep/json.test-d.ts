import type { DeepOmit, DeepReplace, Replace, ReplaceValues, SelectVariant } from "typetwin";
import type { Json } from "../data/fixtures.js";
import { exact } from "../exact.js";

type Supabase = string | number | boolean | null | { [key: string]: Supabase | undefined } | Supabase[];
type Prisma = string | number | boolean | PrismaObject | PrismaArray | null;
type PrismaObject = { [Key in string]?: Prisma };
interface PrismaArray extends Array<Prisma> {}
type Row = { plain: Json; supabase: Supabase; prisma?: Prisma };
type Overlap = { overlap: true };

exact<DeepOmit<Row, "a">, Row>();
exact<DeepReplace<Row, "a", string>, Row>();
exact<DeepReplace<Supabase, "a", undefined>, Supabase>();
exact<Replace<Row, Date, string, Overlap>, Row>();
exact<Replace<Row, bigint, Date, Overlap>, Row>();
exact<Replace<Row, "n/a", null, Overlap>, Row>();
exact<Replace<Row, string, string, Overlap>, Row>();
exact<Replace<Row, { id: number }, number, Overlap>, Row>();
exact<ReplaceValues<Row, { none: 0; qty: "count" }>, Row>();
type Loose = string | undefined | Loose[] | { [key: string]: Loose };
exact<SelectVariant<Loose, "en", "en">, Loose>();

// Where the result is another type, the JSON type is not kept.
type Item<Value> = Extract<Value, unknown[]>[number];
type Property<Value> = Value extends { [key: string]: infer Held } ? Held : never;
exact<Extract<Property<Item<DeepReplace<Json, "a", Date>>>, Date>, Date>();
exact<Extract<Item<Replace<Json, "n/a", Date, Overlap>>, Date>, Date>();
exact<Extract<Item<Replace<Json, { id: number }, Date, Overlap>>, Date>, Date>();
exact<Extract<Item<Replace<Json, number, string>>, number>, never>();
exact<Extract<Property<Replace<Json, unknown[], null>>, unknown[]>, never>();
exact<Extract<Property<Item<Replace<Supabase, undefined, null>>>, undefined>, never>();
exact<Extract<Item<ReplaceValues<Json, { none: undefined }>>, undefined>, undefined>();
exact<Extract<Item<SelectVariant<Supabase, "en", "en">>, undefined>, undefined>();
