import type { Shape } from "../shapes/shape.js";
import type { SchemaResult, StandardIssue, StandardSchema } from "../shapes/standard-schema.js";

/** What Standard Schema leaves to each library. Only the first three members are needed. */
export interface Library<Schema extends StandardSchema = StandardSchema> {
  /** The shapes that the schema takes as its input, or `undefined` if it does not tell. */
  readShapes(schema: Schema): Shape[] | undefined;
  /** What to do about a schema that does not tell. */
  readonly advice: string;
  /** The data that the author built the schema from: its keys, literals, bounds and messages. */
  definitionOf(schema: Schema): unknown;
  /** Whether the message is the library's default for a missing or mistyped value, and not the author's. */
  isDefaultMessage?(issue: StandardIssue): boolean;
  /** Validates in the place of the standard's `validate`, where that does less than the library can. */
  validate?(schema: Schema, input: unknown): SchemaResult | Promise<SchemaResult>;
  /** The schema of a field, where its shapes do not carry it. It may throw. */
  fieldAt?(schema: Schema, path: readonly string[]): StandardSchema;
  /** For a field with no schema of its own: whether the output may hold `value` there, and not just the input. */
  mayGive?(schema: Schema, path: readonly string[], value: unknown): boolean;
  /** What an issue with no path at all stands for: a callback that threw, or an error that replaced all issues. */
  readonly issueWithoutPath?: "thrown" | "override";
  /** A missing key is the object's issue, so the field's own message is seen only when it is given `undefined`. */
  readonly reportsMissingKeys?: boolean;
}
