// Node has no file lock, so each writer announces itself with an empty file beside the target, a claim, and goes ahead
// only if it then sees no other. Two that announce at once both step back. A claim's name is never used twice, so
// removing a dead one cannot remove a live one, as taking over one shared lock file could.

import { closeSync, existsSync, lstatSync, openSync, readdirSync, readlinkSync, unlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { DotenvError } from "../dotenv-error.js";
import { codeOf } from "../error.js";
import { processState } from "../process-state.js";

/** How long to wait for one holder. A queue that keeps moving is waited for to its end. */
const TIMEOUT_MS = 10_000;
/**
 * A holder on another machine or in another container cannot be seen, so it is given up for dead before the time-out.
 */
const UNSEEN_HOLDER_MS = 8_000;
/** A holder that seems alive may be another process that has got a dead one's number. */
const LIVE_HOLDER_MS = 60_000;
const LONGEST_PAUSE_MS = 20;

interface Claim {
  readonly path: string;
  readonly machine: string;
  readonly pid: number;
}

/** Runs `action` while no other process or thread is saving `file`. Where no lock can be made, it just runs it. */
export function withLock<Result>(file: string, action: () => Result): Result {
  // Named so that the usual `.env*` rule keeps it out of version control, should a crash leave it behind.
  const prefix = `.env.lock.${digest(basename(file))}.`;
  const machine = machineName();
  const path = join(dirname(file), `${prefix}${machine}.${process.pid}.${crypto.randomUUID()}`);
  try {
    acquire(file, prefix, { path, machine, pid: process.pid });
    return action();
  } finally {
    remove(path);
  }
}

function acquire(file: string, prefix: string, own: Claim): void {
  const findRival = (): Claim | undefined => liveClaims(prefix, own).find(({ path }) => path !== own.path);
  let awaited: { path: string; since: number } | undefined;
  for (;;) {
    let rival = findRival();
    if (rival === undefined) {
      if (!create(own.path)) return;
      rival = findRival();
      if (rival === undefined) return;
      remove(own.path);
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

/** The claims beside one's own. It clears away those whose holders are gone. */
function liveClaims(prefix: string, own: Claim): Claim[] {
  const folder = dirname(own.path);
  const live: Claim[] = [];
  for (const name of namesIn(folder)) {
    if (!name.startsWith(prefix)) continue;
    const [machine = "", pid] = name.slice(prefix.length).split(".");
    const claim = { path: join(folder, name), machine, pid: Number(pid) };
    const stats = lstatSync(claim.path, { throwIfNoEntry: false });
    if (stats === undefined) continue;
    const age = Math.abs(Date.now() - stats.mtimeMs);
    const isLive = machine === own.machine ? age < LIVE_HOLDER_MS && isRunning(claim.pid) : age < UNSEEN_HOLDER_MS;
    if (isLive) live.push(claim);
    else remove(claim.path);
  }
  return live;
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    // EPERM means that it is another user's.
    if (codeOf(error) !== "EPERM") return false;
  }
  return processState(pid)?.isZombie !== true;
}

/** The same for all processes that can see each other's numbers. Containers may share a host name and still cannot. */
function machineName(): string {
  const namespace = "/proc/self/ns/pid";
  return digest(hostname() + (existsSync(namespace) ? readlinkSync(namespace) : ""));
}

function digest(text: string): string {
  // Loaded here, since importing it would slow the start of every program that only reads.
  const { createHash }: typeof import("node:crypto") = createRequire(process.execPath)("node:crypto");
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function create(path: string): boolean {
  try {
    closeSync(openSync(path, "wx"));
    return true;
  } catch {
    return false;
  }
}

function remove(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // It is gone already, or is another user's. Either way it no longer counts.
  }
}
