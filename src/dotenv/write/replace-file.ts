import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Writes beside the file and renames over it, so that a reader or a crash sees the old bytes or the new, never a mix. */
export function replaceFile(file: string, bytes: Uint8Array, old: Stats | undefined): void {
  const target = old === undefined ? followDanglingLinks(file) : realpathSync.native(file);
  // A rename needs only the folder's permission, and would get round a file that was made read-only on purpose.
  if (old !== undefined) accessSync(target, constants.W_OK);

  // Named so that the usual `.env*` rule keeps it out of version control, should a crash leave it behind.
  const temporary = join(dirname(target), `.env.${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(temporary, "wx", 0o600);
  try {
    try {
      writeFileSync(descriptor, bytes);
      copyPermissions(descriptor, old);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function copyPermissions(descriptor: number, old: Stats | undefined): void {
  const { uid, gid } = fstatSync(descriptor);
  if (old !== undefined && (old.uid !== uid || old.gid !== gid)) fchownSync(descriptor, old.uid, old.gid);
  fchmodSync(descriptor, old === undefined ? 0o600 : old.mode & 0o7777);
}

/** A link to a file that does not exist yet stays a link, and the file is created where it points. */
function followDanglingLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followDanglingLinks(resolve(realpathSync.native(dirname(path)), readlinkSync(path)));
}
