import type { ConstantCase } from "../case/constant-case.js";
import { aString, aStringList, check } from "../data/check.js";
import type { SingleLiteral } from "../data/types/certainty.js";
import type { WaitFor } from "../data/types/defer.js";
import type { Simplify } from "../data/types/objects.js";
import { constantName, type FullPrefix, fullPrefix } from "./internal/names.js";
import { renameVariables, type ScopedKey, scopedKey } from "./internal/rename-variables.js";
import { defaultEnv } from "./internal/variables.js";

/** The type of `process.env`, without Node's declarations. */
type AnyEnv = { [name: string]: string | undefined };

/**
 * The type of one scope's variables, under flat keys in camel case. Names that are not in constant case are dropped.
 * Twin of `fromEnv` in {@link camelspace}.
 *
 * @typeParam Env The variables.
 * @typeParam Scope `"MY_APP"` or `"myApp"`, which both match `MY_APP_`. Without it, every variable is taken.
 * @see {@link FromEnv} for a config that is nested, with converted values.
 *
 * @example
 * ```ts
 * type Config = CamelspaceConfig<{ MY_APP_LOG_LEVEL: string; HOME: string }, "myApp">; // => { logLevel: string }
 * ```
 */
export type CamelspaceConfig<Env, Scope extends string = ""> =
  unknown extends WaitFor<Env | Scope, unknown> ? ScopeConfig<Env, FullPrefix<Scope>> : never;

/** `{ APP_LOG_LEVEL: "debug" }, "APP_"` → `{ logLevel: "debug" }` */
type ScopeConfig<Env, Prefix extends string> = Prefix extends unknown
  ? { [Name in keyof Env as ScopedKey<Name, Prefix>]: Env[Name] }
  : never;

/** `{ logLevel: "debug" }, "APP_"` → `{ APP_LOG_LEVEL: "debug" }` */
type ScopeVariables<Config, Prefix extends string> = Prefix extends unknown
  ? { [Key in keyof Config as Key extends string | number ? `${Prefix}${ConstantCase<`${Key}`>}` : never]: Config[Key] }
  : never;

/** `"MY_APP_", "log"` → `"MY_APP_LOG_"` */
type NestedPrefix<Prefix extends string, Scope> = `${Prefix}${FullPrefix<Scope>}`;

/** `["a", "b" | "c"]` → `"a"`, and `"a"[]`, which may be empty, → `never` */
type CertainScopes<Scopes extends readonly string[]> = number extends Scopes["length"]
  ? never
  : { [Index in keyof Scopes]: SingleLiteral<Scopes[Index]> }[number];

/**
 * A scope of {@link camelspace}: the variables whose names start with `Prefix`. Call it to get a narrower scope.
 *
 * @typeParam Prefix The start of those names, with its last underscore.
 * @see {@link CamelspaceConfig} for what it reads.
 *
 * @example
 * ```ts
 * const app: Camelspace<"MY_APP_"> = camelspace("myApp");
 * ```
 */
export interface Camelspace<Prefix extends string = ""> {
  /** Returns the scope of that name inside this one. `"myApp"` and `"MY_APP"` both add `MY_APP_` to the prefix. */
  <Scope extends string = "">(scope?: Scope): Camelspace<NestedPrefix<Prefix, Scope>>;
  /** Returns the variables of this scope, with keys in camel case. `env` defaults to `process.env`. */
  fromEnv: <Env extends object = AnyEnv>(env?: Env) => CamelspaceConfig<Env, Prefix>;
  /** Turns keys back into the names of variables. It undoes `fromEnv`. */
  toEnv: <Config extends object>(config: Config) => ScopeVariables<Config, Prefix>;
  /** Reads several sections of one scope, and returns an array of them. `env` defaults to `process.env`. */
  for: <Scope extends string, const Sections extends readonly string[], Env extends object = AnyEnv>(
    scope: Scope,
    sections: Sections,
    env?: Env,
  ) => {
    -readonly [Index in keyof Sections]: CamelspaceConfig<
      Env,
      NestedPrefix<NestedPrefix<Prefix, Scope>, Sections[Index]>
    >;
  };
  /** Reads several scopes, and returns each under its name as it is written. `env` defaults to `process.env`. */
  of: <const Scopes extends readonly string[], Env extends object = AnyEnv>(
    scopes: Scopes,
    env?: Env,
  ) => Simplify<
    { [Scope in CertainScopes<Scopes> & string]: CamelspaceConfig<Env, NestedPrefix<Prefix, Scope>> } & {
      [Scope in Exclude<Scopes[number], CertainScopes<Scopes>>]?: CamelspaceConfig<Env, NestedPrefix<Prefix, Scope>>;
    }
  >;
}

function createScope(prefix: string): Camelspace<string> {
  function narrow(scope = ""): Camelspace<string> {
    check("scope", scope, aString);
    return createScope(prefix + fullPrefix(scope));
  }
  function fromEnv(env = defaultEnv()): object {
    return renameVariables(env, (name) => scopedKey(name, prefix));
  }
  function toEnv(config: object): object {
    return renameVariables(config, (key) => prefix + constantName(key));
  }
  function readSections(scope: string, sections: string[], env?: object): object[] {
    check("scopes", sections, aStringList);
    return sections.map((section) => narrow(scope)(section).fromEnv(env));
  }
  function readScopes(scopes: string[], env?: object): object {
    check("scopes", scopes, aStringList);
    return Object.fromEntries(scopes.map((scope) => [scope, narrow(scope).fromEnv(env)]));
  }
  return Object.assign(narrow, { fromEnv, toEnv, for: readSections, of: readScopes }) as Camelspace<string>;
}

/**
 * Reads and writes the environment variables that share a prefix, under flat keys in camel case. Call it with a scope
 * such as `"myApp"`, then use `fromEnv` or `toEnv`. It converts no values, nests nothing, and ignores names that are
 * not in constant case. Twin of {@link Camelspace} and {@link CamelspaceConfig}.
 *
 * @see {@link objectify} for a config that is nested, converted and checked.
 * @see {@link withoutPrefix} to keep the names in constant case.
 *
 * @example
 * ```ts
 * const env = { MY_APP_LOG_LEVEL: "debug", HOME: "/root" };
 * camelspace("myApp").fromEnv(env); // => { logLevel: "debug" }
 * camelspace("myApp").toEnv({ logLevel: "debug" }); // => { MY_APP_LOG_LEVEL: "debug" }
 * camelspace.of(["myApp"], env); // => { myApp: { logLevel: "debug" } }
 * ```
 */
export const camelspace = /* @__PURE__ */ createScope("") as Camelspace;
