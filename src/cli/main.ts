#!/usr/bin/env node
import { codeOf, log } from "../dotenv/shared.js";
import { check } from "./check/command.js";
import { env } from "./env/command.js";
import { example } from "./example/command.js";
import { ModuleError } from "./module-error.js";
import { print, printVersion, STATUS } from "./output.js";
import { USAGE, UsageError } from "./usage.js";

async function main([subcommand, ...args]: readonly string[]): Promise<number> {
  if (subcommand === "--help" || subcommand === "-h") return print([USAGE]);
  if (subcommand === "--version") return printVersion();
  if (subcommand === "env") return env(args);
  if (subcommand === "check") return check(args);
  if (subcommand === "example") return example(args);
  throw new UsageError('expected "typetwin env", "typetwin check" or "typetwin example"');
}

function fail(error: Error): number {
  const isWrongCall = error instanceof UsageError || codeOf(error) === "INVALID_OPTION";
  const line = error.message.replace(":\n  ", ": ").replace(/[\r\n]+ */g, " | ");
  log(isWrongCall ? `${line} (see typetwin --help)` : line);
  return isWrongCall || error instanceof ModuleError ? STATUS.wrongCall : STATUS.failure;
}

// A schema's module may have left a timer or a connection open.
process.exit(await main(process.argv.slice(2)).catch(fail));
