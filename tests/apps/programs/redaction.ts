// Takes secrets out of a request whose keys are all optional. Without `strict`, such a type is easily taken for `unknown`.

import { deepOmit, deepReplace, omitPaths, override, pickPaths, replacePaths } from "typetwin";
import { that } from "./expect.js";

interface Card {
  number?: string;
  brand?: string;
}
interface Payment {
  api_secret?: string;
  cards?: Card[];
}

const payment: Payment = { api_secret: "s", cards: [{ number: "4242", brand: "visa" }] };

that(deepOmit(payment, ["number", { endsWith: "_SECRET", ignoreCase: true }])).is<{ cards?: { brand?: string }[] }>({
  cards: [{ brand: "visa" }],
});
that(omitPaths(payment, ["api_secret", "cards[*].number"])).is<{ cards?: { brand?: string }[] }>({
  cards: [{ brand: "visa" }],
});
that(pickPaths(payment, "cards[].brand")).is<{ cards?: { brand?: string }[] }>({ cards: [{ brand: "visa" }] });

type Masked = { api_secret?: string; cards?: { number?: number; brand?: string }[] };
const masked: Masked = { api_secret: "s", cards: [{ number: 4, brand: "visa" }] };
that(deepReplace(payment, "number", (number) => number?.length ?? 0)).is<Masked>(masked);
that(replacePaths(payment, "**.number", (number) => number?.length ?? 0)).is<Masked>(masked);

// @ts-expect-error a misspelt path
omitPaths(payment, "cards.numbr");

// Generic code keeps its containers, and reads its constraints.
function lastDigits<Row extends { number: string }>(page: { rows: Row[] }, one: Row) {
  const rows = deepOmit(page, { startsWith: "_" }).rows;
  return { count: rows.length, one: replacePaths(one, "number", (number) => number.slice(-2)) };
}
that(lastDigits({ rows: [] }, { number: "4242" }).one).is<{ number: string }>({ number: "42" });

// A function merges its own options over the defaults.
interface Options {
  retries?: number;
  log?: { level?: "debug" };
}
const defaults: { retries: number; log: { level: "info" } } = { retries: 3, log: { level: "info" } };
const settings = (options?: Options) => override(defaults, options);

type Settings = { retries: number; log: { level: "info" | "debug" } };
that(settings()).is<Settings>(defaults);
that(settings({ log: { level: "debug" } })).is<Settings>({ retries: 3, log: { level: "debug" } });
that(override({ port: 80 }, { port: "http" })).is<{ port: string }>({ port: "http" });
