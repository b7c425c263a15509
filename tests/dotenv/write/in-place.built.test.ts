import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { save } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, IS_ROOT, NOBODY, runUnprivileged } from "../support.js";

vi.mock("node:fs", { spy: true });
afterEach(() => vi.resetAllMocks());

const read = (file: string) => fs.readFileSync(file, "utf8");
const failWith = (code: string) => () => {
  throw Object.assign(new Error(`${code}: refused, call`), { code, syscall: "call" });
};

describe.skipIf(process.platform === "win32")("a file that cannot be replaced", () => {
  /** Only root can mount a file, so this gives the answer that a mount point does. */
  function createMountPoint() {
    const folder = createFolder({ ".env": "A=long\nB=2\n" });
    vi.mocked(fs.renameSync).mockImplementation(failWith("EBUSY"));
    return { folder, file: join(folder, ".env") };
  }

  test("a mount point is written in place", () => {
    const { folder, file } = createMountPoint();
    const { ino } = fs.statSync(file);
    save(file, { A: 1 });
    expect([read(file), fs.statSync(file).ino, fs.readdirSync(folder)]).toEqual(["A=1\nB=2\n", ino, [".env"]]);
  });

  test("a write that fails halfway is undone", () => {
    const { folder, file } = createMountPoint();
    vi.mocked(fs.ftruncateSync).mockImplementationOnce(failWith("EIO"));
    expect(errorOf(() => save(file, { A: 1 })).code).toBe("EIO");
    expect([read(file), fs.readdirSync(folder)]).toEqual(["A=long\nB=2\n", [".env"]]);
  });

  test("if it cannot be undone, the private copy stays and the error names it", () => {
    const { file } = createMountPoint();
    vi.mocked(fs.ftruncateSync).mockImplementation(failWith("EIO"));
    const [, copy] = errorOf(() => save(file, { A: 1 })).message.split("its old content is kept in ");
    expect([read(copy), fs.statSync(copy).mode & 0o777]).toEqual(["A=long\nB=2\n", 0o600]);
  });

  test.runIf(IS_ROOT)("another owner's group-writable file keeps its owner", () => {
    const folder = createFolder({ ".env": "A=1\n" });
    const file = join(folder, ".env");
    fs.chmodSync(folder, 0o777);
    fs.chownSync(file, 1234, NOBODY);
    fs.chmodSync(file, 0o660);
    runUnprivileged(folder, 'dotenv.save(".env", { A: 2 })');
    expect([read(file), fs.statSync(file).uid, fs.readdirSync(folder)]).toEqual(["A=2\n", 1234, [".env"]]);
  });

  test("in a read-only folder the copy goes to the temporary folder", () => {
    const folder = createFolder({ "app/.env": "A=1\n", "tmp/": "" });
    const [app, tmp] = [join(folder, "app"), join(folder, "tmp")];
    fs.chmodSync(join(app, ".env"), 0o666);
    fs.chmodSync(tmp, 0o777);
    fs.chmodSync(app, 0o555);
    const script = 'try { dotenv.save("app/.env", { A: 2 }) } catch (error) { console.log(error.message) }';
    const withNoRoom = runUnprivileged(folder, script, { TMPDIR: app });
    const withRoom = runUnprivileged(folder, script, { TMPDIR: tmp });
    fs.chmodSync(app, 0o755);
    expect(withNoRoom).toContain("a copy must be kept while it is written");
    expect([withRoom, read(join(app, ".env")), fs.readdirSync(tmp)]).toEqual(["", "A=2\n", []]);
  });
});
