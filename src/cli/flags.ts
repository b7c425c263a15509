import { type ParseArgsConfig, parseArgs } from "node:util";
import type { RawOptions } from "../dotenv/shared.js";
import { isName } from "../dotenv/shared.js";
import { UsageError } from "./usage.js";

type FlagTable = NonNullable<ParseArgsConfig["options"]>;
type FlagValues<Table extends FlagTable> = ReturnType<typeof parseArgs<{ options: Table }>>["values"];

export const HELP_FLAGS = { help: { type: "boolean", short: "h" }, version: { type: "boolean" } } as const;

/** The flags that choose the files, and how they are read. */
export const FILE_FLAGS = {
  e: { type: "string", short: "e", multiple: true },
  v: { type: "string", short: "v", multiple: true },
  c: { type: "string", short: "c" },
  "if-exists": { type: "boolean" },
  "no-expand": { type: "boolean" },
  override: { type: "boolean", short: "o" },
  cascade: { type: "boolean" },
  "no-cascade": { type: "boolean" },
  mode: { type: "string" },
  cwd: { type: "string" },
  depth: { type: "string" },
  encoding: { type: "string" },
  extension: { type: "string" },
  defaults: { type: "string" },
  priorities: { type: "string" },
} as const;

const ENV_FLAGS = {
  ...HELP_FLAGS,
  ...FILE_FLAGS,
  p: { type: "string", short: "p", multiple: true },
  debug: { type: "boolean" },
  strict: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
  "no-quiet": { type: "boolean" },
} as const;

/** dotenv-cli's spellings of a switch with a value, which `parseArgs` refuses. */
const SWITCH_SPELLINGS = new Map([
  ["--quiet=true", "--quiet"],
  ["-q=true", "--quiet"],
  ["--quiet=false", "--no-quiet"],
  ["-q=false", "--no-quiet"],
]);

/** What the flags of {@link FILE_FLAGS} ask for. */
export interface FileChoice {
  readonly options: RawOptions;
  readonly variables: Readonly<Record<string, string>>;
  readonly ifExists: boolean;
}

/** What `typetwin env` was asked to do. */
export interface EnvCommandCall extends FileChoice {
  readonly action: "help" | "version" | "list" | { print: string } | { command: string; args: readonly string[] };
  /** What the call asks for in vain, to be said on standard error. */
  readonly remarks: readonly string[];
}

export function readCall(args: readonly string[]): EnvCommandCall {
  const { flags, rest } = readFlags(args, ENV_FLAGS);
  const action = chooseAction(flags, rest);
  const { options, variables, ifExists } = readFileChoice(flags);
  const quiet = flags["no-quiet"] ? false : flags.quiet;
  const remarks = typeof action === "object" ? remarksOnPrint(flags.p ?? [], rest) : [];
  return { action, options: { ...options, strict: flags.strict, quiet }, variables, ifExists, remarks };
}

export function readFileChoice(flags: FlagValues<typeof FILE_FLAGS>): FileChoice {
  const { e, v = [], c, override, cwd, depth, encoding, extension, defaults, priorities } = flags;
  return {
    options: {
      path: e?.map(keepTilde),
      cwd: cwd && keepTilde(cwd),
      expand: flags["no-expand"] ? false : undefined,
      cascade: flags["no-cascade"] ? false : c !== undefined || flags.cascade,
      // A bare -c gives "", which stands for no mode.
      mode: c || (flags.mode ?? c),
      override,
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
export function readFlags<Table extends FlagTable>(
  args: readonly string[],
  options: Table,
): { flags: FlagValues<Table>; rest: string[] } {
  const respelled = args.map((arg, index) => respell(arg, args[index + 1]));
  const { tokens = [] } = parseArgs<ParseArgsConfig>({ args: respelled, options, strict: false, tokens: true });
  const boundary = tokens.find(({ kind }) => kind !== "option");
  const end = boundary?.index ?? args.length;
  const rest = args.slice(boundary?.kind === "option-terminator" ? end + 1 : end);
  try {
    return { flags: parseArgs({ args: respelled.slice(0, end), options }).values, rest };
  } catch (error) {
    // Node's first sentence names the flag, as "-e, --e" for one that has only a short form.
    const [sentence = ""] = (error as Error).message.split(/\.\s/, 1);
    throw new UsageError(sentence.replace(/, --\w\b/, "").replace("-q, ", ""));
  }
}

/** dotenv-cli's forms as `parseArgs` knows them: `-e=FILE` → `--e=FILE`, and `-c` with no mode after it → `--c=` */
function respell(arg: string, next: string | undefined): string {
  if (arg === "-c" && (next === undefined || next.startsWith("-"))) return "--c=";
  if (/^-[evpc]=/.test(arg)) return `-${arg}`;
  return SWITCH_SPELLINGS.get(arg) ?? arg;
}

/** dotenv takes `~x.env` for a file in the home folder. On a command line only `~` and `~/` lead there. */
export function keepTilde(path: string): string {
  return /^~[^\\/]/.test(path) ? `./${path}` : path;
}

function chooseAction(
  flags: FlagValues<typeof ENV_FLAGS>,
  [command, ...args]: readonly string[],
): EnvCommandCall["action"] {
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

function remarksOnPrint(names: readonly string[], rest: readonly string[]): string[] {
  const remarks: string[] = [];
  if (names.length > 1) remarks.push("-p prints one variable, so every -p but the last is ignored");
  if (names.length > 0 && rest.length > 0) remarks.push("-p runs nothing, so the command after it is ignored");
  return remarks;
}

function readVariable(assignment: string): [name: string, value: string] {
  const sign = assignment.indexOf("=");
  const name = assignment.slice(0, sign);
  if (sign === -1 || !isName(name)) throw new UsageError("-v takes NAME=VALUE");
  return [name, assignment.slice(sign + 1)];
}
