import { type ParseArgsConfig, parseArgs } from "node:util";
import { isName, type RawOptions } from "../dotenv/shared.js";
import { UsageError } from "./usage.js";

type FlagTable = NonNullable<ParseArgsConfig["options"]>;
export type FlagValues<Table extends FlagTable> = ReturnType<typeof parseArgs<{ options: Table }>>["values"];
type Parsed<Table extends FlagTable> = { flags: FlagValues<Table>; rest: string[] };

export const SWITCH = { type: "boolean" } as const;
export const TEXT = { type: "string" } as const;
export const REPEATABLE = { ...TEXT, multiple: true } as const;

export const HELP_FLAGS = { help: { ...SWITCH, short: "h" }, version: SWITCH };
const SEARCH_FLAGS = { mode: TEXT, cwd: TEXT, depth: TEXT, extension: TEXT, defaults: TEXT, priorities: TEXT };

/** The flags of both `env` and `check`. */
export const SHARED_FLAGS = {
  ...HELP_FLAGS,
  ...SEARCH_FLAGS,
  e: { ...REPEATABLE, short: "e" },
  v: { ...REPEATABLE, short: "v" },
  c: { ...TEXT, short: "c" },
  "if-exists": SWITCH,
  "no-expand": SWITCH,
  override: { ...SWITCH, short: "o" },
  cascade: SWITCH,
  "no-cascade": SWITCH,
  encoding: TEXT,
  strict: SWITCH,
};

/** Which files the flags ask for, and how they are read. */
export interface FileChoice {
  readonly options: RawOptions;
  readonly variables: Readonly<Record<string, string>>;
}

export function readFileChoice(flags: FlagValues<typeof SHARED_FLAGS>): FileChoice {
  const { e, v = [], c, cwd, override, depth, encoding, extension, defaults, priorities } = flags;
  const asGiven = { override, depth, encoding, extension, defaults, priorities };
  const options = {
    ...asGiven,
    path: e?.map(keepTilde),
    cwd: cwd && keepTilde(cwd),
    expand: flags["no-expand"] ? false : undefined,
    cascade: flags["no-cascade"] ? false : c !== undefined || flags.cascade,
    // A bare -c gives "", which stands for no mode.
    mode: c || (flags.mode ?? c),
    ifExists: flags["if-exists"],
  };
  return { options, variables: Object.fromEntries(v.map(readVariable)) };
}

/** Our flags end at `--` or at the first word that is not one. In `typetwin env node -e x`, `-e x` is node's. */
export function readFlags<Table extends FlagTable>(args: readonly string[], options: Table): Parsed<Table> {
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
  // `parseArgs` refuses a switch with a value.
  if (/^(?:--quiet|-q)=true$/.test(arg)) return "--quiet";
  return /^(?:--quiet|-q)=false$/.test(arg) ? "--no-quiet" : arg;
}

/** dotenv takes `~x.env` for a file in the home folder. On a command line only `~` and `~/` lead there. */
export function keepTilde(path: string): string {
  return /^~[^\\/]/.test(path) ? `./${path}` : path;
}

function readVariable(assignment: string): [name: string, value: string] {
  const sign = assignment.indexOf("=");
  const name = assignment.slice(0, sign);
  if (sign === -1 || !isName(name)) throw new UsageError("-v takes NAME=VALUE");
  return [name, assignment.slice(sign + 1)];
}
