import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { attempt, codeOf, DotenvError, withFile } from "../error.js";
import { clearAbandoned, newWorkName, sleep } from "./work-files.js";

const PRIVATE = 0o600;
const NEW_CONTENT_PREFIX = ".env.new.";

/** How a system refuses to replace a file that it may yet let us write to. */
const CANNOT_REPLACE = new Set<string | undefined>([
  "EBUSY", // The file is a mount point.
  "EXDEV",
  "EPERM", // It has another owner.
  "EINVAL", // Its owner has no number in this container.
  "EACCES", // The folder is read-only.
  "EROFS",
  "ENOTSUP", // The file system cannot set an owner or a mode.
  "ENOSYS",
  "EISDIR", // The same, on Windows.
]);

/** How a rename fails while a virus scanner has either file open. Elsewhere, EBUSY means a mount point. */
const IN_USE = new Set<string | undefined>(process.platform === "win32" ? ["EPERM", "EBUSY"] : ["EPERM"]);
const FIRST_PAUSE_MS = 10;
const LAST_PAUSE_MS = 320;

/** The file that a write to `path` reaches. A link to a file that does not exist yet leads to where it points. */
export function followLinks(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false }) !== undefined) return realPath(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realPath(dirname(path)), fs.readlinkSync(path)));
}

/** The system's own is exact, but some RAM disks and network drives on Windows do not support it. */
function realPath(path: string): string {
  return attempt(() => fs.realpathSync.native(path)) ?? fs.realpathSync(path);
}

/** The state of a file that is to be replaced, or `undefined` if there is none yet. */
export function statRegularFile(file: string): fs.Stats | undefined {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile() === false) throw new DotenvError("UNWRITABLE", "only a regular file can be saved", { file });
  return stats;
}

/** Gives a file new bytes: atomically wherever the system allows it, else in place. */
export function replaceFile(file: string, bytes: Uint8Array, newMode = PRIVATE): void {
  const old = statRegularFile(file);
  const target = followLinks(file);
  // A rename needs only the folder's permission, and would get round a file that was made read-only on purpose.
  if (old !== undefined) fs.accessSync(target, fs.constants.W_OK);
  clearAbandoned(dirname(target), NEW_CONTENT_PREFIX);
  try {
    renameOver(target, bytes, old, newMode);
  } catch (error) {
    if (old === undefined || !CANNOT_REPLACE.has(codeOf(error))) throw error;
    writeInPlace(target, bytes);
  }
}

/** A reader or a crash sees the old bytes or the new, never a mix. */
function renameOver(target: string, bytes: Uint8Array, old: fs.Stats | undefined, newMode: number): void {
  const temporary = join(dirname(target), `${NEW_CONTENT_PREFIX}${newWorkName()}.tmp`);
  writeNew(temporary, bytes, (descriptor) => {
    // Where modes cannot be set, a new file keeps the one that it got.
    if (old === undefined) return attempt(() => fs.fchmodSync(descriptor, newMode));
    const { uid, gid, mode } = fs.fstatSync(descriptor);
    if (old.uid !== uid || old.gid !== gid) fs.fchownSync(descriptor, old.uid, old.gid);
    if (old.mode !== mode) fs.fchmodSync(descriptor, old.mode & 0o7777);
  });
  try {
    renameWhenFree(temporary, target);
  } catch (error) {
    attempt(() => fs.rmSync(temporary));
    throw error;
  }
}

function renameWhenFree(from: string, to: string, pause = FIRST_PAUSE_MS): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if (pause > LAST_PAUSE_MS || !IN_USE.has(codeOf(error))) throw error;
    sleep(pause);
    renameWhenFree(from, to, pause * 2);
  }
}

/** Not atomic, so a private copy of the old bytes is kept until the file is whole again. */
function writeInPlace(target: string, bytes: Uint8Array): void {
  const oldBytes = fs.readFileSync(target);
  const copy = writeBackup(target, oldBytes);
  try {
    overwrite(target, bytes);
  } catch (error) {
    const restore = (): void => {
      if (!fs.readFileSync(target).equals(oldBytes)) overwrite(target, oldBytes);
    };
    withFile(target, "written", restore, `; its old content is kept in ${copy}`);
    fs.rmSync(copy, { force: true });
    throw error;
  }
  fs.rmSync(copy, { force: true });
}

/** Its name has no owner in it, so no later save clears it away: after a crash it may be the only whole copy. */
function writeBackup(target: string, bytes: Uint8Array): string {
  const writeIn = (folder: string): string => writeNew(join(folder, `.env.backup.${crypto.randomUUID()}.tmp`), bytes);
  const hint = `; a copy must be kept while it is written, and neither its folder nor ${tmpdir()} takes one`;
  return attempt(() => writeIn(dirname(target))) ?? withFile(target, "written", () => writeIn(tmpdir()), hint);
}

/** It cuts the file last, so that on a full disk the old bytes still have their room. */
function overwrite(target: string, bytes: Uint8Array): void {
  writeAndClose(fs.openSync(target, "r+"), bytes, (descriptor) => fs.ftruncateSync(descriptor, bytes.length));
}

/** Writes a new private file, and gives its path. If that fails, it leaves nothing behind. */
function writeNew(path: string, bytes: Uint8Array, setPermissions?: (descriptor: number) => void): string {
  const descriptor = fs.openSync(path, "wx", PRIVATE);
  try {
    writeAndClose(descriptor, bytes, setPermissions);
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
  return path;
}

function writeAndClose(descriptor: number, bytes: Uint8Array, beforeFlush?: (descriptor: number) => void): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    beforeFlush?.(descriptor);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
