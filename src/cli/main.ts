#!/usr/bin/env node
import { codeOf } from "../dotenv/error.js";
import { log } from "../dotenv/load/log.js";
import { env } from "./env.js";
import { print, printVersion, STATUS } from "./output.js";
import { USAGE, UsageError } from "./usage.js";

async function main([subcommand, ...args]: readonly string[]): Promise<number> {
  if (subcommand === "--help" || subcommand === "-h") return print([USAGE]);
  if (subcommand === "--version") return printVersion();
  if (subcommand === "env") return env(args);
  throw new UsageError('expected "typetwin env [flags] command"');
}

function fail(error: Error): number {
  const isWrongCall = error instanceof UsageError || codeOf(error) === "INVALID_OPTION";
  const line = error.message.replace(":\n  ", ": ").replace(/[\r\n]+ */g, " | ");
  log(isWrongCall ? `${line} (see typetwin --help)` : line);
  return isWrongCall ? STATUS.wrongCall : STATUS.failure;
}

process.exitCode = await main(process.argv.slice(2)).catch(fail);
