import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, renameSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { parse, save } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, PACKAGE_ROOT } from "../support.js";

const LIBRARY = `require(${JSON.stringify(join(PACKAGE_ROOT, "dist/dotenv/index.cjs"))})`;

function start(cwd: string, script: string) {
  const child = spawn(process.execPath, ["-e", script], { cwd, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** A process that stops for good in the middle of a save, just before its rename. */
async function startStuckSave() {
  const folder = createFolder({ ".env": "A=1\n" });
  const holder = start(
    folder,
    `fs.renameSync = () => { fs.writeSync(1, "locked"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); };
    ${LIBRARY}.save(".env", { A: 2 });`,
  );
  await Promise.race([once(holder.stdout, "data"), once(holder, "exit")]);
  const locks = () => readdirSync(folder).filter((name) => name.startsWith(".env.lock."));
  expect(locks()).toHaveLength(1);
  return { folder, file: join(folder, ".env"), holder, locks };
}

/** Makes each look at the clock four seconds later than the last. */
function hurryTimeout() {
  let now = 0;
  const spy = vi.spyOn(performance, "now").mockImplementation(() => (now += 4000));
  onTestFinished(() => spy.mockRestore());
}

describe.skipIf(process.platform === "win32")("the lock", () => {
  test("four processes each save 25 names, one through a link, and all survive", async () => {
    const folder = createFolder();
    symlinkSync(".env", join(folder, "link"));
    const writers = [".env", ".env", "./.env", "link"].map((path, writer) =>
      start(folder, `for (let at = 0; at < 25; at++) ${LIBRARY}.save("${path}", { ["K${writer}_" + at]: at });`),
    );
    expect(await Promise.all(writers.map((writer) => once(writer, "exit")))).toEqual(Array(4).fill([0, null]));
    expect(Object.keys(parse(readFileSync(join(folder, ".env"))))).toHaveLength(100);
    expect(readdirSync(folder).sort()).toEqual([".env", "link"]);
  });

  test("a killed holder is no obstacle", async () => {
    const { file, holder, locks } = await startStuckSave();
    holder.kill("SIGKILL");
    // On Linux, even while it is a zombie.
    if (process.platform !== "linux") await once(holder, "exit");
    save(file, { B: 2 });
    expect([readFileSync(file, "utf8"), locks()]).toEqual(["A=1\nB=2\n", []]);
  });

  test("a live holder gives a time-out that names it, and holds up no other file", async () => {
    const { folder, file, holder, locks } = await startStuckSave();
    hurryTimeout();
    expect(errorOf(() => save(file, { B: 2 }))).toMatchObject({
      code: "LOCKED",
      message: `${file}: timed out after 10 seconds waiting for process ${holder.pid} to finish saving; its lock is ${join(folder, locks()[0])}`,
    });
    expect(readFileSync(file, "utf8")).toBe("A=1\n");
    save(join(folder, ".env.local"), { B: 2 });
  });

  test.each([
    ["whose number a live process has", 61, (name: string) => name],
    ["from another machine", 9, (name: string) => name.replace(/\w+(\.\d+\.[\w-]+)$/, "elsewhere$1")],
  ])("a lock %s expires after %i seconds", async (_, seconds, rename) => {
    const { folder, file, locks } = await startStuckSave();
    const lock = join(folder, rename(locks()[0]));
    renameSync(join(folder, locks()[0]), lock);
    hurryTimeout();
    expect(errorOf(() => save(file, { B: 2 })).code).toBe("LOCKED");
    utimesSync(lock, new Date(), new Date(Date.now() - seconds * 1000));
    save(file, { B: 2 });
    expect([readFileSync(file, "utf8"), locks()]).toEqual(["A=1\nB=2\n", []]);
  });
});
