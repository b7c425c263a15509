import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { DotenvError } from "../dotenv-error.js";
import { codeOf, withFile } from "../error.js";

const PRIVATE = 0o600;

/** How a system refuses to replace a file that it may yet let us write to. */
const CANNOT_REPLACE = new Set<string | undefined>([
  "EBUSY", // The file is a mount point.
  "EXDEV",
  "EPERM", // It has another owner.
  "EINVAL", // Its owner has no number in this container.
  "EACCES", // The folder is read-only.
  "EROFS",
]);

/** The file that a write to `path` reaches. A link to a file that does not exist yet leads to where it points. */
export function followLinks(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) !== undefined) return realpathSync.native(path);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
}

/** The state of a file that is to be replaced, or `undefined` if there is none yet. */
export function statRegularFile(file: string): Stats | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isFile() === false) throw new DotenvError("UNWRITABLE", "only a regular file can be saved", { file });
  return stats;
}

/** Gives a file new bytes: atomically wherever the system allows it, else in place. */
export function replaceFile(file: string, bytes: Uint8Array, newMode = PRIVATE): void {
  const old = statRegularFile(file);
  const target = followLinks(file);
  // A rename needs only the folder's permission, and would get round a file that was made read-only on purpose.
  if (old !== undefined) accessSync(target, constants.W_OK);
  try {
    renameOver(target, bytes, old, newMode);
  } catch (error) {
    if (old === undefined || !CANNOT_REPLACE.has(codeOf(error))) throw error;
    writeInPlace(target, bytes);
  }
}

/** A reader or a crash sees the old bytes or the new, never a mix. */
function renameOver(target: string, bytes: Uint8Array, old: Stats | undefined, newMode: number): void {
  const temporary = writeTemporary(dirname(target), bytes, (descriptor) => {
    const { uid, gid } = fstatSync(descriptor);
    if (old !== undefined && (old.uid !== uid || old.gid !== gid)) fchownSync(descriptor, old.uid, old.gid);
    fchmodSync(descriptor, old === undefined ? newMode : old.mode & 0o7777);
  });
  try {
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Not atomic, so a private copy of the old bytes is kept until the file is whole again. */
function writeInPlace(target: string, bytes: Uint8Array): void {
  const oldBytes = readFileSync(target);
  const copy = writeCopy(target, oldBytes);
  try {
    overwrite(target, bytes);
  } catch (error) {
    const restore = (): void => {
      if (!readFileSync(target).equals(oldBytes)) overwrite(target, oldBytes);
    };
    withFile(target, "written", restore, `; its old content is kept in ${copy}`);
    rmSync(copy, { force: true });
    throw error;
  }
  rmSync(copy, { force: true });
}

function writeCopy(target: string, bytes: Uint8Array): string {
  try {
    return writeTemporary(dirname(target), bytes);
  } catch {
    const hint = `; a copy must be kept while it is written, and neither its folder nor ${tmpdir()} takes one`;
    return withFile(target, "written", () => writeTemporary(tmpdir(), bytes), hint);
  }
}

/** It cuts the file last, so that on a full disk the old bytes still have their room. */
function overwrite(target: string, bytes: Uint8Array): void {
  const descriptor = openSync(target, "r+");
  try {
    writeFileSync(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes a new private file in `folder`, and gives its path. If that fails, it leaves nothing behind. */
function writeTemporary(folder: string, bytes: Uint8Array, setPermissions?: (descriptor: number) => void): string {
  // Named so that the usual `.env*` rule keeps it out of version control, should a crash leave it behind.
  const path = join(folder, `.env.${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(path, "wx", PRIVATE);
  try {
    try {
      writeFileSync(descriptor, bytes);
      setPermissions?.(descriptor);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
  return path;
}
