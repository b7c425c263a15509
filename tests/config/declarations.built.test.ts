// The entry point has declarations of its own, so that what it shares with the root entry has to be shown.

import { expect, test } from "vitest";
import { compile, versions } from "../support/compilers.js";

const PROGRAM = `
  import { objectify } from "typetwin";
  import { type LoadConfigOptions, loadConfig } from "typetwin/config";

  type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare class Money { readonly currency: "EUR" }
  declare module "typetwin" { interface OpaqueTypes { money: Money } }

  const options = { defaults: { port: 80, price: new Money() } } satisfies LoadConfigOptions;
  export const loaded = loadConfig({ ...options, files: { mode: "test" }, secretFiles: true });
  export const port = loadConfig({ defaults: () => ({ port: 80 }), files: false, transform: ({ port }) => port });
  const direct = objectify(options);
  export const isSame: Equal<typeof loaded, typeof direct> = true;
  // A variable replaces an instance with its string. Unregistered, the price would be { currency: string }.
  export const isOpaque: Equal<typeof loaded.price, Money | string> = true;
  // A declaration file must be able to name a generic result.
  export const wrap = <Defaults extends object>(defaults: Defaults) => loadConfig({ defaults, files: false });
  const wrapped = wrap({ port: 80 });
  export const isWrapped: Equal<typeof wrapped, { port: number }> = true;
  export const isTransformed: Equal<typeof port, number> = true;`;

test.each(versions)("loadConfig has objectify's types, OpaqueTypes included, on TypeScript %s", async (version) => {
  const files = { "esm.mts": PROGRAM, "commonjs.cts": PROGRAM };
  expect((await compile(version, files, { declaration: true })).diagnostics).toEqual([]);
});
