import { statSync } from "node:fs";
import { DotenvError } from "../../dotenv/index.js";
import { findFiles, log, readFiles, readSearchSettings, variableOf } from "../../dotenv/shared.js";
import type { FileChoice, FlagValues } from "../flags.js";
import { REPEATABLE, readFileChoice, readFlags, SHARED_FLAGS, SWITCH } from "../flags.js";
import { print, printVersion, STATUS } from "../output.js";
import { run } from "../run/run.js";
import { USAGE, UsageError } from "../usage.js";

const ENV_FLAGS = {
  ...SHARED_FLAGS,
  p: { ...REPEATABLE, short: "p" },
  debug: SWITCH,
  quiet: { ...SWITCH, short: "q" },
  "no-quiet": SWITCH,
};

interface EnvCommandCall extends FileChoice {
  readonly action: "help" | "version" | "list" | { print: string } | { command: string; args: readonly string[] };
  /** What the call asks for in vain, to be said on standard error. */
  readonly remarks: readonly string[];
}

export function readCall(args: readonly string[]): EnvCommandCall {
  const { flags, rest } = readFlags(args, ENV_FLAGS);
  const action = chooseAction(flags, rest);
  const { options, variables } = readFileChoice(flags);
  const quiet = flags["no-quiet"] ? false : flags.quiet;
  const prints = typeof action === "object" ? (flags.p?.length ?? 0) : 0;
  const remarks = prints > 1 ? ["-p prints one variable, so every -p but the last is ignored"] : [];
  if (prints > 0 && rest.length > 0) remarks.push("-p runs nothing, so the command after it is ignored");
  return { action, options: { ...options, strict: flags.strict, quiet }, variables, remarks };
}

function chooseAction(flags: FlagValues<typeof ENV_FLAGS>, [command, ...args]: string[]): EnvCommandCall["action"] {
  if (flags.help) return "help";
  if (flags.version) return "version";
  if (flags.debug) return "list";
  const print = flags.p?.at(-1);
  if (print !== undefined) return { print };
  if (!command) throw new UsageError(flags.c ? "no command to run; the word after -c is a mode" : "no command to run");
  // Left to fail as a command that is not found, it would put the value in the message.
  if (/^[\w.-]+=/.test(command)) throw new UsageError("to set a variable, write -v before NAME=VALUE");
  return { command, args };
}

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
