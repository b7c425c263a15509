import { win32 } from "node:path";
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
  readonly env: { readonly [Name in "PATH" | "PATHEXT" | "COMSPEC"]?: string | undefined };
  isFile(path: string): boolean;
}

/**
 * Works out how to start a command on Windows, or gives `undefined` if there is none of that name. npm installs its
 * commands as .cmd files, which only cmd.exe can run, so their arguments are quoted to get through it unchanged.
 */
export function planWindowsLaunch(command: string, args: readonly string[], host: WindowsHost): Launch | undefined {
  const file = findCommand(command, host);
  if (file === undefined) return undefined;
  if (!/\.(?:cmd|bat)$/i.test(file)) return { file, args, verbatim: false };
  if (args.some((arg) => /[\r\n]/.test(arg))) {
    throw new UsageError("an argument with a line break cannot be passed to a .cmd or .bat file");
  }
  const line = [file, ...args].map(quoteForBatch).join(" ");
  // No AutoRun commands, extensions on for the percent trick, no !NAME! expansion, and only the outer quotes removed.
  return {
    file: host.env.COMSPEC || "cmd.exe",
    args: ["/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`],
    verbatim: true,
  };
}

function findCommand(command: string, { cwd, env, isFile }: WindowsHost): string | undefined {
  const extensions = (env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";").filter(Boolean);
  // npm puts a shell script with no extension beside each .cmd file, and Windows cannot run that one.
  const hasExtension = extensions.includes(win32.extname(command).toLowerCase());
  const names = [...(hasExtension ? [command] : []), ...extensions.map((extension) => command + extension)];
  const folders = /[\\/:]/.test(command) ? [] : (env.PATH ?? "").replaceAll('"', "").split(";").filter(Boolean);
  return [cwd, ...folders].flatMap((folder) => names.map((name) => win32.resolve(cwd, folder, name))).find(isFile);
}

/**
 * Inside quotes cmd.exe leaves `&`, `|`, `<`, `>` and `^` alone, however often it reads the line, and a doubled quote
 * keeps it inside them. `%` has no escape there, so each is followed by an empty slice of `%cd%`, which breaks up any
 * `%NAME%`. Backslashes before a quote are doubled for the program that finally splits the line.
 */
function quoteForBatch(arg: string): string {
  const escaped = arg
    .replace(/\\+/g, (run, at: number) => ((arg[at + run.length] ?? '"') === '"' ? run + run : run))
    .replaceAll('"', '""')
    .replaceAll("%", "%%cd:~,%");
  return `"${escaped}"`;
}
