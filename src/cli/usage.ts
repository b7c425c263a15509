export const USAGE = `Usage: typetwin env [flags] [--] command [arguments]

Runs a command with the variables of the nearest .env file.
Write -- before a command that has an --env-file flag, or Node takes that flag.

  -e PATH            load this file in place of a search; repeatable, the first wins
  -v NAME=VALUE      set a variable over everything else; repeatable
  -c [MODE]          load each file with its .MODE, .local and .MODE.local variants
  -p NAME            print a variable and run nothing; exit 1 if it is not set
  --debug            list the files that would be read and run nothing
  --if-exists        pass over a file given with -e that is missing
  -o, --override     let the files replace variables that are set; the last -e wins
  --no-expand        leave $NAME and \${NAME} as they are
  --cascade          load every match in the nearest folder, not only the first
  --no-cascade       load only the first, and give no notice of the others
  --mode MODE        search for .env.MODE, without setting NODE_ENV (NODE_ENV)
  --strict           stop if there is a warning
  -q, --quiet        print no warnings or notices; --quiet=false prints them
  --cwd FOLDER       where the search starts, and what -e is relative to
  --depth NUMBER     how many folders to search going up (4)
  --encoding NAME    the files' encoding, such as windows-1252 (utf8)
  --extension NAME   search for .env.NAME, .env.NAME.local and so on
  --defaults NAME    the file that fills gaps (.env.defaults)
  --priorities JSON  add, rank or drop names: {".env.ci": 100, ".env.local": false}
  -h, --help         print this text
  --version          print the version`;

/** A wrong call, as opposed to an error in a file. */
export class UsageError extends Error {}
