import workerUrl from "../generated/playground-worker.js?url";
import type { Reply, Request } from "./messages.js";

const TIME_LIMIT_SECONDS = 20;

/** How many milliseconds a request waits for an outdated one. After that, starting a new worker is quicker. */
const PATIENCE = 1000;

/** Sends the worker one request at a time, and passes on the replies to the newest only. */
export class Runner {
  readonly #onReply: (reply: Reply) => void;
  #worker: Worker | undefined;
  #idle = false;
  #waiting: Request | undefined;
  #cancelled = false;
  /** Runs while the worker has a request. */
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onReply: (reply: Reply) => void) {
    this.#onReply = onReply;
  }

  run(request: Request): void {
    this.cancel();
    this.#waiting = request;
    if (this.#timer !== undefined) this.#giveUpAfter(PATIENCE);
    this.#next();
  }

  /** Drops the replies to all that has been asked so far. */
  cancel(): void {
    this.#waiting = undefined;
    this.#cancelled = true;
  }

  stop(): void {
    this.#clearTimer();
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#idle = false;
  }

  #next(): void {
    if (!this.#waiting) return;
    this.#worker ??= this.#start();
    if (!this.#idle) return;
    this.#worker.postMessage(this.#waiting);
    this.#waiting = undefined;
    this.#idle = this.#cancelled = false;
    this.#giveUpAfter(TIME_LIMIT_SECONDS * 1000);
  }

  #start(): Worker {
    const worker = new Worker(workerUrl);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "ready" || !this.#cancelled) this.#onReply(data);
      if (data.kind === "value") return;
      this.#clearTimer();
      this.#idle = true;
      this.#next();
    };
    worker.onerror = () => {
      this.stop();
      this.#onReply({ kind: "invalid", problem: "The compiler did not load. Change the input to try again." });
    };
    return worker;
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #giveUpAfter(milliseconds: number): void {
    this.#clearTimer();
    this.#timer = setTimeout(() => this.#giveUp(), milliseconds);
  }

  #giveUp(): void {
    this.stop();
    const text = `The compiler was stopped after ${TIME_LIMIT_SECONDS} seconds. Try a smaller input.`;
    if (!this.#cancelled) this.#onReply({ kind: "type", type: { text, failed: true } });
    this.#next();
  }
}
