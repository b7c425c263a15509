// Node has no file lock, so each writer announces itself with an empty file, a claim, and goes ahead only if it then
// sees no other. Two that announce at once both step back. A claim's name is never used twice, so removing a dead one
// cannot remove a live one, as taking over one shared lock file could.
//
// A claim goes beside the target. Some writers may not write or list that folder, so all look in the temporary one too.

import { closeSync, openSync, statSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { attempt, DotenvError } from "../error.js";
import { clearAbandoned, digest, newWorkName, sleep, type WorkFile } from "./work-files.js";

/** How long to wait for one holder: longer than an unseen one's claim lasts. A moving queue is waited out. */
const TIMEOUT_MS = 10_000;
const LONGEST_PAUSE_MS = 20;
const READABLE_BY_ALL = 0o444;
const WRITABLE_BY_OTHERS = 0o022;

/** Runs `action` while no other process or thread is saving `file`. */
export function withLock<Result>(file: string, action: () => Result): Result {
  const folder = dirname(file);
  const prefix = `.env.lock.${digest(basename(file))}.`;
  // Two processes may have different values of TMPDIR.
  const temporaryFolders = [...new Set([tmpdir(), "/tmp"])];
  const temporaryPrefix = `.env.lock.${digest(file)}.`;
  const name = newWorkName();
  const claim = join(folder, prefix + name);
  const temporaryClaims = temporaryFolders.map((temporary) => join(temporary, temporaryPrefix + name));

  function findRival(): WorkFile | undefined {
    const elsewhere = temporaryFolders.flatMap((temporary) => clearAbandoned(temporary, temporaryPrefix));
    const claims = [...clearAbandoned(folder, prefix), ...elsewhere.filter(({ uid }) => mayWrite(uid, file))];
    return claims.find(({ path }) => !path.endsWith(name));
  }

  let awaited: { path: string; since: number } | undefined;
  for (;;) {
    let rival = findRival();
    if (rival === undefined) {
      try {
        const isSeenByAll = create(claim) && (statSync(folder).mode & READABLE_BY_ALL) === READABLE_BY_ALL;
        if (!isSeenByAll) temporaryClaims.forEach(create);
        rival = findRival();
        if (rival === undefined) return action();
      } finally {
        for (const path of [claim, ...temporaryClaims]) attempt(() => unlinkSync(path));
      }
    }
    if (awaited?.path !== rival.path) awaited = { path: rival.path, since: performance.now() };
    if (performance.now() - awaited.since > TIMEOUT_MS) {
      const reason = `timed out after ${TIMEOUT_MS / 1000} seconds waiting for process ${rival.pid} to finish saving; its lock is ${rival.path}`;
      throw new DotenvError("LOCKED", reason, { file });
    }
    // At random, so that two that stepped back together do not come back together.
    sleep(Math.random() * LONGEST_PAUSE_MS);
  }
}

/** Whether the empty file could be made. It never follows a link that someone has left at `path`. */
function create(path: string): boolean {
  const descriptor = attempt(() => openSync(path, "wx"));
  if (descriptor !== undefined) closeSync(descriptor);
  return descriptor !== undefined;
}

/** Anyone can leave a claim in the temporary folder. It counts only if that user might be saving the file. */
function mayWrite(uid: number, file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return [0, process.geteuid?.(), stats?.uid].includes(uid) || ((stats?.mode ?? 0) & WRITABLE_BY_OTHERS) !== 0;
}
