// Keeps what a module takes from `process.env` out of its example. Code can reshape a value in any way, and a literal
// can equal a value by chance. So if the module uses a variable that is set, a second process lists its rows with no
// variables, and what differs is left out. Where that process has no such row, the text is searched for the values.

import { fork } from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";
import { log } from "../../dotenv/shared.js";
import { maskValues } from "../../objectify/internal/shared.js";
import type { Row } from "./rows.js";

/** Marks the second process. */
const SECOND_RUN = "TYPETWIN_WITHOUT_VARIABLES";
const TIMEOUT_MS = 30_000;

/** The rows that `list` gets from the module, less any text that the module took from the environment. */
export async function listWithoutSecrets(path: string, list: (path: string) => Promise<Row[]>): Promise<Row[]> {
  if (process.send && process.env[SECOND_RUN]) {
    // The module may load .env files itself. It should find none, and what it sets is dropped.
    process.chdir("/");
    replaceEnvironment(new Proxy({}, { set: () => true }));
    const rows = await list(path);
    await new Promise((done) => process.send?.(rows, done));
    process.exit();
  }
  const args = ["example", "--schema", resolve(path)];
  const env = { ...process.env, [SECOND_RUN]: "1" };
  const options = { env, cwd: process.cwd(), stdio: "ignore", timeout: TIMEOUT_MS } as const;
  const used = watchEnvironment();
  const rows = await list(path);
  if (used.size === 0) return rows;
  const bareRows = await new Promise<Row[]>((done) => {
    const fail = (): void => done([]);
    fork(String(process.argv[1]), args, options).on("message", done).on("error", fail).on("close", fail);
  });
  const byName = new Map(bareRows.map((row) => [row.name, row]));
  return rows.map((row) => withoutSecrets(row, byName.get(row.name), used));
}

/** Gives the variables that are read or set from now on, with their values. */
function watchEnvironment(): ReadonlyMap<string, string> {
  const used = new Map<string, string>();
  function get(env: NodeJS.ProcessEnv, name: string): string | undefined {
    if (typeof env[name] === "string" && env[name] !== "") used.set(name, env[name]);
    return env[name];
  }
  function set(env: NodeJS.ProcessEnv, name: string, value: string): boolean {
    env[name] = value;
    get(env, name);
    return true;
  }
  replaceEnvironment(new Proxy(process.env, { get, set }));
  return used;
}

function replaceEnvironment(env: NodeJS.ProcessEnv): void {
  process.env = env;
  // For `import { env } from "node:process"`.
  syncBuiltinESMExports();
}

/** `bare` is the same row as the module gives it with no variables. */
function withoutSecrets(row: Row, bare: Row | undefined, used: ReadonlyMap<string, string>): Row {
  function isSafe(part: string, textOf: (row: Row) => string | undefined): boolean {
    const text = textOf(row);
    if (!text || (bare && textOf(bare) === text)) return true;
    const shown = [...used].filter(([, value]) => text.includes(value) || maskValues(text, [value]) !== text);
    if (!bare && shown.length === 0) return true;
    const names = (shown.length > 0 ? shown : [...used]).map(([name]) => name);
    log(`${row.name}: left out its ${part}, which the module may have taken from ${names.join(" or ")}`);
    return false;
  }
  return {
    ...row,
    defaultValue: isSafe("default", ({ defaultValue }) => defaultValue) ? row.defaultValue : undefined,
    description: isSafe("description", ({ description }) => description) ? row.description : "",
    choices: isSafe("choices", ({ choices }) => choices.join()) ? row.choices : [],
  };
}
