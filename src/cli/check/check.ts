import { basename, dirname, join } from "node:path";
import type { LoadConfigOptions } from "../../config/shared.js";
import { environmentOf, fileSettings, joinFiles, type SourcedVariables } from "../../config/shared.js";
import type { Definition, RawOptions } from "../../dotenv/shared.js";
import {
  type EnvironmentVariables,
  type Found,
  findFiles,
  kindOf,
  listFiles,
  readSearchSettings,
  resolvePath,
  type SearchSettings,
  variableOf,
} from "../../dotenv/shared.js";
import { type EnvIssue, explainIssue, formatIssue } from "../../env/internal/shared.js";
import { EXAMPLE_FILE, type Example, readExample } from "../example/read-example.js";
import { type CheckFinding, createFinding, errorFinding } from "./finding.js";
import { hideBase64 } from "./hide-base64.js";
import { inspectFiles } from "./inspect-files.js";
import { inspectSchema, type SchemaInspection } from "./inspect-schema.js";

export interface CheckRequest {
  /** Options of `load`, which win over the module's. */
  readonly options: RawOptions;
  /** Variables that win over the files and the environment alike. */
  readonly variables: Readonly<EnvironmentVariables>;
  readonly ifExists: boolean;
  readonly example: string | undefined;
  readonly module: { readonly file: string; readonly options: LoadConfigOptions } | undefined;
}

export interface CheckResult {
  /** By file and line. */
  readonly findings: readonly CheckFinding[];
  /** Whether there was a file, an example or a schema to check. */
  readonly hadInput: boolean;
}

/** Everything that is wrong with the files, measured against the example file and the schema. */
export function findProblems(request: CheckRequest): CheckResult {
  const { module, variables: forced, ifExists } = request;
  const settings = settingsFor(request);
  const readsFiles = module?.options.files !== false || request.options.path !== undefined;
  const found = readsFiles ? findFiles(settings) : { files: [] };
  const files = inspectFiles(found, settings, { forced, ifExists });
  const variables = withForced(joinFiles(files, settings), forced);
  const schema = module && inspectSchema(module.options, variables);
  const { example, errors } = openExample(request.example, found, settings);

  const groups = [files.findings, errors];
  if (example) groups.push(findUnset(example, variables.env, schema), findUnlisted(example, files.definitions, schema));
  if (module && schema) {
    // A value that cannot be expanded has its error already.
    const issues = schema.issues.filter(
      ({ variable, source }) => source?.kind !== "file" || !files.broken.has(variable),
    );
    const unread = [...files.definitions.values()].filter(
      ({ variable }) => !schema.reads(variable) && !files.referenced.has(variable),
    );
    groups.push(
      issues.map((issue) => issueFinding(issue, example, module.file)),
      unread.map((entry) => createFinding("warning", "unused", "not read by the config or by another entry", entry)),
    );
  }
  return {
    findings: sortFindings(groups.flat().map((finding) => hideBase64(finding, files.definitions))),
    hadInput: listFiles(found).length > 0 || request.example !== undefined || Boolean(example ?? module),
  };
}

/** With a module the files are those of `loadConfig`, and without one those of `typetwin env`. */
function settingsFor({ options, variables, module }: CheckRequest): SearchSettings {
  const processEnv = { ...environmentOf(module?.options ?? {}), ...variables };
  if (module === undefined) return readSearchSettings({ ...options, processEnv });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return fileSettings({ ...module.options.files, ...Object.fromEntries(given) }, processEnv);
}

function withForced({ env, sources }: SourcedVariables, forced: Readonly<EnvironmentVariables>): SourcedVariables {
  return {
    env: { ...env, ...forced },
    sources: new Map([...sources].filter(([name]) => !Object.hasOwn(forced, name))),
  };
}

/** One that was named must exist. Otherwise it is the one where the search starts, or else the one beside the files. */
function openExample(
  named: string | undefined,
  { files }: Found,
  { cwd, encoding }: SearchSettings,
): { example?: Example; errors: CheckFinding[] } {
  try {
    const usual = [cwd, ...files.map(dirname)].map((folder) => join(folder, EXAMPLE_FILE));
    const file =
      named === undefined ? usual.find((path) => kindOf(path) === "file") : resolvePath(named, cwd, "example");
    return file === undefined ? { errors: [] } : { example: readExample(file, encoding), errors: [] };
  } catch (error) {
    return { errors: [errorFinding(error)] };
  }
}

function findUnset(
  { file, required }: Example,
  env: Readonly<EnvironmentVariables>,
  schema?: SchemaInspection,
): CheckFinding[] {
  const isSet = (name: string): boolean => variableOf(env, name) !== undefined;
  return [...required]
    .filter(([name]) => !schema?.hasJudged(name) && !(schema?.equivalents(name) ?? [name]).some(isSet))
    .map(([variable, line]) => createFinding("error", "missing", "not set", { file, line, variable }));
}

function findUnlisted(
  { file, required, optional }: Example,
  definitions: ReadonlyMap<string, Definition>,
  schema?: SchemaInspection,
): CheckFinding[] {
  const isListed = (name: string): boolean => required.has(name) || optional.has(name);
  const namesFor = (name: string): readonly string[] => schema?.equivalents(schema.recordOf(name) ?? name) ?? [];
  return [...definitions.values()]
    .filter(({ variable }) => !isListed(variable) && !namesFor(variable).some(isListed))
    .map((entry) => createFinding("warning", "not-in-example", `not in ${basename(file)}`, entry));
}

/** An issue stands at the line that set its variable, else at the example's line for it, else at the module. */
function issueFinding(issue: EnvIssue, example: Example | undefined, moduleFile: string): CheckFinding {
  const { source, code = "invalid" } = issue;
  const variable = issue.variable || undefined;
  if (source?.kind === "file") return createFinding("error", code, explainIssue(issue), { ...source, variable });

  const line = source === undefined ? example?.required.get(issue.variable) : undefined;
  const finding = createFinding("error", code, formatIssue(issue), { file: line ? example?.file : moduleFile, line });
  return variable === undefined ? finding : { ...finding, variable };
}

/** Each once: every entry that refers to a broken one meets the same error. */
function sortFindings(findings: readonly CheckFinding[]): CheckFinding[] {
  const unique = new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.message}`, finding]));
  return [...unique.values()].sort((one, other) => {
    if (one.file === other.file) return one.line - other.line;
    return one.file < other.file ? -1 : 1;
  });
}
