// A type that waits for its arguments cannot be written out. The compiler needs a public name for it.
import * as t from "typetwin";

export const camel = <Text extends string>(text: Text) => t.camelCase(text);
export const pascal = <Text extends string>(text: Text) => t.pascalCase(text, { keepAcronyms: true });
export const snake = <Text extends string, Options extends t.WordOptions>(text: Text, options: Options) =>
  t.snakeCase(text, options);
export const kebab = <Text extends string>(text: Text) => t.kebabCase(text);
export const constant = <Text extends string>(text: Text) => t.constantCase(text);
export const words = <Text extends string>(text: Text) => t.words(text);

export function camelize<Value>(value: Value) {
  return t.camelize(value);
}
export const pascalize = <Value>(value: Value) => t.pascalize(value, { depth: 1 });
export const snakify = <Value, Options extends t.KeyOptions>(value: Value, options: Options) =>
  t.snakify(value, options);
export const kebabify = <Value>(value: Value) => t.kebabify({ pageItems: [value] });
export const constantify = <Value>(values: Value[]) => t.constantify(values);
export const camelizeMost = <Value>(value: Value) =>
  t.camelize({ raw_json: value, page_info: { last_item: value } }, { stopPaths: ["raw_json"], exclude: ["page_info"] });
export const lossyKeys = <Value>(value: Value) => t.lossyKeys(value);

export const replace = <Value>(value: Value) => t.replace(value, (item): item is Date => item instanceof Date, String);
export const deepReplace = <Value>(value: Value) => t.deepReplace(value, "id", () => 0);
export const deepOmit = <Value>(value: Value) => t.deepOmit(value, "token");
export const deepOmitAll = <Value>(values: Value[]) => t.deepOmit({ values }, "token");
export const deepOmitKey = <Value, Key extends string>(value: Value, key: Key) => t.deepOmit(value, key);
export const replaceValues = <Value>(value: Value) => t.replaceValues(value, { none: 0 });
export const selectVariant = <Value>(value: Value) => t.selectVariant(value, "en", ["en", "id"]);
export const flatten = <Value>(value: Value) => t.flatten({ page: { value } });
export const unflatten = <Value extends object, Options extends t.FlattenOptions>(value: Value, options: Options) =>
  t.unflatten(value, options);

export const envy = <Prefix extends string>(prefix: Prefix) => t.envy({ port: 80 }, { prefix });
export const objectify = <Defaults extends object>(defaults: Defaults) => t.objectify({ defaults });
export const objectifyEnv = <Env extends object>(env: Env) => t.objectify({ env });
export const objectEnvy = <Prefix extends string>(prefix: Prefix) => t.objectEnvy({ prefix });
export const override = <Config extends object>(config: Config) => t.override({ port: 80 }, config);
export const portOf = <Config extends { host: string }>(config: Config): number =>
  t.override({ port: 80 }, config).port;
export const mergeEnv = <Env extends object>(env: Env) => t.mergeEnv({ port: 80 }, env);
export const withPrefix = <Env extends object>(env: Env) => t.withPrefix(env, "APP");
export const withoutPrefix = <Env extends object>(env: Env) => t.withoutPrefix(env, "APP");
export const camelspace = <Scope extends string>(scope: Scope) => t.camelspace(scope);
export const toScope = <Config extends object>(config: Config) => t.camelspace("app").toEnv(config);
