#!/usr/bin/env node
import { createRequire } from "node:module";
import { codeOf } from "../dotenv/error.js";
import { log } from "../dotenv/load/log.js";
import { filesFor, loadFor, printVariable } from "./env.js";
import { readCall } from "./flags.js";
import { run } from "./run.js";
import { USAGE, UsageError } from "./usage.js";

const FAULT = 1;
const WRONG_CALL = 2;

async function main([subcommand, ...args]: readonly string[]): Promise<number> {
  if (subcommand === "--help" || subcommand === "-h") return print([USAGE]);
  if (subcommand === "--version") return print([version()]);
  if (subcommand !== "env") throw new UsageError('expected "typetwin env [flags] command"');

  const call = readCall(args);
  const { action } = call;
  if (action === "help") return print([USAGE]);
  if (action === "version") return print([version()]);
  if (action === "list") return print(filesFor(call));
  loadFor(call);
  return "print" in action ? printVariable(action.print) : run(action.command, action.args);
}

function print(lines: readonly string[]): number {
  for (const line of lines) console.log(line);
  return 0;
}

function version(): string {
  return createRequire(import.meta.url)("typetwin/package.json").version;
}

function fail(error: Error): number {
  const isWrongCall = error instanceof UsageError || codeOf(error) === "INVALID_OPTION";
  const line = error.message.replace(":\n  ", ": ").replace(/[\r\n]+ */g, " | ");
  log(isWrongCall ? `${line} (see typetwin --help)` : line);
  return isWrongCall ? WRONG_CALL : FAULT;
}

process.exitCode = await main(process.argv.slice(2)).catch(fail);
