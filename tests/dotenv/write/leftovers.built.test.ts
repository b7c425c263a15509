import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { save } from "../../../src/dotenv/index.js";
import { createFolder, PACKAGE_ROOT } from "../support.js";

const LIBRARY = `require(${JSON.stringify(join(PACKAGE_ROOT, "dist/dotenv/index.cjs"))})`;
const HANG = '() => { fs.writeSync(1, "stuck"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); }';
const BEFORE_RENAME = `fs.renameSync = ${HANG}`;
const IN_PLACE = `fs.renameSync = () => { throw { code: "EXDEV" }; }; fs.ftruncateSync = ${HANG}`;

/** A process that stops for good in the middle of a save, and the copy that it has made by then. */
async function startSave(setup: string) {
  const folder = createFolder({ ".env": "A=secret\n" });
  const script = `${setup}; ${LIBRARY}.save(".env", { A: 2 });`;
  const writer = spawn(process.execPath, ["-e", script], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void writer.kill("SIGKILL"));
  const exit = once(writer, "exit");
  await Promise.race([once(writer.stdout, "data"), exit]);
  const copies = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));
  expect(copies()).toHaveLength(1);
  const kill = () => writer.kill("SIGKILL") && exit;
  return { folder, copies, copy: join(folder, copies()[0]), kill };
}

const age = (file: string, seconds: number) => utimesSync(file, new Date(), new Date(Date.now() - seconds * 1000));

test("a save leaves the copy of a writer that runs, and removes it once that is dead", async () => {
  const { folder, copies, kill } = await startSave(BEFORE_RENAME);
  save(join(folder, ".env.local"), { B: 1 });
  expect(copies()).toHaveLength(1);
  await kill();
  save(join(folder, ".env"), { B: 1 });
  expect(readdirSync(folder).sort()).toEqual([".env", ".env.local"]);
});

test("the copy of a writer on another machine goes after 8 seconds", async () => {
  const { folder, copies, copy, kill } = await startSave(BEFORE_RENAME);
  await kill();
  const foreign = copy.replace(/\.env\.new\.\w+/, ".env.new.elsewhere");
  renameSync(copy, foreign);
  age(foreign, 0);
  save(join(folder, ".env"), { B: 1 });
  expect(copies()).toHaveLength(1);
  age(foreign, 9);
  save(join(folder, ".env"), { B: 2 });
  expect(copies()).toEqual([]);
});

test("the backup of an unfinished write in place stays, however old", async () => {
  const { folder, copy, kill } = await startSave(IN_PLACE);
  await kill();
  age(copy, 1e8);
  save(join(folder, ".env"), { B: 1 });
  expect(readFileSync(copy, "utf8")).toBe("A=secret\n");
});

test("the user's files stay, and so does what may be an earlier version's backup", () => {
  const names = [".env.new.local", ".env.new.a.1.tmp", ".env.old.tmp", `.env.${randomUUID()}.tmp`];
  const folder = createFolder(Object.fromEntries(names.map((name) => [name, "A=1\n"])));
  for (const name of names) age(join(folder, name), 1e8);
  save(join(folder, ".env"), { B: 1 });
  expect(readdirSync(folder).sort()).toEqual([".env", ...names].sort());
});
