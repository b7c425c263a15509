import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { save } from "../../../src/dotenv/index.js";
import { createFolder, errorOf, MIB } from "../support.js";

vi.mock("node:fs", { spy: true });

function createFile(content = "A=1\n") {
  const folder = createFolder({ ".env": content });
  return { folder, file: join(folder, ".env") };
}

const read = (file: string) => fs.readFileSync(file, "utf8");

test("changes a file given as a path or a URL, and leaves nothing beside it", () => {
  const { folder, file } = createFile();
  save(file, { A: 2 });
  save(pathToFileURL(file), { B: true });
  expect(read(file)).toBe("A=2\nB=true\n");
  expect(fs.readdirSync(folder)).toEqual([".env"]);
});

test("writes nothing when nothing changes", () => {
  const { folder, file } = createFile();
  const { ino } = fs.statSync(file);
  save(file, { A: 1, B: null });
  save(join(folder, "new"), { A: null });
  expect([fs.statSync(file).ino, fs.readdirSync(folder)]).toEqual([ino, [".env"]]);
});

test.each([
  ["writing", fs.writeFileSync],
  ["flushing", fs.fsyncSync],
  ["renaming", fs.renameSync],
])("a failure while %s leaves the old file whole", (_, step) => {
  const { folder, file } = createFile();
  vi.mocked(step).mockImplementationOnce(() => {
    throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC", syscall: "write" });
  });
  expect(errorOf(() => save(file, { A: 2 }))).toMatchObject({
    code: "ENOSPC",
    message: `${file}: cannot be written (ENOSPC: no space left on device)`,
  });
  expect([read(file), fs.readdirSync(folder)]).toEqual(["A=1\n", [".env"]]);
});

test.each([
  ["a bad name", { "B C": 1 }, "UNWRITABLE"],
  ["a bad value", { B: "'#\"#`#" }, "UNWRITABLE"],
  ["a file that could not be read back for its size", { B: "x".repeat(16 * MIB) }, "TOO_LARGE"],
])("on %s, none of the changes is made", (_, changes, code) => {
  const { file } = createFile();
  expect(errorOf(() => save(file, { A: 2, ...changes })).code).toBe(code);
  expect(read(file)).toBe("A=1\n");
});

test("refuses a folder, and a file in a folder that is missing", () => {
  const folder = createFolder();
  expect(() => save(folder, { A: 1 })).toThrow("only a regular file can be saved");
  expect(errorOf(() => save(join(folder, "gone", ".env"), { A: 1 })).code).toBe("ENOENT");
});

describe.skipIf(process.platform === "win32")("permissions and links", () => {
  const isRoot = process.getuid?.() === 0;
  const modeOf = (file: string) => fs.statSync(file).mode & 0o777;

  test("a new file gets mode 600, and an old one keeps its mode", () => {
    const file = join(createFolder(), ".env");
    save(file, { A: 1 });
    expect(modeOf(file)).toBe(0o600);
    fs.chmodSync(file, 0o666);
    save(file, { A: 2 });
    expect(modeOf(file)).toBe(0o666);
  });

  test.runIf(isRoot)("the owner stays", () => {
    const { file } = createFile();
    fs.chownSync(file, 1234, 5678);
    save(file, { A: 2 });
    expect(fs.statSync(file)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test.skipIf(isRoot)("a read-only file is refused", () => {
    const { file } = createFile();
    fs.chmodSync(file, 0o400);
    expect(errorOf(() => save(file, { A: 2 })).code).toBe("EACCES");
  });

  test.each([
    ["a file", { "real/.env": "A=1\n" }],
    ["a file that does not exist yet", { "real/": "" }],
  ])("a chain of links to %s stays", (_, files) => {
    const folder = createFolder(files);
    fs.symlinkSync("real/.env", join(folder, "middle"));
    fs.symlinkSync("middle", join(folder, ".env"));
    save(join(folder, ".env"), { A: 2 });
    expect([".env", "middle"].map((name) => fs.readlinkSync(join(folder, name)))).toEqual(["middle", "real/.env"]);
    expect(read(join(folder, "real/.env"))).toBe("A=2\n");
  });
});

test("refuses an encoding in place of the options", () => {
  const file = join(createFolder({ ".env": "A=1\n" }), ".env");
  expect(() => save(file, { A: "é" }, "latin1" as never)).toThrow("options must be an object");
  expect(fs.readFileSync(file, "utf8")).toBe("A=1\n");
});

test("finds an entry at the end of a large file with CRLF and accents", () => {
  const comments = "#é\r\n".repeat(MIB / 8);
  const { file } = createFile(`${comments}A=1\r\n`);
  save(file, { A: 2 });
  expect(fs.readFileSync(file, "utf8") === `${comments}A=2\r\n`).toBe(true);
});
