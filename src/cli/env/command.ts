import {
  applyReading,
  DotenvError,
  type Found,
  findFiles,
  kindOf,
  listFiles,
  log,
  readFiles,
  readSearchSettings,
  type SearchSettings,
  variableOf,
} from "../../dotenv/shared.js";
import { readCall } from "../flags.js";
import { print, printVersion, STATUS } from "../output.js";
import { run } from "../run/run.js";
import { USAGE } from "../usage.js";

/** `typetwin env` */
export async function env(args: readonly string[]): Promise<number> {
  const { action, options, variables, ifExists, remarks } = readCall(args);
  if (action === "help") return print([USAGE]);
  if (action === "version") return printVersion();

  // Before the search, which NODE_ENV steers.
  Object.assign(process.env, variables);
  const settings = readSearchSettings(options);
  const found = findPresentFiles(settings, ifExists);
  if (action === "list") {
    if (!settings.quiet) for (const { message } of found.notices ?? []) log(message);
    return print(listFiles(found));
  }

  // This fills our own environment, which the command inherits, and whose names ignore case where Windows does.
  applyReading(readFiles(found, settings, { forced: variables }), settings);
  Object.assign(process.env, variables);
  if ("command" in action) return run(action.command, action.args);

  for (const remark of remarks) log(remark);
  const value = variableOf(process.env, action.print);
  return value === undefined ? STATUS.failure : print([value]);
}

function findPresentFiles(settings: SearchSettings, ifExists: boolean): Found {
  const found = findFiles(settings);
  const missing = found.files.filter((file) => kindOf(file) === undefined);
  if (!ifExists && missing.length > 0) {
    const { pathVariable } = settings;
    const hint = pathVariable === undefined ? "--if-exists passes over a missing one" : `${pathVariable} names it`;
    throw new DotenvError("ENOENT", `no such file; ${hint}`, { file: missing[0] });
  }
  return { ...found, files: found.files.filter((file) => !missing.includes(file)) };
}
