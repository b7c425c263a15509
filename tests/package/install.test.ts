// Installs the package as a user would, and runs what was installed.

import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { root, thorough, writeFiles } from "../support/compilers.js";
import { entries, exportsOf, manifest } from "./entries.js";
import { temporaryFolder } from "./support.js";

const workspace = temporaryFolder();

// `npm test` and git's hooks each set variables that would send a child back to this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|package_)|GIT_|DOTENV_|NODE_ENV$)/.test(name),
  ),
);

async function run(cwd: string, command: string, ...args: string[]) {
  const shell = command === "npm" && process.platform === "win32";
  return (await promisify(execFile)(command, args, { cwd, env, shell })).stdout;
}

/** npm runs `prepare` in this copy, and so leaves our `dist/` to the tests that are reading it. */
function copyOfProject(name: string) {
  const folder = join(workspace, name);
  const filter = (path: string) => !/^(\.git|\.tmp|node_modules)$/.test(basename(path));
  cpSync(root, folder, { recursive: true, filter });
  // What building the site leaves behind.
  writeFiles(folder, {
    "docs/node_modules/a/README.md": "",
    "docs/reference/a.md": "",
    "docs/.vitepress/dist/a.md": "",
  });
  return folder;
}

async function tarball() {
  const folder = copyOfProject("packed");
  // npm 10 builds even when it is told to run no script.
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  await run(folder, "npm", "pack", "--ignore-scripts");
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** Git ignores `dist/`, so this install has to fetch the development packages and build. */
async function gitUrl() {
  const folder = copyOfProject("repository");
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgSign=false"];
  await run(folder, "git", "init");
  await run(folder, "git", "add", "--all");
  await run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "-m", "Test");
  return `git+${pathToFileURL(folder)}`;
}

const PACKED = [
  /^(package\.json|LICENSE|(README|CHANGELOG|CONTRIBUTING|SECURITY)\.md)$/,
  /^dist\//,
  /^docs\/(.+\.md|[^/]+\.(svg|png)|recipes\/[^/]+\.ts)$/,
];
const NEVER_PACKED = /(^|\/)(\.|node_modules\/)|^docs\/reference\//;

function listFiles(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

const formats = [
  { format: "module", condition: "import", preload: "--import", load: (entry) => `(await import("${entry}"))` },
  { format: "commonjs", condition: "require", preload: "--require", load: (entry) => `require("${entry}")` },
] as const;

const sources = { "the tarball": tarball, ...(thorough && { "a git URL": gitUrl }) };

describe.each(Object.entries(sources))("installed from %s", (name, source) => {
  const app = join(workspace, name);

  beforeAll(async () => {
    const scripts = {
      esm: "typetwin env node print.mjs",
      commonjs: "typetwin env node print.cjs",
      about: "typetwin --version",
    };
    writeFiles(app, {
      "package.json": JSON.stringify({ private: true, scripts }),
      ".env": "APP_HOST=db\nAPP_URL=${APP_HOST}:80\n",
      "print.cjs": 'console.log(require("typetwin").objectify({ prefix: "APP" }).url);',
      "print.mjs": 'import { objectify } from "typetwin"; console.log(objectify({ prefix: "APP" }).url);',
    });
    await run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source());
  });

  const installed = join(app, "node_modules/typetwin");

  test("it is the build, the manual and the licence, and brings no other package", () => {
    expect(readdirSync(join(app, "node_modules")).filter((entry) => !entry.startsWith("."))).toEqual(["typetwin"]);
    expect(listFiles(installed).filter((file) => !PACKED.some((pattern) => pattern.test(file)))).toEqual([]);
    expect(listFiles(installed).filter((file) => NEVER_PACKED.test(file))).toEqual([]);
    expect(listFiles(join(installed, "dist"))).toEqual(listFiles(join(root, "dist")));
  });

  test("the README's links lead to files that are installed", () => {
    const readme = readFileSync(join(installed, "README.md"), "utf8");
    const targets = [...readme.matchAll(/(?:\]\(|\b(?:href|src|srcset)="|^\[.+\]: )([^\s)"#]+)/gm)]
      .map(([, target]) => target)
      .filter((target) => !/^[a-z]+:/.test(target));
    expect(targets).toContain("docs/dotenv.md");
    expect(targets.filter((target) => !existsSync(join(installed, target)))).toEqual([]);
  });

  describe.each(formats)("as $format", ({ format, condition, preload, load }) => {
    const evaluate = async (expression: string, ...flags: string[]) => {
      const code = `console.log(JSON.stringify(${expression}))`;
      return JSON.parse(await run(app, process.execPath, ...flags, `--input-type=${format}`, "--eval", code));
    };

    test("every entry point has the values that its declarations promise", async () => {
      const declared = entries.map((entry) =>
        exportsOf(entry, condition)
          .flatMap(({ name, isValue }) => (isValue ? name : []))
          .sort(),
      );
      expect(await evaluate(`[${entries.map((entry) => `Object.keys(${load(entry)}).sort()`)}]`)).toEqual(declared);
    });

    test("the two libraries work together", async () => {
      const [twins, dotenv] = [load("typetwin"), load("typetwin/dotenv")];
      const config = `${twins}.objectify({ env: ${dotenv}.load().env, prefix: "APP" })`;
      expect(await evaluate(`${twins}.pascalize(${config})`)).toEqual({ Host: "db", Url: "db:80" });
    });

    test("loadConfig reads the files, and throws the other entry points' classes", async () => {
      const [twins, dotenv, config] = ["typetwin", "typetwin/dotenv", "typetwin/config"].map(load);
      const throws = (options: string, type: string) =>
        `((loadConfig, type) => { try { loadConfig(${options}) } catch (error) { return error instanceof type } })(${config}.loadConfig, ${type})`;
      const results = [
        `${config}.loadConfig({ prefix: "APP", defaults: { url: "" } })`,
        throws('{ prefix: "APP", defaults: { url: 0 } }', `${twins}.EnvError`),
        throws('{ files: { path: "missing" } }', `${dotenv}.DotenvError`),
      ];
      expect(await evaluate(`[${results}]`)).toEqual([{ url: "db:80" }, true, true]);
    });

    test.each([
      ["typetwin/dotenv/config", "${APP_HOST}:80"],
      ["typetwin/dotenv/load", "db:80"],
    ])("%s preloads", async (entry, url) => {
      expect(await evaluate("process.env.APP_URL", preload, entry)).toBe(url);
    });
  });

  test("the bin runs a program of either format", async () => {
    expect(await run(app, "npm", "run", "--silent", "esm")).toBe("db:80\n");
    expect(await run(app, "npm", "run", "--silent", "commonjs")).toBe("db:80\n");
    expect(await run(app, "npm", "run", "--silent", "about")).toBe(`${manifest.version}\n`);
  });
});
