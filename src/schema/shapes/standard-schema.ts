// The parts of Standard Schema and Standard JSON Schema, version 1, that are used here: https://standardschema.dev

/** What a schema finds wrong. The fields after `path` are not in the standard, but some libraries have them. */
export type StandardIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  readonly code?: unknown;
  readonly input?: unknown;
};

export type SchemaResult = {
  readonly value?: unknown;
  /** Not in the standard: beside issues, the output as far as it could be made. */
  readonly partial?: unknown;
  readonly issues?: readonly StandardIssue[] | undefined;
};

type JsonConverter = (options: { target: "draft-2020-12"; libraryOptions: Record<string, unknown> }) => object;

export type StandardSchema = {
  readonly "~standard": {
    readonly vendor?: string;
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
    readonly jsonSchema?: { readonly input: JsonConverter; readonly output?: JsonConverter } | undefined;
  };
};

export type Side = "input" | "output";

/** `z.string().transform(Number), "output"` → `number`, and `unknown` for a schema that does not say */
export type SchemaType<Schema extends StandardSchema, Which extends Side> = "types" extends keyof Schema["~standard"]
  ? NonNullable<Schema["~standard"]["types"]>[Which]
  : unknown;
