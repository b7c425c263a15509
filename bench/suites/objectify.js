import { z } from "zod";
import { envy, objectify } from "../../dist/index.js";
import { race } from "../support/race.js";
import { figure, report } from "../support/table.js";

/** The options that read `count` variables, in groups of five, in each of `objectify`'s three ways. */
function waysToRead(count) {
  const groups = (make) => Object.fromEntries(Array.from({ length: count / 5 }, (_, at) => [`service${at}`, make()]));
  const defaults = groups(() => ({ host: "localhost", port: 80, useTls: true, retryDelays: [1, 2], name: "a" }));
  const fields = { host: z.string(), port: z.number(), useTls: z.boolean(), retryDelays: z.array(z.number()) };
  const schema = z.object(groups(() => z.object({ ...fields, name: z.string() })));
  const env = envy(defaults);
  return { "no schema": { env }, "`defaults`": { env, defaults }, "a zod schema": { env, schema } };
}

const counts = [100, 1000, 10_000];
const contenders = counts.flatMap((count) =>
  Object.entries(waysToRead(count)).map(([way, options]) => [way + count, () => objectify(options)]),
);
const times = await race(Object.fromEntries(contenders), 11);

report(
  ["With", "100 variables", "1,000", "10,000"],
  Object.keys(waysToRead(5)).map((way) => [way, ...counts.map((count) => figure(times[way + count], " ms"))]),
);
