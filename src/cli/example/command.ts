import { getOwn } from "../../data/entries.js";
import { log } from "../../dotenv/shared.js";
import { HELP_FLAGS, REPEATABLE, readFlags, SWITCH, TEXT } from "../flags.js";
import { ModuleError } from "../module-error.js";
import { print, printVersion, STATUS, write } from "../output.js";
import { blameModule, importModule } from "../schema-module.js";
import { USAGE, UsageError } from "../usage.js";
import { EXAMPLE_FILE, formatAsEnv } from "./env-format.js";
import { listWithoutSecrets } from "./environment.js";
import { formatAsMarkdown } from "./markdown-format.js";
import { compareFile, saveFile } from "./out-file.js";
import { listRows, type Row } from "./rows.js";

const EXAMPLE_FLAGS = { ...HELP_FLAGS, schema: REPEATABLE, out: TEXT, check: SWITCH, format: TEXT };

const FORMATS = { env: formatAsEnv, markdown: formatAsMarkdown };

export async function example(args: readonly string[]): Promise<number> {
  const { flags, rest } = readFlags(args, EXAMPLE_FLAGS);
  if (flags.help) return print([USAGE]);
  if (flags.version) return printVersion();
  const { schema: schemas = [], check, format = "env" } = flags;
  const schema = schemas.at(-1);
  const formatRows = getOwn(FORMATS, format);
  const out = flags.out ?? (check && format === "env" ? EXAMPLE_FILE : undefined);
  if (!schema || rest.length > 0) throw new UsageError('expected "typetwin example --schema MODULE"');
  if (formatRows === undefined) throw new UsageError("--format takes env or markdown");
  if (out === "") throw new UsageError("--out takes a file");
  if (check && out === undefined) throw new UsageError("--check needs --out, to know which file to compare");

  if (schemas.length > 1) log("example describes one module, so every --schema but the last is ignored");
  const text = formatRows(await listWithoutSecrets(schema, importRows));
  if (out === undefined) await write(text);
  else if (!check) saveFile(out, text, schema);
  else {
    const state = compareFile(out, text);
    if (state !== "current") throw new Error(`${out} is ${state}; write it with --out ${out} and no --check`);
  }
  return STATUS.success;
}

async function importRows(path: string): Promise<Row[]> {
  const { options } = await importModule(path);
  if (!options.schema && !options.defaults) throw new ModuleError(`${path}: its options have no schema or defaults`);
  return blameModule(path, () => listRows(options));
}
