// Node has no file lock, so each writer announces itself with an empty file beside the target, a claim, and goes ahead
// only if it then sees no other. Two that announce at once both step back. A claim's name is never used twice, so
// removing a dead one cannot remove a live one, as taking over one shared lock file could.

import { closeSync, openSync, unlinkSync } from "node:fs";
import { basename, dirname } from "node:path";
import { attempt, DotenvError } from "../error.js";
import { clearAbandoned, digest, newWorkPath, sleep, type WorkFile } from "./work-files.js";

/** How long to wait for one holder: longer than an unseen one's claim lasts. A moving queue is waited out. */
const TIMEOUT_MS = 10_000;
const LONGEST_PAUSE_MS = 20;

/** Runs `action` while no other process or thread is saving `file`. Where no lock can be made, it just runs it. */
export function withLock<Result>(file: string, action: () => Result): Result {
  const prefix = `.env.lock.${digest(basename(file))}.`;
  const claim = newWorkPath(dirname(file), prefix);
  try {
    acquire(file, prefix, claim);
    return action();
  } finally {
    attempt(() => unlinkSync(claim));
  }
}

function acquire(file: string, prefix: string, claim: string): void {
  const findRival = (): WorkFile | undefined =>
    clearAbandoned(dirname(file), prefix).find(({ path }) => path !== claim);
  let awaited: { path: string; since: number } | undefined;
  for (;;) {
    let rival = findRival();
    if (rival === undefined) {
      const descriptor = attempt(() => openSync(claim, "wx"));
      if (descriptor === undefined) return;
      closeSync(descriptor);
      rival = findRival();
      if (rival === undefined) return;
      attempt(() => unlinkSync(claim));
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
