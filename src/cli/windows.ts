import { posix, win32 } from "node:path";
import { UsageError } from "./usage.js";

/** What to hand to `spawn`. */
export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  /** The arguments are already quoted for cmd.exe, and Node must not quote them again. */
  readonly verbatim: boolean;
}

export interface WindowsHost {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  isFile(path: string): boolean;
  /** Enough of a file's start to hold its `#!` line. */
  readStart(path: string): string;
}

/** The files that Windows can start. It opens the other kinds in PATHEXT, such as .js, as a double click would. */
const STARTABLE = /\.(?:com|exe|bat|cmd)$/i;
const BATCH_FILE = /\.(?:bat|cmd)$/i;

/** The commands that are part of cmd.exe, and have no file. */
const BUILT_INS = `assoc break call cd chdir cls color copy date del dir echo endlocal erase exit for ftype goto if md
  mkdir mklink move path pause popd prompt pushd rd rem ren rename rmdir set setlocal shift start time title type ver
  verify vol`.split(/\s+/);
/** An argument that cmd.exe reads as one word, and leaves alone. */
const PLAIN_WORD = /^[\p{L}\p{N}_./\\:*?+-]+$/u;

/** Works out how to start a command on Windows, or gives `undefined` if there is none of that name. */
export function planWindowsLaunch(command: string, args: readonly string[], host: WindowsHost): Launch | undefined {
  // Programs come first, since npm puts a shell script with no extension beside each of its .cmd files.
  return planProgram(command, args, host) ?? planScript(command, args, host) ?? planBuiltIn(command, args, host);
}

function planProgram(command: string, args: readonly string[], host: WindowsHost): Launch | undefined {
  const extensions = (host.env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";");
  const names = [command, ...extensions.map((extension) => command + extension)].filter((name) => STARTABLE.test(name));
  const file = pathsToTry(names, command, host).find(host.isFile);
  if (file === undefined) return undefined;
  return BATCH_FILE.test(file) ? throughCmd([file, ...args].map(quoteForBatch), host) : { file, args, verbatim: false };
}

function planScript(command: string, args: readonly string[], host: WindowsHost): Launch | undefined {
  const isScript = (path: string): boolean => host.isFile(path) && host.readStart(path).startsWith("#!");
  const script = pathsToTry([command], command, host).find(isScript);
  if (script === undefined) return undefined;
  const [interpreter, ...flags] = parseShebang(host.readStart(script));
  if (!interpreter) return undefined;
  const allArgs = [...flags, script, ...args];
  // An interpreter that is missing is left to `spawn`, so that the error names it and not the script.
  return planProgram(interpreter, allArgs, host) ?? { file: interpreter, args: allArgs, verbatim: false };
}

function planBuiltIn(command: string, args: readonly string[], host: WindowsHost): Launch | undefined {
  const name = command.toLowerCase();
  if (!BUILT_INS.includes(name)) return undefined;
  if (name === "call" && args.some((arg) => arg.includes("%"))) {
    throw new UsageError("call would expand the % in an argument; leave call out");
  }
  // Quotes only where they are needed: `echo` prints them, and `dir` takes "/b" for a path.
  return throughCmd([name, ...args.map((arg) => (PLAIN_WORD.test(arg) ? arg : quote(arg)))], host);
}

/** Each of these names, in each folder that Windows searches for `command`. */
function pathsToTry(names: readonly string[], command: string, { cwd, env }: WindowsHost): string[] {
  const onPath = (env.PATH ?? "").replaceAll('"', "").split(";").filter(Boolean);
  const searched = env.NoDefaultCurrentDirectoryInExePath === undefined ? [cwd, ...onPath] : onPath;
  const folders = /[\\/:]/.test(command) ? [cwd] : searched;
  return folders.flatMap((folder) => names.map((name) => win32.resolve(cwd, folder, name)));
}

/** `#!/usr/bin/env -S node --no-warnings` → `["node", "--no-warnings"]`. A Unix folder means nothing here. */
function parseShebang(text: string): string[] {
  const words = /^#!(.*)/.exec(text)?.[1]?.trim().split(/\s+/) ?? [];
  if (posix.basename(words[0] ?? "") === "env") words.splice(0, words[1] === "-S" ? 2 : 1);
  const [interpreter = "", ...flags] = words;
  return [posix.basename(interpreter), ...flags];
}

function throughCmd(words: readonly string[], { env }: WindowsHost): Launch {
  const line = words.join(" ");
  if (/[\r\n]/.test(line)) {
    throw new UsageError("an argument with a line break cannot be passed to a .cmd or .bat file, or to cmd.exe");
  }
  // No AutoRun commands, extensions on for the percent trick, no !NAME! expansion, and only the outer quotes removed.
  return { file: env.COMSPEC || "cmd.exe", args: ["/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`], verbatim: true };
}

/**
 * Inside quotes cmd.exe leaves `&`, `|`, `<`, `>` and `^` alone, however often it reads the line, and a doubled quote
 * keeps it inside them. `%` has no escape there, so each is followed by an empty slice of `%cd%`, which breaks up any
 * `%NAME%`.
 */
function quote(arg: string): string {
  return `"${arg.replaceAll('"', '""').replaceAll("%", "%%cd:~,%")}"`;
}

/** A batch file hands its arguments to a program, for which backslashes before a quote have to be doubled. */
function quoteForBatch(arg: string): string {
  return quote(arg.replace(/\\+/g, (run, at: number) => ((arg[at + run.length] ?? '"') === '"' ? run + run : run)));
}
