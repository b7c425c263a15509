// No export has an annotation, so the compiler has to write each type out in the declarations.
import * as t from "typetwin";

export interface Order {
  readonly order_id: number;
  placed_at?: Date;
  line_items: { unit_price: number; tags: readonly ["a", ...string[]] }[];
  raw_json: { keep_me: 1 };
  by_sku: Record<string, { in_stock: boolean }>;
}

export interface Config {
  port: number;
  db?: { ssl: boolean };
  log: { level: "info" | "debug" };
}

declare const order: Order;
declare const config: Config;
declare const text: string;
declare const flag: boolean;
declare const variables: Record<string, string | undefined>;
declare const schema: {
  "~standard": { validate: (value: unknown) => { value: unknown }; types?: { input: Config; output: Config } };
};

export const camel = t.camelCase("base_URL", { keepAcronyms: true });
export const pascal = t.pascalCase("user_id");
export const snake = t.snakeCase("line1", { splitDigits: flag });
export const kebab = t.kebabCase(text);
export const constant = t.constantCase("userId");
export const words = t.words("userIDs");

export const camelized = t.camelize(order);
export const pascalized = t.pascalize([order], { depth: 1 });
export const snakified = t.snakify(camelized, { splitDigits: flag });
export const kebabified = t.kebabify(order, { exclude: [text] });
export const constantified = t.constantify(order, {
  stopPaths: ["raw_json"],
  dictionaries: ["by_sku"],
  exclude: ["order_id"],
  rename: { placed_at: "AT" },
  onCollision: "throw",
});
export const lossy = t.lossyKeys({ custom_404: 1, user_id: 1 });

export const replaced = t.replace(order, (value): value is Date => value instanceof Date, String);
export const deepReplaced = t.deepReplace(order, ["unit_price", "order_id"], (found, path) => ({ found, path }));
export const omitted = t.deepOmit(order, "unit_price");
export const perhapsOmitted = t.deepOmit(order, [text]);
export const swapped = t.replaceValues({ qty: "none", note: text }, { none: 0, qty: "count" } as const);
export const selected = t.selectVariant({ title: { en: "Home", id: "Beranda" } }, "en", ["en", "id"]);

export const written = t.envy(config, { prefix: "APP", delimiter: "__" });
export const guessed = t.objectify({ env: { DB_HOST: text, DB_PORT: "5432" } });
export const unknown = t.objectify();
export const defaulted = t.objectify({ env: variables, prefix: "APP", defaults: { log: { pretty: false } } });
export const validated = t.objectify({ schema });
export const transformed = t.objectify({ defaults: { port: 80 }, transform: ({ port }) => [port] });
export const asserted = t.objectify<Config>();
export const preset = t.objectEnvy({ prefix: "APP", defaults: { port: 80 } });
export const presetConfig = preset.objectify({ env: variables });
export const presetEnv = preset.envy(config);
export const overridden = t.override(config, { log: { path: text }, hosts: [text] }, { arrayMergeStrategy: "concat" });
export const merged = t.mergeEnv({ port: 80 }, { PORT: "81", DB__HOST: text });
export const mergedUnknown = t.mergeEnv({ port: 80 }, variables);
export const prefixed = t.withPrefix({ PORT: text }, "myApp");
export const unprefixed = t.withoutPrefix(prefixed, "myApp");
export const scope = t.camelspace("myApp");
export const scoped = scope.fromEnv(prefixed);
export const unscoped = scope.toEnv({ logLevel: text });
export const sections = t.camelspace.for("my", ["app"], prefixed);
export const scopes = t.camelspace.of(["myApp"]);
export const issuesOf = (error: t.EnvError) => error.issues;
export const firstIssueOf = (error: t.EnvError) => error.issues[0];

export const fromEnv = {} as t.FromEnv<typeof written, { prefix: "APP"; delimiter: "__" }>;
export const schemaEnv = {} as t.SchemaToEnv<typeof schema>;
