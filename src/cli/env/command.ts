import { statSync } from "node:fs";
import { DotenvError } from "../../dotenv/index.js";
import { findFiles, log, readFiles, readSearchSettings, variableOf } from "../../dotenv/shared.js";
import { print, printVersion, STATUS } from "../output.js";
import { run } from "../run/run.js";
import { USAGE } from "../usage.js";
import { readCall } from "./call.js";

/** `typetwin env` */
export async function env(args: readonly string[]): Promise<number> {
  const { action, options, variables, remarks } = readCall(args);
  if (action === "help") return print([USAGE]);
  if (action === "version") return printVersion();

  // Before the search, which NODE_ENV steers.
  Object.assign(process.env, variables);
  const settings = readSearchSettings(options);
  const found = findFiles(settings);
  const missing = found.files.find((file) => !statSync(file, { throwIfNoEntry: false }));
  if (missing !== undefined) {
    const { pathVariable } = settings;
    const hint = pathVariable === undefined ? "--if-exists passes over a missing one" : `${pathVariable} names it`;
    throw new DotenvError("ENOENT", `no such file; ${hint}`, { file: missing });
  }
  if (action === "list") {
    if (!settings.quiet) for (const { message } of found.notices ?? []) log(message);
    return print(found.files);
  }

  // This fills our own environment, which the command inherits, and whose names ignore case where Windows does.
  readFiles(found, settings, { forced: variables }).apply();
  if ("command" in action) return run(action.command, action.args);

  for (const remark of remarks) log(remark);
  const value = variableOf(process.env, action.print);
  return value === undefined ? STATUS.failure : print([value]);
}
