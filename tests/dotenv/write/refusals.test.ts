// What virus scanners and simple file systems do to a save.

import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { save } from "../../../src/dotenv/index.js";
import { createFolder, errorOf } from "../support.js";

vi.mock("node:fs", { spy: true });
beforeEach(() => void vi.spyOn(Atomics, "wait").mockReturnValue("timed-out"));
afterEach(() => {
  vi.resetAllMocks();
  vi.restoreAllMocks();
});

const failWith = (code: string) => () => {
  throw Object.assign(new Error(`${code}: refused, call`), { code, syscall: "call" });
};

/** Saves, and tells what became of the file. */
function saveIn(folder: string) {
  const file = join(folder, ".env");
  const old = fs.statSync(file, { throwIfNoEntry: false });
  save(file, { A: 2 });
  expect([fs.readFileSync(file, "utf8"), fs.readdirSync(folder)]).toEqual(["A=2\n", [".env"]]);
  const { ino, mode } = fs.statSync(file);
  return { isInPlace: ino === old?.ino, mode: mode & 0o777 };
}

describe("a rename that is refused", () => {
  test.each([{}, { ".env": "A=1\n" }])("for a moment is tried again, in %o", (files) => {
    vi.mocked(fs.renameSync).mockImplementationOnce(failWith("EPERM")).mockImplementationOnce(failWith("EPERM"));
    expect(saveIn(createFolder(files)).isInPlace).toBe(false);
  });

  test("for good gives way to a write in place, after pauses of 630 ms in all", () => {
    vi.mocked(fs.renameSync).mockImplementation(failWith("EPERM"));
    expect(saveIn(createFolder({ ".env": "A=1\n" })).isInPlace).toBe(true);
    expect(vi.mocked(Atomics.wait).mock.calls.reduce((sum, [, , , pause]) => sum + pause, 0)).toBe(630);
  });

  test("for good is an error for a new file, and leaves nothing", () => {
    vi.mocked(fs.renameSync).mockImplementation(failWith("EPERM"));
    const folder = createFolder();
    expect([errorOf(() => saveIn(folder)).code, fs.readdirSync(folder)]).toEqual(["EPERM", []]);
  });
});

describe.skipIf(process.platform === "win32")("on a file system", () => {
  test.each(["ENOTSUP", "ENOSYS", "EISDIR", "EPERM"])("where fchmod gives %s, a file keeps its mode", (code) => {
    vi.mocked(fs.fchmodSync).mockImplementation(failWith(code));
    expect(saveIn(createFolder()).mode).toBe(0o600);
    for (const mode of [0o600, 0o644]) {
      const folder = createFolder({ ".env": "A=1\n" });
      fs.chmodSync(join(folder, ".env"), mode);
      expect(saveIn(folder)).toEqual({ isInPlace: mode !== 0o600, mode });
    }
  });

  test.each([{ "real/.env": "A=1\n" }, { "real/": "" }])("with no realpath, a link is followed, in %o", (files) => {
    const native = vi.spyOn(fs.realpathSync, "native").mockImplementation(failWith("EISDIR"));
    const folder = createFolder(files);
    fs.symlinkSync("real/.env", join(folder, ".env"));
    save(join(folder, ".env"), { A: 2 });
    expect(native).toHaveBeenCalled();
    expect(fs.readFileSync(join(folder, "real/.env"), "utf8")).toBe("A=2\n");
  });
});
