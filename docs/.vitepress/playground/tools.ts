// The functions that have a form and a sample of their own. Any other export gets a general form.

import type { Fields, Format } from "./messages.js";
import { samples } from "./samples.js";

export interface Field {
  name: string;
  /** A `list` and `arguments` have commas between their items. A `callback` is a choice among {@link CALLBACKS}. */
  kind: "boolean" | "string" | "list" | "json" | "arguments" | "choice" | "callback";
  choices?: string[];
  placeholder?: string;
  wide?: boolean;
}

interface Sample {
  text: string;
  format: Format;
  literal?: boolean;
  fields?: Fields;
}

export interface Tool {
  name: string;
  /** The entry point, if not the root. */
  entry?: "typetwin/config" | "typetwin/dotenv";
  /** How it takes the input, if not as its first argument: as the option `env`, through a codec, or unparsed. */
  input?: "env" | "codec" | "text";
  /** Whether it reads only the variables that have its `prefix`. */
  selectsByPrefix?: boolean;
  /** The arguments between the input and the options. */
  parameters?: Field[];
  options?: Field[];
  sample: Sample;
}

/** Nothing that is typed is ever run, so a callback is picked from these. Each is listed under its own code. */
export const CALLBACKS: Record<string, (value: unknown) => unknown> = {
  '(value) => typeof value === "string"': (value) => typeof value === "string",
  '(value) => typeof value === "number"': (value) => typeof value === "number",
  "(value) => value === null": (value) => value === null,
  "(value) => new Date(String(value))": (value) => new Date(String(value)),
  "(value) => String(value)": (value) => String(value),
  "(value) => Number(value)": (value) => Number(value),
  "() => undefined": () => undefined,
  '() => "[hidden]" as const': () => "[hidden]",
};

const flag = (name: string): Field => ({ name, kind: "boolean" });
const string = (name: string, placeholder = ""): Field => ({ name, kind: "string", placeholder });
const list = (name: string, placeholder = ""): Field => ({ name, kind: "list", placeholder });
const json = (name: string, placeholder = ""): Field => ({ name, kind: "json", placeholder });
const choice = (name: string, ...choices: string[]): Field => ({ name, kind: "choice", choices });
const wide = (field: Field): Field => ({ ...field, wide: true });

const guards = Object.keys(CALLBACKS).filter((code) => code.includes("==="));
const replacers = Object.keys(CALLBACKS).filter((code) => !guards.includes(code));
const guard = wide({ name: "guard", kind: "callback", choices: ["", ...guards] });
const replacer = wide({ name: "replacer", kind: "callback", choices: ["", ...replacers] });
const toDate = "(value) => new Date(String(value))";
const keys = wide(list("keys", 'key, { endsWith: "_at" }'));
const paths = wide(list("paths", "a.b, *.c"));
const prefix = string("prefix");

const direction = choice("direction", "decode", "encode", "round trip");

/** The exports that an entry of `values` can name. Each has a field, which lists its keys. */
export const VALUE_CODECS = ["isoDate", "unixDate"];

const STYLES = ["camel", "pascal", "snake", "kebab", "constant"];
const wordOptions = [flag("splitDigits"), flag("keepAcronyms")];
const depth = json("depth", "all");
const stopPaths = list("stopPaths", "a.b, *.c");
const dictionaries = list("dictionaries", "a.b, *.c");
const onCollision = choice("onCollision", "", "last", "throw");
const keyOptions = [
  depth,
  list("exclude", "key, pattern"),
  stopPaths,
  dictionaries,
  json("rename", '{"old":"new"}'),
  onCollision,
  ...wordOptions,
];
const codecOptions = [choice("wire", "", ...STYLES), choice("app", "", ...STYLES), ...keyOptions];
const flatOptions = [string("delimiter", "."), choice("arrays", "", "keep", "index")];
const nameOptions = [prefix, choice("delimiter", "", "_", "__")];
const configOptions = [
  ...nameOptions,
  wide(json("defaults", '{ "port": 3000 }')),
  json("aliases", '{"db.url":"DB"}'),
  list("nonNestingPrefixes", "max, min"),
  choice("coerce", "", "true", "false"),
  flag("keepEmpty"),
];

const readsEnv = { input: "env", selectsByPrefix: true, options: configOptions } as const;

const defaults = '{ "port": 3000, "debug": false, "db": { "host": "localhost", "password": "" } }';
const typedEnv: Sample = { ...samples.env, literal: false, fields: { prefix: "APP", defaults } };
const filled = (sample: Sample, fields: Fields): Sample => ({ ...sample, fields });

export const groups: Record<string, Tool[]> = {
  "Keys, dates and nulls": [
    {
      name: "codec",
      input: "codec",
      parameters: [direction, ...VALUE_CODECS.map((name) => wide(list(name, 'key, { endsWith: "_at" }')))],
      options: [choice("nulls", "", "keep", "omit"), ...codecOptions],
      sample: filled(samples.gist, {
        isoDate: '{ endsWith: "_at" }',
        unixDate: "last_seen",
        nulls: "omit",
        dictionaries: "files",
      }),
    },
  ],
  Keys: [
    ...["camelize", "pascalize"].map((name) => ({ name, options: keyOptions, sample: samples.issue })),
    ...["snakify", "kebabify", "constantify"].map((name) => ({ name, options: keyOptions, sample: samples.config })),
    {
      name: "keyCodec",
      input: "codec",
      parameters: [direction],
      options: codecOptions,
      sample: samples.payment,
    },
    {
      name: "renameKeys",
      parameters: [wide(json("table", '{ "old": "new" }'))],
      options: [depth, stopPaths, dictionaries, onCollision],
      sample: filled(samples.post, { table: '{ "_id": "id" }' }),
    },
    { name: "lossyKeys", options: wordOptions, sample: samples.payment },
  ],
  Strings: ["camelCase", "pascalCase", "snakeCase", "kebabCase", "constantCase", "words"].map((name) => ({
    name,
    options: wordOptions,
    sample: samples.name,
  })),
  "Nested data": [
    { name: "deepOmit", parameters: [keys], sample: filled(samples.team, { keys: "joined" }) },
    {
      name: "deepReplace",
      parameters: [keys, replacer],
      sample: filled(samples.team, { keys: "joined", replacer: toDate }),
    },
    { name: "omitPaths", parameters: [paths], sample: filled(samples.team, { paths: "**.password, **.token" }) },
    { name: "pickPaths", parameters: [paths], sample: filled(samples.team, { paths: "name, members.name" }) },
    {
      name: "replacePaths",
      parameters: [paths, replacer],
      sample: filled(samples.team, { paths: "members.joined", replacer: toDate }),
    },
    {
      name: "replace",
      parameters: [guard, replacer],
      options: [keys, stopPaths],
      sample: filled(samples.order, {
        guard: '(value) => typeof value === "string"',
        replacer: toDate,
        keys: '{ endsWith: "_at" }',
        stopPaths: "metadata",
      }),
    },
    {
      name: "deepOmitBy",
      parameters: [guard],
      options: [keys, stopPaths],
      sample: filled(samples.order, { guard: "(value) => value === null" }),
    },
    { name: "flatten", options: flatOptions, sample: samples.config },
    { name: "unflatten", options: flatOptions, sample: filled(samples.flat, { arrays: "index" }) },
    { name: "jsonify", sample: samples.order },
    {
      name: "replaceValues",
      parameters: [wide(json("map"))],
      sample: filled(samples.page, { map: '{ "id": "id-ID" }' }),
    },
    {
      name: "selectVariant",
      parameters: [string("variant"), list("variants")],
      sample: filled(samples.page, { variant: "en", variants: "en, id" }),
    },
  ],
  "Variables and config": [
    { name: "objectify", ...readsEnv, sample: filled(samples.env, { prefix: "APP" }) },
    { name: "safeObjectify", ...readsEnv, sample: typedEnv },
    { name: "describeEnv", ...readsEnv, sample: typedEnv },
    { name: "loadConfig", entry: "typetwin/config", ...readsEnv, sample: typedEnv },
    { name: "envy", options: nameOptions, sample: filled(samples.config, { prefix: "APP" }) },
    {
      name: "override",
      parameters: [wide(json("config"))],
      options: [choice("arrayMergeStrategy", "", "replace", "concat", "concat-unique")],
      sample: filled(samples.config, { config: '{ "logLevel": "debug", "db": { "poolSize": 2 } }' }),
    },
    {
      name: "mergeEnv",
      parameters: [wide(json("source"))],
      sample: filled(samples.config, { source: '{ "DB__POOL_SIZE": "20" }' }),
    },
    { name: "withPrefix", parameters: [prefix], sample: filled(samples.env, { prefix: "VITE" }) },
    {
      name: "withoutPrefix",
      selectsByPrefix: true,
      parameters: [prefix],
      sample: filled(samples.env, { prefix: "APP" }),
    },
  ],
  ".env files": [
    { name: "parse", entry: "typetwin/dotenv", input: "text", options: [flag("strict")], sample: samples.mistakes },
    { name: "stringify", entry: "typetwin/dotenv", sample: samples.variables },
  ],
};

export const tools = Object.values(groups).flat();

export const fieldsOf = ({ parameters = [], options = [] }: Tool): Field[] => [...parameters, ...options];

/** A form that suits any function of the input: the reader writes out the other arguments. */
export function generalTool(name: string): Tool {
  const rest = wide({ name: "arguments", kind: "arguments", placeholder: '"text", { option: true }' });
  return { name, parameters: [rest], sample: samples.issue };
}

export const toolNamed = (name: string): Tool => tools.find((one) => one.name === name) ?? generalTool(name);

/** The first two give functions, and the last is a class. */
const TAKE_NO_DATA = ["camelspace", "objectEnvy", "EnvError"];

/** The names of the functions in `library` that need the general form. */
export function functionsWithoutForm(library: Record<string, unknown>): string[] {
  const settled = [...TAKE_NO_DATA, ...tools.map(({ name }) => name)];
  return Object.keys(library).filter((name) => typeof library[name] === "function" && !settled.includes(name));
}

/** The function whose sample each preset loads. */
export const presets = {
  "API response": "codec",
  "Convert keys": "camelize",
  "Drop secrets": "omitPaths",
  "Replace values": "replace",
  Flatten: "flatten",
  "Infer a config": "objectify",
  "Checked config": "loadConfig",
  ".env mistakes": "parse",
};
