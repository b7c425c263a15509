import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
}

export const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** If the command fails, the error holds what it wrote to standard error. */
function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

/** npm refuses provenance unless `repository` names the repository that the workflow runs in. */
function addressFields({ GITHUB_SERVER_URL, GITHUB_REPOSITORY }: NodeJS.ProcessEnv): object {
  if (!GITHUB_SERVER_URL || !GITHUB_REPOSITORY) return {};
  const address = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  return {
    repository: { type: "git", url: `git+${address}.git` },
    homepage: `${address}#readme`,
    bugs: { url: `${address}/issues` },
  };
}

/** Builds and packs a project, and gives the tarball's path. In a workflow, the tarball gets the repository's address. */
export function pack(folder: string, env: NodeJS.ProcessEnv): string {
  const path = join(folder, "package.json");
  const original = readFileSync(path, "utf8");
  const manifest = manifestIn(folder);
  try {
    writeFileSync(path, `${JSON.stringify({ ...manifest, ...addressFields(env) }, null, 2)}\n`);
    run(folder, "npm", "pack");
  } finally {
    writeFileSync(path, original);
  }
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** Installs a tarball in an empty project, and throws unless its entry points load and its function and command work. */
export function tryTarball(tarball: string, { name, version, exports }: Manifest): void {
  const entries = Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => name + subpath.slice(1));
  const app = mkdtempSync(join(tmpdir(), "typetwin-release-"));
  try {
    writeFileSync(join(app, "package.json"), "{}");
    run(app, "npm", "install", "--offline", "--no-audit", "--no-fund", tarball);

    for (const [format, load] of Object.entries({ module: "await import", commonjs: "require" })) {
      const program = `
        for (const entry of ${JSON.stringify(entries)}) ${load}(entry);
        console.log(JSON.stringify((${load}("${name}")).camelize({ user_id: 7 })));`;
      strictEqual(run(app, process.execPath, `--input-type=${format}`, "--eval", program), '{"userId":7}');
    }
    strictEqual(run(app, join(app, "node_modules/.bin", name), "--version"), version);
  } finally {
    rmSync(app, { recursive: true });
  }
}
