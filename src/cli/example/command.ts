import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import {
  log,
  normalizeLineEnds,
  parse,
  replaceFile,
  resolvePath,
  statRegularFile,
  withFile,
} from "../../dotenv/shared.js";
import { HELP_FLAGS, keepTilde, readFlags } from "../flags.js";
import { print, printVersion, STATUS, write } from "../output.js";
import { blameModule, importOptions, ModuleError } from "../schema-module.js";
import { USAGE, UsageError } from "../usage.js";
import { formatAsEnv } from "./env-format.js";
import { formatAsMarkdown } from "./markdown-format.js";
import { EXAMPLE_FILE } from "./read-example.js";
import { listRows } from "./rows.js";

const EXAMPLE_FLAGS = {
  ...HELP_FLAGS,
  schema: { type: "string" },
  out: { type: "string" },
  check: { type: "boolean" },
  format: { type: "string" },
} as const;

const FORMATS = new Map([
  ["env", formatAsEnv],
  ["markdown", formatAsMarkdown],
]);

/** An example holds no secret, and is there to be shared. */
const READABLE_BY_ALL = 0o644;
/** `.env` and `.env.*.local` hold values that are in no repository. */
const PRIVATE_FILE = /^\.env(?:(?:\..+)?\.local)?$/;
/** So may `.env.production` and `prod.env`, but not `.env.example` and its other spellings. */
const MAYBE_PRIVATE_FILE = /^(?!.*(?:example|sample|template|dist|schema|\.md$))(?:\.env\..+|.+\.env)$/i;

/** `typetwin example` */
export async function example(args: readonly string[]): Promise<number> {
  const { flags, rest } = readFlags(args, EXAMPLE_FLAGS);
  if (flags.help) return print([USAGE]);
  if (flags.version) return printVersion();
  const { schema, check, format = "env" } = flags;
  const formatRows = FORMATS.get(format);
  const out = flags.out ?? (check && format === "env" ? EXAMPLE_FILE : undefined);
  if (!schema || rest.length > 0) throw new UsageError('expected "typetwin example --schema MODULE"');
  if (formatRows === undefined) throw new UsageError("--format takes env or markdown");
  if (out === "") throw new UsageError("--out takes a file");
  if (check && out === undefined) throw new UsageError("--check needs --out, to know which file to compare");

  const { options } = await importOptions(schema);
  if (!options.schema && !options.defaults) throw new ModuleError(`${schema}: its options have no schema or defaults`);
  const text = formatRows(blameModule(schema, () => listRows(options)));
  if (out === undefined) await write(text);
  else if (check) return compare(out, text);
  else save(out, text);
  return STATUS.success;
}

function compare(path: string, text: string): number {
  const old = readIfPresent(locate(path));
  if (old === text) return STATUS.success;
  log(`${path} is ${old === undefined ? "missing" : "out of date"}; write it with --out ${path} and no --check`);
  return STATUS.failure;
}

function save(path: string, text: string): void {
  const file = locate(path);
  const old = readIfPresent(file);
  if (old === text) return;
  if (old && holdsPrivateValues(basename(file), old))
    throw new UsageError(`--out would overwrite the values in ${path}`);
  withFile(file, "written", () => replaceFile(file, Buffer.from(text), READABLE_BY_ALL));
}

function holdsPrivateValues(name: string, content: string): boolean {
  return PRIVATE_FILE.test(name) || (MAYBE_PRIVATE_FILE.test(name) && Object.values(parse(content)).some(Boolean));
}

function locate(path: string): string {
  return resolvePath(keepTilde(path), process.cwd(), "--out");
}

/** With line feeds, since Git may have checked the file out with CRLF. */
function readIfPresent(file: string): string | undefined {
  return withFile(file, "read", () => statRegularFile(file) && normalizeLineEnds(readFileSync(file, "utf8")));
}
