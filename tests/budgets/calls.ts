// Calls on three large types. The budgets and the benchmark both go through this table. It is optional: the budgets
// call a function that it lacks as its example does.

import { linkedTypes } from "../support/linked-types.js";

export interface Subject {
  /** Declares the type `Subject`. */
  source: string;
  /** A key that lies at several depths. */
  key: string;
  /** A path without wildcards. */
  path: string;
  /** A property that holds a string literal, or a union of them. */
  tag: string;
}

export const subjects: Record<string, Subject> = {
  "Stripe.Event": {
    source: 'import type { Stripe } from "stripe";\ntype Subject = Stripe.Event;',
    key: "client_secret",
    path: "data.object.customer.email",
    tag: "type",
  },
  // No other schema leads to more properties.
  "GitHub's largest schema": {
    source: `import type { components } from "@octokit/openapi-types";
type Subject = components["schemas"]["webhook-pull-request-review-requested"];`,
    key: "email",
    path: "pull_request.head.repo.owner.login",
    tag: "action",
  },
  "60 linked types": {
    source: `${linkedTypes}\ntype Subject = User;`,
    key: "password",
    path: "node1_list.node2_link.created_at",
    tag: "__typename",
  },
};

export const CODEC =
  't.codec({ stopPaths: ["**.metadata"], nulls: "omit", values: [{ keys: { endsWith: "_at" }, as: t.isoDate }, { keys: "created", as: t.unixDate }] })';

const PATTERN = '{ endsWith: "_secret", ignoreCase: true }';

const onText = (name: string) => () => [`t.${name}(tag)`];

const onKeys =
  (name: string) =>
  ({ key }: Subject) => [`t.${name}(value)`, `t.${name}(value, { stopPaths: ["**.metadata"], exclude: ["${key}"] })`];

const onDefaults = (name: string) => () => [`${name}({ defaults: value })`];

/** The calls of each function. In them, `value` is a `Subject`, and `tag` is what it holds under its tag. */
export const calls: Record<string, (subject: Subject) => string[]> = {
  camelCase: onText("camelCase"),
  constantCase: onText("constantCase"),
  kebabCase: onText("kebabCase"),
  pascalCase: onText("pascalCase"),
  snakeCase: onText("snakeCase"),
  words: onText("words"),

  camelize: onKeys("camelize"),
  constantify: onKeys("constantify"),
  kebabify: onKeys("kebabify"),
  pascalize: onKeys("pascalize"),
  snakify: onKeys("snakify"),
  keyCodec: () => [
    "t.keyCodec().decode(value)",
    "t.keyCodec().encode(value)",
    't.keyCodec({ stopPaths: ["**.metadata"] }).decode(value)',
  ],
  codec: () => ["t.codec().decode(value)", `${CODEC}.decode(value)`, `${CODEC}.encode(value)`],
  renameKeys: () => [
    't.renameKeys(value, { id: "_id" })',
    't.renameKeys(value, { id: "_id" }, { stopPaths: ["**.metadata"] })',
  ],
  lossyKeys: () => ["t.lossyKeys(value)"],

  deepOmit: ({ key }) => [`t.deepOmit(value, "${key}")`, `t.deepOmit(value, ${PATTERN})`],
  deepReplace: ({ key }) => [
    `t.deepReplace(value, "${key}", (found) => [found])`,
    `t.deepReplace(value, ${PATTERN}, (found) => [found])`,
  ],
  omitPaths: ({ key, path }) => [
    `t.omitPaths(value, "${path}")`,
    `t.omitPaths(value, "**.${key}")`,
    "t.omitPaths(value, text)",
  ],
  pickPaths: ({ path }) => [`t.pickPaths(value, "${path}")`, 't.pickPaths(value, "*.*.id")'],
  replacePaths: ({ key, path }) => [
    `t.replacePaths(value, "${path}", (found) => [found])`,
    `t.replacePaths(value, "**.${key}", (found) => [found])`,
    "t.replacePaths(value, text, () => null)",
  ],
  replace: () => [
    "t.replace(value, isString, (found) => new Date(found))",
    't.replace(value, isString, (found) => new Date(found), { keys: { endsWith: "_at" }, stopPaths: ["**.metadata"] })',
  ],
  deepOmitBy: () => ["t.deepOmitBy(value, isNull)", 't.deepOmitBy(value, isNull, { stopPaths: ["**.metadata"] })'],
  jsonify: () => ["t.jsonify(value)"],
  replaceValues: () => ['t.replaceValues(value, { none: 0, id: "key" })'],
  selectVariant: () => ['t.selectVariant(value, "en", ["en", "id"])'],
  // Under a key, as `keyof` gives up on a union of large results. flatten.test.ts has the calls on the value itself.
  flatten: () => ["t.flatten({ value })", 't.flatten({ value }, { arrays: "index" })'],
  unflatten: () => ["t.unflatten(value)", "t.unflatten(t.flatten({ value }))"],
  override: () => ["t.override(value, value)", "t.override(value, { id: 7 })"],

  camelspace: () => ['t.camelspace("app").toEnv(value)'],
  envy: () => ["t.envy(value)"],
  mergeEnv: () => ['t.mergeEnv(value, { ID: "7" })', "t.mergeEnv(value, env)"],
  withPrefix: () => ['t.withPrefix(value, "APP")'],
  withoutPrefix: () => ['t.withoutPrefix(value, "APP")'],
  describeEnv: onDefaults("t.describeEnv"),
  objectEnvy: () => ["t.objectEnvy({ defaults: value }).objectify()"],
  objectify: onDefaults("t.objectify"),
  safeObjectify: onDefaults("t.safeObjectify"),
  loadConfig: onDefaults("config.loadConfig"),
};

/** A module that makes one call and reads the top of its result. With `"value"` it is the bare import. */
export function moduleFor({ source, tag }: Subject, call: string) {
  return `import * as t from "typetwin";
import * as config from "typetwin/config";
${source}
declare const value: Subject;
declare const tag: NonNullable<Subject["${tag}"]>;
declare const text: string;
declare const env: Record<string, string | undefined>;
declare function isString(value: unknown): value is string;
declare function isNull(value: unknown): value is null;
export const result = ${call};
export type Read = (typeof result)[keyof typeof result];`;
}
