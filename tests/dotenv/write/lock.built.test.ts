import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  lchownSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { parse, save } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, IS_ROOT, NOBODY, PACKAGE_ROOT, runUnprivileged, unprivileged } from "../support.js";

const LIBRARY = `require(${JSON.stringify(join(PACKAGE_ROOT, "dist/dotenv/index.cjs"))})`;

function start(cwd: string, script: string, env = process.env) {
  const child = spawn(process.execPath, ["-e", script], { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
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

describe.skipIf(process.platform === "win32")("in a read-only folder", () => {
  const STRANGER = 1234;

  function createApp(folderMode = 0o555) {
    const folder = createFolder({ "app/.env": "A=1\n", "tmp/": "", "other/": "", victim: "untouched" });
    const [app, file] = [join(folder, "app"), join(folder, "app/.env")];
    if (IS_ROOT) chownSync(file, NOBODY, NOBODY);
    chmodSync(file, 0o644);
    for (const name of ["tmp", "other"]) chmodSync(join(folder, name), 0o1777);
    chmodSync(app, folderMode);
    onTestFinished(() => chmodSync(app, 0o755));
    return { folder, file, tmp: join(folder, "tmp") };
  }

  /** Each writer saves 100 names. The file also shrinks and grows, as that is what corrupts it. */
  async function expectTurns(folderMode: number, writers: [user: number, tmp: string][]) {
    const { folder, file, tmp } = createApp(folderMode);
    const exits = writers.map(([user, temporary], writer) => {
      const changes = `{ ["K${writer}_" + at]: at, A: "é".repeat(at % 2 ? 1 : 200) }`;
      const script = `for (let at = 0; at < 100; at++) dotenv.save("app/.env", ${changes});`;
      return once(start(folder, unprivileged(folder, script, user), { TMPDIR: join(folder, temporary) }), "exit");
    });
    expect(await Promise.all(exits)).toEqual(writers.map(() => [0, null]));
    expect(Object.keys(parse(readFileSync(file), { strict: true }))).toHaveLength(writers.length * 100 + 1);
    expect(readdirSync(tmp)).toEqual([]);
  }

  test.each(["tmp", "other"])("saves take turns, when the second process has TMPDIR=%s", (second) =>
    expectTurns(0o555, [
      [NOBODY, "tmp"],
      [NOBODY, second],
    ]),
  );

  test.runIf(IS_ROOT).each(["755", "711"])("they do so with one who may write the folder, of mode %s", (mode) =>
    expectTurns(Number.parseInt(mode, 8), [
      [NOBODY, "tmp"],
      [0, "tmp"],
    ]),
  );

  test.runIf(IS_ROOT)("a stranger's link in the temporary folder neither redirects nor stops a save", () => {
    const { folder, file, tmp } = createApp();
    const victim = join(folder, "victim");
    chmodSync(victim, 0o666);
    const showLock = "fs.ftruncateSync = () => console.log(fs.readdirSync('tmp').find((name) => /lock/.test(name)))";
    const lock = runUnprivileged(folder, `${showLock}; dotenv.save("app/.env", { A: 2 })`, { TMPDIR: tmp });
    // As if this process, which is alive, held it.
    const link = join(tmp, lock.replace(/\d+(\.[\w-]+)$/, `${process.pid}$1`));
    symlinkSync(victim, link);
    const script = `let now = 0; performance.now = () => (now += 4000);
      try { dotenv.save("app/.env", { A: 3 }) } catch (error) { console.log(error.code) }`;
    expect(runUnprivileged(folder, script, { TMPDIR: tmp })).toBe("LOCKED");
    lchownSync(link, STRANGER, STRANGER);
    expect(runUnprivileged(folder, script, { TMPDIR: tmp })).toBe("");
    expect([readFileSync(file, "utf8"), readFileSync(victim, "utf8")]).toEqual(["A=3\n", "untouched"]);
  });
});
