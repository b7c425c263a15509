import { spawn } from "node:child_process";

/** Answers each line with one, and ends on SIGINT or SIGQUIT, or when its input does. It runs no other program. */
const SCRIPT = "trap '' TERM HUP USR1 USR2 ALRM; trap exit INT QUIT; while read -r line; do echo; done";

/**
 * A terminal sends Ctrl-C to a whole process group, and a supervisor sends a signal to one process. Node does not tell
 * which it was. So an idle shell waits in our group: if it has had the signal too, then so has the whole group.
 */
export interface Witness {
  /** Whether it has been interrupted, after which it is of no more use. `undefined` where there is no shell. */
  wasInterrupted(): Promise<boolean | undefined>;
  dismiss(): void;
}

export function startWitness(): Witness {
  const shell = spawn("/bin/sh", ["-c", SCRIPT], { env: {}, stdio: ["pipe", "pipe", "ignore"] });
  const ended = new Promise<true | undefined>((resolve) => {
    shell.on("exit", () => resolve(true)).on("error", () => resolve(undefined));
  });
  // A question to a shell that has ended is answered by `ended`.
  shell.stdin.on("error", () => {});
  return {
    wasInterrupted() {
      const answered = new Promise<false>((resolve) => shell.stdout.once("data", () => resolve(false)));
      shell.stdin.write("\n");
      return Promise.race([ended, answered]);
    },
    dismiss: () => void shell.kill("SIGKILL"),
  };
}
