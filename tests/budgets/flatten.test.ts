import { describe, expect, test } from "vitest";
import { compile, thorough } from "../support/compilers.js";
import { callChecker } from "./call-cost.js";
import { subjects } from "./calls.js";

const check = callChecker();

function expectCost(source: string, budget: number) {
  const { errors, instantiations } = check(`import * as t from "typetwin";\n${source}`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(budget);
}

const list = (count: number, member: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => member(at)).join("; ");

// 2,000 entries. Twice as many would cost four times as much if some step compared each entry with all the others.
const messages = `type Messages = { ${list(40, (page) => `page${page}: { ${list(5, (part) => `part${page}_${part}: { ${list(10, (text) => `text${text}: string`)} }`)} }`)} };`;

test("the keys of a translation file take at most 350,000 instantiations", () => {
  expectCost(
    `${messages}
    export const key: keyof t.Flatten<Messages> = "page39.part39_4.text9";
    // @ts-expect-error
    export const wrong: keyof t.Flatten<Messages> = "page39.part39_4";`,
    350_000,
  );
});

test("the way back takes at most 800,000", () => {
  expectCost(
    `${messages}\ndeclare const all: Messages;\nexport const back: Messages = t.unflatten(t.flatten(all));`,
    800_000,
  );
});

test("a generic wrapper takes at most 30,000", () => {
  expectCost(
    "export const wrap = <Value extends object>(value: Value): Record<string, unknown> => t.unflatten(t.flatten(value));",
    30_000,
  );
});

// TypeScript 5.4 repeats work that 5.9 remembers, so some costs show only there.
test.runIf(thorough).each([
  ["5.4", "keep", 180_000],
  ["5.4", "index", 300_000],
  ["5.9", "keep", 140_000],
  ["5.9", "index", 205_000],
] as const)(
  "on %s, GitHub's pull request there and back with arrays: %s takes at most %i",
  async (version, arrays, budget) => {
    const source = `import type { components } from "@octokit/openapi-types";
    import { flatten, unflatten } from "typetwin";
    declare const pull: components["schemas"]["pull-request"];
    const flat = flatten(pull, { arrays: "${arrays}" });
    export const ref: string = unflatten(flat, { arrays: "${arrays}" }).head.ref;`;
    const { output, diagnostics } = await compile(version, { "pull.ts": source }, {}, ["--extendedDiagnostics"]);
    expect(diagnostics).toEqual([]);
    expect(Number(/^Instantiations: +(\d+)/m.exec(output)?.[1])).toBeLessThanOrEqual(budget);
  },
);

const stripe = ["Customer", "PaymentIntent", "CustomerSource", "BalanceTransactionSource"].map((name) => [
  `Stripe.${name}`,
  `import type { Stripe } from "stripe";\ntype Subject = Stripe.${name};`,
]);

describe.runIf(thorough).each([...Object.entries(subjects).map(([name, { source }]) => [name, source]), ...stripe])(
  "on %s",
  (_, source) => {
    test.each(["keep", "index"])("flatten takes at most 700,000 with arrays: %s", (arrays) => {
      expectCost(
        `${source}
      declare const value: Subject;
      type KeysOfEach<Union> = Union extends unknown ? keyof Union : never;
      const flat = t.flatten(value, { arrays: "${arrays}" });
      export type Keys = KeysOfEach<typeof flat>;`,
        700_000,
      );
    });
  },
);
