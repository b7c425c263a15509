import { readFileSync } from "node:fs";
import { attempt } from "./error.js";

/** What Linux tells of a process. */
export interface ProcessState {
  /** It has ended, and its parent has not yet collected it. */
  readonly isZombie: boolean;
  readonly parent: number;
  readonly group: number;
  /** For a zombie, the number of the signal that killed it, or 0. */
  readonly signal: number;
}

/** Positions in /proc/PID/stat, counted from the field after the command's name. */
const FIELD = { state: 0, parent: 1, group: 2, waitStatus: 49 };
const SIGNAL_BITS = 0x7f;

/** Gives `undefined` if there is no such process, and on a system without Linux's /proc. */
export function processState(pid: number): ProcessState | undefined {
  const text = attempt(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  if (text === undefined) return undefined;
  // The name stands in parentheses, and may itself hold any character.
  const fields = text.slice(text.lastIndexOf(") ") + 2).split(" ");
  return {
    isZombie: fields[FIELD.state] === "Z",
    parent: Number(fields[FIELD.parent]),
    group: Number(fields[FIELD.group]),
    signal: Number(fields[FIELD.waitStatus]) & SIGNAL_BITS,
  };
}
