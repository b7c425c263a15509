import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createFolder, runUnprivileged } from "../support.js";

test.skipIf(process.platform === "win32")("an unreadable file is passed over only in a folder above", () => {
  const root = createFolder({ ".env": "A=top", "a/.env": "A=hidden", "a/.env.defaults": "", "a/b/": "" });
  for (const name of [".env", ".env.defaults"]) chmodSync(join(root, "a", name), 0);
  const script = `
    const notices = [];
    const read = (options) => { try { return dotenv.load({ quiet: true, processEnv: {}, ...options }).env } catch (error) { return error.code } };
    const above = read({ cwd: "a/b", strict: true, onNotice: ({ code, file }) => notices.push([code, file]) });
    console.log(JSON.stringify([above, notices, read({ cwd: "a" }), read({ cwd: "a/b", path: "../.env" })]));`;
  const notices = [".env", ".env.defaults"].map((name) => ["unreadable-file", join(root, "a", name)]);
  expect(JSON.parse(runUnprivileged(root, script))).toEqual([{ A: "top" }, notices, "EACCES", "EACCES"]);
});
