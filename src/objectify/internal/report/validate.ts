import { EnvError } from "../../../env/env-error.js";
import { type Outcome, runSchema, type StandardSchema } from "../../../schema/shared.js";
import { findMalformed, inputOf, type Place } from "../read/place.js";
import { locate } from "./locate.js";
import { createMasker } from "./mask/masker.js";
import { type Environment, toIssues } from "./to-issues.js";

/** Returns the config, as the schema gives it if there is one. Throws an `EnvError` with all that is wrong. */
export function validate(root: Place, schema: StandardSchema | undefined, environment: Environment): unknown {
  const input = inputOf(root);
  const malformed = findMalformed(root);
  const outcome: Outcome = schema ? runSchema(schema, input) : { status: "valid", value: input };
  if (outcome.status === "valid" && malformed.length === 0) return outcome.value;
  if (!schema) throw new EnvError(toIssues(malformed, root, environment));

  const problems = locate(schema, root, outcome, createMasker(schema, root, environment.env));
  const explained = new Set(problems.map(({ place }) => place));
  const unexplained = malformed.filter(({ place }) => !explained.has(place));
  throw new EnvError(toIssues([...unexplained, ...problems], root, environment));
}
