import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, MIB } from "../support.js";

const isWindows = process.platform === "win32";

/** Makes `.env` a pipe, which another process fills with this many bytes. */
function servePipe(size: number) {
  const cwd = createFolder();
  execFileSync("mkfifo", [".env"], { cwd });
  const script = `fs.writeFileSync(".env", "A=".padEnd(${size}, "x"))`;
  return { cwd, done: once(spawn(process.execPath, ["-e", script], { cwd, stdio: "ignore" }), "exit") };
}

test.skipIf(isWindows)("refuses a huge file by its size", () => {
  const cwd = createFolder({ ".env": "" });
  const file = join(cwd, ".env");
  truncateSync(file, 8192 * MIB);
  expect(errorOf(() => load({ cwd, processEnv: {} }))).toMatchObject({
    code: "TOO_LARGE",
    message: `${file}: a .env file may not be larger than 16 MiB`,
  });
});

test.skipIf(isWindows)("reads a pipe", async () => {
  const { cwd, done } = servePipe(200_000);
  expect(load({ cwd, processEnv: {} }).env).toEqual({ A: "x".repeat(199_998) });
  await done;
});

test.skipIf(isWindows)("stops reading a pipe at the limit", async () => {
  const { cwd, done } = servePipe(20 * MIB);
  expect(() => load({ cwd, processEnv: {} })).toThrow("16 MiB");
  const [status] = await done;
  expect(status, "the writer should have been cut off").toBe(1);
});
