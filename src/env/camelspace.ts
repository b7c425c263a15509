import type { ConstantCase } from "../case/constant-case.js";
import type { TooLong } from "../case/internal/characters.js";
import { aString, aStringList, check } from "../data/check.js";
import { mapEntries } from "../data/entries.js";
import type { IsWide, SingleLiteral } from "../data/types/certainty.js";
import type { Simplify } from "../data/types/objects.js";
import {
  constantName,
  type ExactKey,
  exactKey,
  type FullPrefix,
  fullPrefix,
  type IsVariableName,
  isVariableName,
} from "./internal/names.js";
import { defaultEnv } from "./internal/variables.js";
import { mapVariables } from "./with-prefix.js";
import type { Unprefixed } from "./without-prefix.js";

type AnyEnv = { [name: string]: string | undefined };

/** Twin of {@link reversibleKey}. */
type ReversibleKey<Name extends string> = Name extends unknown
  ? IsWide<Name> extends true
    ? string
    : ConstantCase<ExactKey<Name>> extends Name
      ? ExactKey<Name>
      : Lowercase<Name>
  : never;

/** A key that gives `name` back. In camel case, one-letter words would run together: `X_Y_Z` is not `xYZ`. */
function reversibleKey(name: string): string {
  const key = exactKey(name);
  return constantName(key) === name ? key : name.toLowerCase();
}

type ScopedKey<Name, Head extends string> = Name extends TooLong
  ? string
  : [SingleLiteral<Name>, true] extends [never, true] | [string, IsVariableName<Name>]
    ? ReversibleKey<Unprefixed<Name, Head>>
    : never;

type FromScope<Env, Head extends string> = Head extends unknown
  ? { [Name in keyof Env as ScopedKey<Name, Head>]: Env[Name] }
  : never;

type ToScope<Config, Head extends string> = Head extends unknown
  ? { [Key in keyof Config as Key extends string | number ? `${Head}${ConstantCase<`${Key}`>}` : never]: Config[Key] }
  : never;

type Within<Head extends string, Scope> = `${Head}${FullPrefix<Scope>}`;

/** A scope is surely among the keys only if it is an element of its own in a tuple. */
type SureScopes<Scopes extends readonly string[]> = number extends Scopes["length"]
  ? never
  : { [Index in keyof Scopes]: SingleLiteral<Scopes[Index]> }[number];

/**
 * The variables whose names start with `Head`. Call it with a scope to narrow it further.
 *
 * @example
 * ```ts
 * const app: Camelspace<"MY_APP_"> = camelspace("myApp");
 * ```
 */
export interface Camelspace<Head extends string = ""> {
  <Scope extends string = "">(scope?: Scope): Camelspace<Within<Head, Scope>>;
  /** The variables of this scope, with keys in camel case. `env` defaults to `process.env`. */
  fromEnv: <Env extends object = AnyEnv>(env?: Env) => FromScope<Env, Head>;
  /** Undoes `fromEnv`. */
  toEnv: <Config extends object>(config: Config) => ToScope<Config, Head>;
  /** The variables of each section of `scope`, as an array. */
  for: <Scope extends string, const Sections extends readonly string[], Env extends object = AnyEnv>(
    scope: Scope,
    sections: Sections,
    env?: Env,
  ) => { -readonly [Index in keyof Sections]: FromScope<Env, Within<Within<Head, Scope>, Sections[Index]>> };
  /** The variables of each scope, under the scope as it is written. */
  of: <const Scopes extends readonly string[], Env extends object = AnyEnv>(
    scopes: Scopes,
    env?: Env,
  ) => Simplify<
    { [Scope in SureScopes<Scopes> & string]: FromScope<Env, Within<Head, Scope>> } & {
      [Scope in Exclude<Scopes[number], SureScopes<Scopes>>]?: FromScope<Env, Within<Head, Scope>>;
    }
  >;
}

function scoped(head: string): Camelspace<string> {
  function narrow(scope = ""): Camelspace<string> {
    check("scope", scope, aString);
    return scoped(head + fullPrefix(scope));
  }
  function sectionsOf(scope: string, sections: string[], env?: object): object[] {
    check("scopes", sections, aStringList);
    return sections.map((section) => narrow(scope)(section).fromEnv(env));
  }
  return Object.assign(narrow, {
    fromEnv: (env = defaultEnv()): object =>
      mapVariables(
        env,
        (name, value) =>
          name.startsWith(head) && isVariableName(name) && [reversibleKey(name.slice(head.length)), value],
      ),
    toEnv: (config: object): object => mapVariables(config, (key, value) => [head + constantName(key), value]),
    for: sectionsOf,
    of: (scopes: string[], env?: object): object =>
      mapEntries(sectionsOf("", scopes, env), (index, section) => [scopes[+index] as string, section]),
  }) as Camelspace<string>;
}

/**
 * Reads and writes the variables of a scope under flat keys in camel case. It converts no values and nests nothing.
 *
 * @example
 * ```ts
 * const env = { MY_APP_LOG_LEVEL: "debug", HOME: "/root" };
 * camelspace("myApp").fromEnv(env); // => { logLevel: "debug" }
 * camelspace("myApp").toEnv({ logLevel: "debug" }); // => { MY_APP_LOG_LEVEL: "debug" }
 * camelspace.of(["myApp"], env); // => { myApp: { logLevel: "debug" } }
 * ```
 */
export const camelspace = /* @__PURE__ */ scoped("") as Camelspace;
