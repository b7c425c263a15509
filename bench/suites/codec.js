import { deepStrictEqual } from "node:assert";
import camelcaseKeys from "camelcase-keys";
import { camelize, codec, deepOmitBy, isoDate, keyCodec, replace } from "../../dist/index.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { figure, ratioCell, report } from "../support/table.js";

const keys = { endsWith: "_at" };
const stopPaths = ["**.metadata"];
const api = codec({ stopPaths, dictionaries: ["**.files"], nulls: "omit", values: [{ keys, as: isoDate }] });

const keysOnly = keyCodec({ stopPaths });
const isString = (value) => typeof value === "string";
const isNull = (value) => value === null;
function threeCalls(wire) {
  const dated = replace(wire, isString, (text) => new Date(text), { keys, stopPaths });
  return keysOnly.decode(deepOmitBy(dated, isNull, { stopPaths }));
}

function reviver(key, value) {
  if (value === null) return undefined;
  return typeof value === "string" && key.endsWith("_at") ? new Date(value) : value;
}

const data = payloads();
const texts = data.map((payload) => JSON.stringify(payload));

const FROM_OBJECTS = "`camelize`, for keys alone";
const FROM_TEXT = "`JSON.parse`, then `codec`";
const fromObjects = {
  [FROM_OBJECTS]: camelize,
  "`codec`": api.decode,
  "`replace`, `deepOmitBy` and `keyCodec`": threeCalls,
};
const fromText = {
  [FROM_TEXT]: (text) => api.decode(JSON.parse(text)),
  "`JSON.parse` with a reviver, then camelcase-keys": (text) =>
    camelcaseKeys(JSON.parse(text, reviver), { deep: true }),
};
const over = (input, converters) => Object.entries(converters).map(([name, run]) => [name, overEach(input, run)]);
const times = await race(Object.fromEntries([...over(data, fromObjects), ...over(texts, fromText)]));

// The contenders are shown to do the same work.
const sample = data.find((payload) => payload.label && payload.repository?.mirror_url === null);
for (const run of Object.values(fromText)) deepStrictEqual(run(JSON.stringify(sample)), threeCalls(sample));

const rowsOf = (converters, baseline) =>
  Object.keys(converters).map((name) => [name, figure(times[name], " ms"), ratioCell(times, name, baseline)]);
report(
  ["Decoding", "Time", "Against the first of its kind"],
  [...rowsOf(fromObjects, FROM_OBJECTS), ...rowsOf(fromText, FROM_TEXT)],
);
