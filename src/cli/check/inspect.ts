// Reads the files as a program would, but goes on after an error, so that one run reports everything.

import { joinFiles, reportLostNames } from "../../config/shared.js";
import { DotenvError, type DotenvNotice } from "../../dotenv/index.js";
import { type FilesRead, findFiles, readFiles } from "../../dotenv/shared.js";
import { type EnvIssue, explainIssue, formatIssue } from "../../env/internal/shared.js";
import { type Example, openExample } from "../example/env-format.js";
import type { FileChoice } from "../flags.js";
import { hidden } from "../module-error.js";
import { type SchemaModule, settingsFor } from "../schema-module.js";
import { type CheckFinding, createFinding, toFinding } from "./finding.js";
import { inspectSchema, type SchemaInspection } from "./inspect-schema.js";

/** What one module sees or, without a module, what `typetwin env` does. */
export interface Inspection {
  readonly reading: FilesRead;
  /** The variables once the files are loaded. */
  readonly env: NodeJS.ProcessEnv;
  readonly example: Example | undefined;
  readonly schema: SchemaInspection | undefined;
  /** Those that do not depend on the other modules. */
  readonly findings: readonly CheckFinding[];
}

export function inspect(request: FileChoice & { example: string | undefined }, module?: SchemaModule): Inspection {
  const findings: CheckFinding[] = [];
  const broken = new Set<string | undefined>();
  const onError = (error: unknown, place: { variable?: string } = {}): void => {
    // Any error but one about a file ends the check.
    if (!(error instanceof DotenvError) || error.file === undefined) throw error;
    findings.push(toFinding("error", error));
    broken.add(place.variable);
  };
  const { strict, ...chosen } = settingsFor(request, module);
  const onNotice = (notice: DotenvNotice): unknown => findings.push(toFinding("notice", notice));
  const settings = { ...chosen, strict: false, quiet: true, debug: false, onNotice };

  const readsFiles = module?.options.files !== false || request.options.path !== undefined;
  const found = readsFiles ? findFiles(settings) : { files: [] };
  const reading = readFiles(found, settings, { forced: request.variables, onError });
  // Under the option `strict`, a warning would stop the program.
  for (const warning of reading.warnings) findings.push(toFinding(strict ? "error" : "warning", warning));
  const variables = joinFiles(reading);
  const { env } = variables;

  let example: Example | undefined;
  try {
    example = openExample(request.example, found, settings);
  } catch (error) {
    onError(error);
  }
  if (module === undefined) return { reading, env, example, schema: undefined, findings };

  hidden.variables.add(env);
  reportLostNames(module.options, env, found, settings);
  const schema = inspectSchema(module, variables);
  for (const issue of schema.issues) {
    // A value that cannot be expanded has its error already.
    const isKnown = issue.source?.kind === "file" && broken.has(issue.variable);
    if (!isKnown) findings.push(issueFinding(issue, example, schema.file));
  }
  return { reading, env, example, schema, findings };
}

/** An issue stands at the line that set its variable, else at the example's line for it, else at the module. */
function issueFinding(issue: EnvIssue, example: Example | undefined, moduleFile: string): CheckFinding {
  const { source, code } = issue;
  const variable = issue.variable || undefined;
  if (source?.kind === "file") return createFinding("error", code, explainIssue(issue), { ...source, variable });

  const line = source === undefined ? example?.required.get(issue.variable) : undefined;
  const finding = createFinding("error", code, formatIssue(issue), { file: line ? example?.file : moduleFile, line });
  return variable === undefined ? finding : { ...finding, variable };
}
