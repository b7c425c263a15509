import { parseArgs } from "node:util";
import type { RawOptions } from "../dotenv/load/options.js";
import { isName } from "../dotenv/syntax/characters.js";
import { UsageError } from "./usage.js";

const FLAGS = {
  e: { type: "string", short: "e", multiple: true },
  v: { type: "string", short: "v", multiple: true },
  p: { type: "string", short: "p" },
  debug: { type: "boolean" },
  "if-exists": { type: "boolean" },
  "no-expand": { type: "boolean" },
  override: { type: "boolean" },
  cascade: { type: "boolean" },
  strict: { type: "boolean" },
  quiet: { type: "boolean" },
  cwd: { type: "string" },
  depth: { type: "string" },
  encoding: { type: "string" },
  extension: { type: "string" },
  defaults: { type: "string" },
  priorities: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

/** What `typetwin env` was asked to do. */
export interface Call {
  readonly action: "help" | "version" | "list" | { print: string } | { command: string; args: readonly string[] };
  readonly options: RawOptions;
  readonly variables: Readonly<Record<string, string>>;
  readonly ifExists: boolean;
}

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>["values"];

export function readCall(args: readonly string[]): Call {
  const { own, rest } = splitArguments(args);
  const flags = readFlags(own);
  const { e, v = [], override, cascade, strict, quiet, cwd, depth, encoding, extension, defaults, priorities } = flags;
  const expand = flags["no-expand"] ? false : undefined;
  return {
    action: chooseAction(flags, rest),
    options: {
      path: e,
      expand,
      override,
      cascade,
      strict,
      quiet,
      cwd,
      depth,
      encoding,
      extension,
      defaults,
      priorities,
    },
    variables: Object.fromEntries(v.map(readVariable)),
    ifExists: flags["if-exists"] === true,
  };
}

/** Our flags end at `--` or at the first word that is not one. In `typetwin env node -e x`, `-e x` is node's. */
function splitArguments(args: readonly string[]): { own: string[]; rest: string[] } {
  const { tokens } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const boundary = tokens.find(({ kind }) => kind !== "option");
  const end = boundary?.index ?? args.length;
  return { own: args.slice(0, end), rest: args.slice(boundary?.kind === "option-terminator" ? end + 1 : end) };
}

function readFlags(args: string[]): Flags {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    // Node's first sentence names the flag, as "-e, --e" for one that has only a short form.
    const [sentence = ""] = (error as Error).message.split(/\.\s/, 1);
    throw new UsageError(sentence.replace(/, --\w\b/, ""));
  }
}

function chooseAction({ help, version, debug, p }: Flags, [command, ...args]: readonly string[]): Call["action"] {
  if (help) return "help";
  if (version) return "version";
  if (debug) return "list";
  if (p !== undefined) return { print: p };
  if (!command) throw new UsageError("no command to run");
  // Left to fail as a command that is not found, it would put the value in the message.
  if (/^[\w.-]+=/.test(command)) throw new UsageError("to set a variable, write -v before NAME=VALUE");
  return { command, args };
}

function readVariable(assignment: string): [name: string, value: string] {
  const sign = assignment.indexOf("=");
  const name = assignment.slice(0, sign);
  if (sign === -1 || !isName(name)) throw new UsageError("-v takes NAME=VALUE");
  return [name, assignment.slice(sign + 1)];
}
