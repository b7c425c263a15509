import { expect, test } from "vitest";
import { compile, thorough, type Version, versions } from "../../support/compilers.js";
import { literal } from "./literal.js";

/** One claim for the compiler. The library's types are under `t`. */
export interface Claim {
  type: string;
  /** `Equal`: the type is `expected`. `Fits`: the type widens on purpose, holds `expected`, and is not `any` or `unknown`. */
  relation: "Equal" | "Fits";
  expected: string;
  /** Without `strict`, `Date | null` is `Date`, so a claim about `null` or `undefined` may be untrue there. */
  needsStrict?: boolean;
}

/** `t.Name<…>`, with each input written as a literal type. */
export function apply(name: string, ...inputs: unknown[]) {
  return `t.${name}<${inputs.map((input) => literal(input)).join(", ")}>`;
}

/** Claims that `type` is exactly what the function returned. */
export function equals(type: string, result: unknown): Claim {
  return { type, relation: "Equal", expected: literal(result) };
}

/** Claims that `type`, which cannot know, holds what the function returned. */
export function fits(type: string, result: unknown): Claim {
  return { type, relation: "Fits", expected: literal(result) };
}

// To the compiler, `[X, X]` differs from `[Y, Z]` even where X, Y and Z are the same, as only one has a union for its
// elements. `Unrolled` lets it compare them place by place.
const prelude = `import type * as t from "typetwin";
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
type IsAnything<T> = 0 extends 1 & T ? true : Same<T, unknown>;
type Unrolled<T> = IsAnything<T> extends true ? T
  : T extends unknown[] ? { length: T["length"]; tuple: { [I in keyof T as I & \`\${number}\`]: Unrolled<T[I]> } }
  : T extends { [key: string]: unknown } ? { object: { [K in keyof T]: Unrolled<T[K]> } }
  : T;
type Equal<A, B> = Same<A, B> extends true ? true : Same<Unrolled<A>, Unrolled<B>> extends true ? true : { type: A };
type Fits<A, B> = IsAnything<A> extends true ? { type: A } : [B] extends [A] ? true : { type: A };
type Holds<_ extends true> = 0;`.split("\n");

/** The claims that a compiler rejects, each with its input. `declarations` are types that the claims may use. */
export async function disagreements(version: Version, claims: Claim[], declarations = "", options = {}) {
  const lines = claims.map(
    (claim, index) => `type _${index} = Holds<${claim.relation}<${claim.type}, ${claim.expected}>>;`,
  );
  const { diagnostics } = await compile(
    version,
    { "twins.ts": [...prelude, ...lines, declarations].join("\n") },
    options,
  );
  return diagnostics.map(({ file, line, message }) => {
    const claim = file === "twins.ts" ? claims[line - prelude.length - 1] : undefined;
    return claim ? `${claim.type}\n  value: ${claim.expected}\n  ${message}` : `${file}:${line}: ${message}`;
  });
}

/** Adds a test for each compiler. Starting one takes a second or so: gather an area's claims in one call. */
export function checkTwins(name: string, claims: Claim[], declarations = "") {
  async function expectAgreement(version: Version, tried: Claim[], options = {}) {
    expect(tried).not.toHaveLength(0);
    const found = await disagreements(version, tried, declarations, options);
    expect(found.slice(0, 10), `${found.length} disagreements`).toEqual([]);
  }

  test.each(versions)(`${name}: ${claims.length} types equal their values on TypeScript %s`, (version) =>
    expectAgreement(version, claims),
  );

  // Claims of several kinds take turns, so a step that is a prime number meets each kind.
  const sample = claims
    .filter(({ needsStrict }) => !needsStrict)
    .filter((_, index, { length }) => length < 200 || index % 7 === 0);
  test.runIf(thorough && sample.length > 0).each(versions)(
    `${name}: ${sample.length} do without strict on TypeScript %s`,
    (version) => expectAgreement(version, sample, { strict: false }),
  );
}
