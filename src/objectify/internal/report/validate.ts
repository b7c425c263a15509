import { EnvError } from "../../../env/env-error.js";
import type { EnvIssue } from "../../../env/internal/shared.js";
import { descriptionOf, type Outcome, runSchema, type StandardSchema } from "../../../schema/shared.js";
import { findMalformed, followPath, inputOf, type Place } from "../read/place.js";
import { locate, type ProblemAtPlace } from "./locate.js";
import { createMasker } from "./mask/masker.js";
import { createMisspellingFinder, type Environment } from "./misspelling.js";

/** Names a field inside a variable's JSON: `["users", 0, "id"]` → `"users.0.id: "`. Indexes alone name nothing. */
function fieldLabel(steps: readonly (string | number)[]): string {
  return steps.some((step) => typeof step === "string" && step !== "*") ? `${steps.join(".")}: ` : "";
}

/** Words each problem as an issue: names its variable, and adds hints. Each issue is listed once. */
function toIssues(problems: readonly ProblemAtPlace[], root: Place, environment: Environment): EnvIssue[] {
  const findMisspelling = createMisspellingFinder(environment);

  function hintsFor({ name, aliases, origin, problem }: Place): string {
    if (problem?.code !== "missing" && problem?.code !== "empty") return "";
    const names = [name, ...aliases];
    const others = names.filter((other) => other !== (origin?.variable.name ?? name));
    const misspelt = problem.code === "missing" ? findMisspelling(names) : undefined;
    const hints = [];
    if (aliases.length > 0 && others.length > 0) hints.push(`also tried ${others.join(", ")}`);
    if (misspelt) hints.push(`${misspelt} is set, and may be a misspelling`);
    return hints.length > 0 ? ` (${hints.join("; ")})` : "";
  }

  /** Broken JSON is one issue, not one more for each field that it would have set. */
  function isInBrokenJson({ origin, isSet }: Place): boolean {
    return !isSet && !!origin && followPath(root, origin.path).problem?.code === "malformed";
  }

  function toIssue({ place, problem, innerPath = [] }: ProblemAtPlace): EnvIssue {
    const { variable = place, path = place.path } = place.origin ?? {};
    const label = fieldLabel([...place.path.slice(path.length), ...innerPath]);
    const message = label + problem.message + hintsFor(place);
    const description = descriptionOf(place.shapes);
    return { variable: variable.name, path, code: problem.code, message, ...(description && { description }) };
  }

  const issues = problems.filter(({ place }) => !isInBrokenJson(place)).map(toIssue);
  return [...new Map(issues.map((issue) => [`${issue.variable}\n${issue.message}`, issue])).values()];
}

/** Returns the config, as the schema gives it if there is one. Throws an `EnvError` with all that is wrong. */
export function validate(root: Place, schema: StandardSchema | undefined, environment: Environment): unknown {
  const input = inputOf(root);
  const malformed = findMalformed(root);
  const outcome: Outcome = schema ? runSchema(schema, input) : { status: "valid", issues: [], value: input };
  if (outcome.status === "valid" && malformed.length === 0) return outcome.value;
  if (!schema) throw new EnvError(toIssues(malformed, root, environment));

  const problems = locate(schema, root, outcome, createMasker(schema, root, environment.env));
  const explained = new Set(problems.map(({ place }) => place));
  const unexplained = malformed.filter(({ place }) => !explained.has(place));
  throw new EnvError(toIssues([...unexplained, ...problems], root, environment));
}
