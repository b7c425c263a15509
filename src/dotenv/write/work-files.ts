// While it works, a writer keeps files beside its target: a claim to the lock, and the new content. Each is named after
// the process that owns it, so that a later writer can clear away what a crash has left.

import { lstatSync, readdirSync, readlinkSync, unlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { hostname } from "node:os";
import { join } from "node:path";
import { attempt, codeOf } from "../error.js";
import { processState } from "../process-state.js";

/** An owner on another machine or in another container cannot be seen, so it is soon given up for dead. */
const UNSEEN_OWNER_MS = 8_000;
/** An owner that seems alive may be another process that has got a dead one's number. */
const LIVE_OWNER_MS = 60_000;
/** What follows the prefix in a name. It is strict, so that no file of the user's is taken for ours. */
const OWNER = /^(\w+)\.(\d+)\.[\da-f-]{36}(?:\.tmp)?$/;

export interface WorkFile {
  readonly path: string;
  readonly pid: number;
  readonly uid: number;
}

/** A name that is never used twice. Give it a prefix that starts with `.env`, which Git is usually told to ignore. */
export function newWorkName(): string {
  return `${machineName()}.${process.pid}.${crypto.randomUUID()}`;
}

/** Removes the files with this prefix whose owners are gone, and gives the others. */
export function clearAbandoned(folder: string, prefix: string): WorkFile[] {
  const live: WorkFile[] = [];
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const owner = name.startsWith(prefix) && OWNER.exec(name.slice(prefix.length));
    if (!owner) continue;
    const file = { path: join(folder, name), pid: Number(owner[2]) };
    // Windows refuses to tell of a file that is just being removed.
    const stats = attempt(() => lstatSync(file.path));
    if (stats === undefined) continue;
    const age = Math.abs(Date.now() - stats.mtimeMs);
    const isLive = owner[1] === machineName() ? age < LIVE_OWNER_MS && isRunning(file.pid) : age < UNSEEN_OWNER_MS;
    if (isLive) live.push({ ...file, uid: stats.uid });
    else attempt(() => unlinkSync(file.path));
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
  return digest(hostname() + (attempt(() => readlinkSync("/proc/self/ns/pid")) ?? ""));
}

export function digest(text: string): string {
  // Importing it would slow the start of every program that only reads. Any path finds a module of Node's, and webpack
  // follows only a literal one.
  const { createHash }: typeof import("node:crypto") = createRequire("/")("node:crypto");
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
