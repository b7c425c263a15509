import { spawnSync } from "node:child_process";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { PACKAGE_ROOT } from "../dotenv/support.js";

export const BIN = join(PACKAGE_ROOT, manifest.bin.typetwin);
export const NODE = process.execPath;

export function typetwin(cwd: string, args: string[], { env = {}, input = "" } = {}) {
  const { status, signal, stdout, stderr } = spawnSync(NODE, [BIN, ...args], {
    cwd,
    input,
    env: { PATH: process.env.PATH, ...env },
    encoding: "utf8",
  });
  return { status: status ?? signal, stdout, stderr };
}
