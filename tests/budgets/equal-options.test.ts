// Equal options must give one type, wherever they are written. Otherwise the compiler converts a large API once for
// each spelling, and compares the copies.

import { expect, test } from "vitest";
import { thorough } from "../support/compilers.js";
import { callChecker } from "./call-cost.js";

const PRELUDE = `import type Stripe from "stripe";
import * as t from "typetwin";
declare const customer: Stripe.Customer;
declare const isString: (value: unknown) => value is string;
declare const isNull: (value: unknown) => value is null;
declare const toDate: (text: string) => Date;
declare const env: { APP_DB_HOST: "h"; APP_DB_PORT: "1"; APP_MAX_AGE: "2" };
declare const config: { address: Stripe.Address; shipping: Stripe.Customer.Shipping };`;

/** The argument, then the call and its type. `$` stands for the argument, and `Input` and `input` for the data. */
const cases: Record<string, [argument: string, call: string, type: string, data?: string]> = {
  camelize: ['{ exclude: [{ endsWith: "_id" }], depth: 9 }', "t.camelize(input, $)", "t.Camelize<Input, $>"],
  keyCodec: ['{ stopPaths: ["**.metadata"] }', "t.keyCodec($).decode(input)", "t.DecodeKeys<Input, $>"],
  renameKeys: ['{ id: "_id" }', "t.renameKeys(input, $)", "t.RenameKeys<Input, $>"],
  codec: ['{ stopPaths: ["**.metadata"], nulls: "omit" }', "t.codec($).decode(input)", "t.Decoded<t.Codec<$>, Input>"],
  deepOmit: ['{ startsWith: "invoice" }', "t.deepOmit(input, $)", "t.DeepOmit<Input, $>"],
  deepReplace: ['{ endsWith: "_at" }', "t.deepReplace(input, $, () => 0)", "t.DeepReplace<Input, $, number>"],
  replace: [
    '{ keys: { endsWith: "_at" }, stopPaths: ["**.metadata"] }',
    "t.replace(input, isString, toDate, $)",
    "t.Replace<Input, string, Date, $ & { overlap: true }>",
  ],
  deepOmitBy: ['{ stopPaths: ["**.metadata"] }', "t.deepOmitBy(input, isNull, $)", "t.DeepOmitBy<Input, null, $>"],
  replaceValues: ['{ none: 0, livemode: "live" }', "t.replaceValues(input, $)", "t.ReplaceValues<Input, $>"],
  override: ['{ arrayMergeStrategy: "concat" }', "t.override(input, input, $)", "t.Override<Input, Input, $>"],
  envy: ['{ prefix: "APP" }', "t.envy(input, $)", "t.ToEnv<Input, $>", "config"],
  objectify: ['{ prefix: "APP" }', "t.objectify({ env: input, ...$ })", "t.Objectify<{ env: Input } & $>", "env"],
};

const check = callChecker({ skipLibCheck: true, lib: ["lib.es2022.d.ts", "lib.dom.d.ts"] });

test.runIf(thorough).each(Object.entries(cases))(
  "%s costs the same however its argument is written",
  (_name, [argument, call, type, data = "customer"]) => {
    const cost = (inCall: string, inType: string, isGeneric: boolean) => {
      const made = call.replace("$", inCall);
      const { instantiations, errors } = check(`${PRELUDE}
        const named = ${argument} as const;
        type Input = typeof ${data};
        const read = ${isGeneric ? "<Input extends object>" : ""}(input: Input) => ${made};
        export const result: ${type.replace("$", inType)} = read(${data});
        export const again: typeof result = read(${data});
        export type Properties = (typeof result)[keyof typeof result];`);
      expect(errors).toEqual([]);
      return instantiations;
    };

    for (const isGeneric of [false, true]) {
      const inline = cost(argument, argument, isGeneric);
      const named = cost("named", "typeof named", isGeneric);
      expect.soft(inline).toBeLessThanOrEqual(Math.min(named * 1.2, 350_000));
    }
  },
);

test.runIf(thorough)("so does a chain of them in a generic function, whose result is passed on", () => {
  const cost = (dates: string, nulls: string) => {
    const { instantiations, errors } = check(`${PRELUDE}
      const stopPaths = ["**.metadata"] as const;
      const dates = { keys: { endsWith: "_at" }, stopPaths } as const;
      const nulls = { stopPaths };
      const api = t.keyCodec(nulls);
      const read = <Wire>(wire: Wire) => api.decode(t.deepOmitBy(t.replace(wire, isString, toDate, ${dates}), isNull, ${nulls}));
      export const customers = [read(customer)];
      customers.push(read(customer));
      export const city = customers[0].address?.city;`);
    expect(errors).toEqual([]);
    return instantiations;
  };

  const inline = cost('{ keys: { endsWith: "_at" }, stopPaths }', "{ stopPaths }");
  expect(inline).toBeLessThanOrEqual(Math.min(cost("dates", "nulls") * 1.2, 350_000));
});

// The compiler then looks for a constraint of the result's type, which must not lead it through the canonical form.
test("calls that are themselves arguments take at most 100,000 instantiations", () => {
  const calls = Object.values(cases).map(([argument, call]) => `keep(${call.replace("$", argument)});`);
  const { instantiations, errors } = check(`${PRELUDE.replace(/.*Stripe.*/g, "")}
    declare function keep<Value>(value: Value): Value;
    const input = { A: "a" };
    ${calls.join("\n")}`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(100_000);
});
