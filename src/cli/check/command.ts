import { relative } from "node:path";
import { isName, log } from "../../dotenv/shared.js";
import { keepTilde, REPEATABLE, readFileChoice, readFlags, SHARED_FLAGS, SWITCH, TEXT } from "../flags.js";
import { print, printVersion, STATUS } from "../output.js";
import { blameModule, importModule } from "../schema-module.js";
import { USAGE, UsageError } from "../usage.js";
import { compareNames, type NameTest } from "./compare-names.js";
import { type CheckFinding, sortFindings } from "./finding.js";
import { type Inspection, inspect } from "./inspect.js";

const CHECK_FLAGS = { ...SHARED_FLAGS, example: TEXT, schema: REPEATABLE, ignore: REPEATABLE, json: SWITCH };

/** ANSI codes. */
const STYLE = { reset: 0, bold: 1, error: 31, warning: 33, notice: 36 };

export async function check(args: readonly string[]): Promise<number> {
  const { flags, rest } = readFlags(args, CHECK_FLAGS);
  if (flags.help) return print([USAGE]);
  if (flags.version) return printVersion();
  if (rest.length > 0) throw new UsageError("check takes only flags; name a file with -e");
  const { schema: paths = [], example, ignore = [] } = flags;
  if (example === "" || paths.includes("")) throw new UsageError("--example and --schema each take a file");
  const isIgnored = createNameTest(ignore);

  const request = { ...readFileChoice(flags), example: example && keepTilde(example) };
  // A module may look at them, as it would under `typetwin env`.
  Object.assign(process.env, request.variables);
  const inspections: Inspection[] = paths.length === 0 ? [inspect(request)] : [];
  for (const path of paths) {
    const module = await importModule(path, request.options);
    inspections.push(blameModule(path, () => inspect(request, module)));
  }
  const all = [...inspections.flatMap(({ findings }) => findings), ...compareNames(inspections, isIgnored)];
  const findings = sortFindings(all).map((finding) => ({ ...finding, file: relative(process.cwd(), finding.file) }));

  // Or a CI step that runs in the wrong folder would pass in silence.
  const hadInput = inspections.some(({ reading, example, schema }) => reading.files.length > 0 || example || schema);
  if (!hadInput && findings.length === 0) log("found no .env file and no .env.example, so nothing was checked");
  await print(flags.json ? [JSON.stringify(findings, null, 2)] : findings.map(formatFinding));
  return findings.some(({ severity }) => flags.strict || severity === "error") ? STATUS.failure : STATUS.success;
}

/** `["PORT", "SENTRY_*"]` → a test that is true of `PORT` and of `SENTRY_DSN` */
function createNameTest(listed: readonly string[]): NameTest {
  if (listed.some((entry) => entry !== "*" && !isName(entry.replace(/\*$/, "")))) {
    throw new UsageError("--ignore takes one name, which may end in *");
  }
  return (name) => listed.some((entry) => (entry.endsWith("*") ? name.startsWith(entry.slice(0, -1)) : name === entry));
}

function formatFinding({ file, line, severity, message }: CheckFinding): string {
  const text = severity === "error" ? message : `${severity}: ${message}`;
  return `${paint(STYLE.bold, `${file}:${line}:`)} ${paint(STYLE[severity], text)}`;
}

function paint(style: number, text: string): string {
  const hasColour = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return hasColour ? `\x1b[${style}m${text}\x1b[${STYLE.reset}m` : text;
}
