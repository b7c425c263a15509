// A typed client for one API, with the generic helpers that such a client has.

import { type Camelize, camelize, type DecodeKeys, type KeyOptions, keyCodec, snakify } from "typetwin";
import { that } from "./expect.js";

interface Row {
  user_id: number;
  raw_json: { a_b: number };
}

const text = '{ "user_id": 1, "raw_json": { "a_b": 2 } }';
const converted = { userId: 1, rawJson: { aB: 2 } };
const stopped = { userId: 1, rawJson: { a_b: 2 } };
type Converted = typeof converted;
type Stopped = typeof stopped;

// One type argument, with options that leave the type right.
that(camelize<Row>(JSON.parse(text))).is<Converted>(converted);
that(camelize<Row>(JSON.parse(text), { onCollision: "throw" })).is<Converted>(converted);
that(camelize<Row>(JSON.parse(text), { splitDigits: false, exclude: [] })).is<Converted>(converted);
// biome-ignore lint/suspicious/noExplicitAny: this is the call under test
that(camelize<any>(JSON.parse(text), { stopPaths: ["raw_json"] })).is<any>(stopped);
that(camelize<unknown>(JSON.parse(text), { stopPaths: ["raw_json"] })).is<unknown>(stopped);

// What the error for other options suggests.
const options = { stopPaths: ["raw_json"] } as const;
const api = keyCodec(options);
that(api.decode<Row>(JSON.parse(text))).is<Stopped>(stopped);
that(camelize(JSON.parse(text) as Row, options)).is<Stopped>(stopped);

async function get<Wire>(response: Response): Promise<DecodeKeys<Wire, typeof options>> {
  return api.decode((await response.json()) as Wire);
}
that(await get<Row>(new Response(text))).is<Stopped>(stopped);

const settle = async <Wire>(pending: Promise<Wire>): Promise<Camelize<Wire>> => camelize<Wire>(await pending);
that(await settle<Row>(new Response(text).json())).is<Converted>(converted);

function convert<Value, const Options extends KeyOptions>(value: Value, given?: Options): Camelize<Value, Options> {
  return camelize(value, given);
}
that(convert(JSON.parse(text) as Row, { stopPaths: ["**.raw_json"] })).is<Stopped>(stopped);

const either = text.length > 0 ? options : ({ depth: 2 } as { depth: 2 });
that(camelize(JSON.parse(text) as Row, either)).is<Stopped | Converted>(stopped);

const id = "9c1d7e52-4b0a-4f6e-a3d1-07be52c9f1aa";
that(camelize({ [id]: { user_id: 1 } })).is<{ [id]: { userId: number } }>({ [id]: { userId: 1 } });

that(JSON.stringify(snakify({ dueAt: { toJSON: () => "soon" } }))).is<string>('{"due_at":"soon"}');
