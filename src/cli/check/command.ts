import { relative } from "node:path";
import { log } from "../../dotenv/shared.js";
import { FILE_FLAGS, HELP_FLAGS, keepTilde, readFileChoice, readFlags } from "../flags.js";
import { print, printVersion, STATUS } from "../output.js";
import { blameModule, importOptions } from "../schema-module.js";
import { USAGE, UsageError } from "../usage.js";
import { type CheckResult, findProblems } from "./check.js";
import type { CheckFinding } from "./finding.js";

const CHECK_FLAGS = {
  ...HELP_FLAGS,
  ...FILE_FLAGS,
  example: { type: "string" },
  schema: { type: "string" },
  strict: { type: "boolean" },
  json: { type: "boolean" },
} as const;

/** ANSI codes. */
const STYLE = { reset: 0, bold: 1, error: 31, warning: 33, notice: 36 };

/** `typetwin check` */
export async function check(args: readonly string[]): Promise<number> {
  const { flags, rest } = readFlags(args, CHECK_FLAGS);
  if (flags.help) return print([USAGE]);
  if (flags.version) return printVersion();
  if (rest.length > 0) throw new UsageError("check takes only flags; name a file with -e");
  if (flags.example === "" || flags.schema === "") throw new UsageError("--example and --schema each take a file");

  const choice = readFileChoice(flags);
  // The module may look at them, as it would under `typetwin env`.
  Object.assign(process.env, choice.variables);
  const module = flags.schema === undefined ? undefined : await importOptions(flags.schema);
  const find = (): CheckResult =>
    findProblems({ ...choice, module, example: flags.example && keepTilde(flags.example) });
  const result = flags.schema === undefined ? find() : blameModule(flags.schema, find);
  const findings = result.findings.map((finding) => ({ ...finding, file: relative(process.cwd(), finding.file) }));

  // Or a CI step that runs in the wrong folder would pass in silence.
  if (!result.hadInput) log("found no .env file and no .env.example, so nothing was checked");
  await print(flags.json ? [JSON.stringify(findings, null, 2)] : findings.map(formatFinding));
  return findings.some(({ severity }) => flags.strict || severity === "error") ? STATUS.failure : STATUS.success;
}

function formatFinding({ file, line, severity, message }: CheckFinding): string {
  const text = severity === "error" ? message : `${severity}: ${message}`;
  return `${paint(STYLE.bold, `${file}:${line}:`)} ${paint(STYLE[severity], text)}`;
}

function paint(style: number, text: string): string {
  const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return hasColour ? `\x1b[${style}m${text}\x1b[${STYLE.reset}m` : text;
}
