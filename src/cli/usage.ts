export const USAGE = `Usage: typetwin env [flags] [--] command [arguments]
       typetwin check [flags]
       typetwin example --schema MODULE [flags]

env runs a command with the variables of the nearest .env file.
Write -- before a command that has an --env-file flag, or Node takes that flag.
  -p NAME            print a variable and run nothing; exit 1 if it is not set
  --debug            list the files that would be read and run nothing
  --strict           stop if there is a warning
  -q, --quiet        print no warnings or notices; --quiet=false prints them

check reports what is missing or invalid, and shows no value.
  --example FILE     the names that must be set (.env.example)
  --schema MODULE    validate with its loadConfig options or schema; repeatable
  --ignore NAME      other tools read this name; it may end in *; repeatable
  --strict           fail on warnings, notices and extra names too
  --json             print the findings as JSON

example prints a .env.example for a schema.
  --schema MODULE    it exports loadConfig's options or a schema
  --out FILE         write this file instead
  --check            write nothing; exit 1 if the file is out of date
  --format FORMAT    env, or markdown for a table (env)

env and check choose their files with:
  -e PATH            load this file in place of a search; repeatable, the first wins
  -c [MODE]          load each file with its .MODE, .local and .MODE.local variants
  -v NAME=VALUE      set a variable over everything else; repeatable
  -o, --override     let the files replace variables that are set; the last -e wins
  --if-exists        pass over a file given with -e that is missing
  --no-expand        leave $NAME and \${NAME} as they are
  --cascade          load every match in the nearest folder, not only the first
  --no-cascade       load only the first, and give no notice of the others
  --mode MODE        search for .env.MODE, without setting NODE_ENV (NODE_ENV)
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
