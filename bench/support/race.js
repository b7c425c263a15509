import { fork } from "node:child_process";
import { once } from "node:events";
import { do_not_optimize, measure } from "mitata";

function shuffled(items) {
  const ranked = items.map((item) => [Math.random(), item]);
  return ranked.sort(([left], [right]) => left - right).map(([, item]) => item);
}

/** The least of numbers, or of each field of objects of numbers. */
function best(results) {
  if (typeof results[0] === "number") return Math.min(...results);
  return Object.fromEntries(Object.keys(results[0]).map((field) => [field, best(results.map((one) => one[field]))]));
}

/**
 * Has the contenders take shuffled turns, so that a busy spell on the machine hits them alike. `turn` measures one
 * contender once, and the result is the best turn for each name, since other work on the machine only ever adds time.
 */
export async function takeTurns(contenders, rounds, turn) {
  const results = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of shuffled(Object.entries(contenders))) results[name].push(await turn(contender));
  }
  return Object.fromEntries(Object.entries(results).map(([name, all]) => [name, best(all)]));
}

/** The milliseconds that one call takes, once it is warm. */
export async function warmTime(run) {
  const { p50 } = await measure(run, { min_samples: 1, min_cpu_time: 30e6, batch_samples: 256, gc: false });
  return p50 / 1e6;
}

/**
 * Measures each contender in a process of its own, since the layouts that one library leaves in V8 speed up another.
 * Each process runs the suite's file again up to this call, and then takes turns for its contender. So a suite has one
 * race, and runs no contender before it.
 */
export async function race(contenders, rounds = 21, turn = warmTime) {
  if (process.send) return serve(contenders[process.argv[2]], turn);

  const children = {};
  for (const name of Object.keys(contenders)) {
    children[name] = fork(process.argv[1], [name]);
    children[name].on("exit", (status) => status === 0 || process.exit(1));
    await once(children[name], "message");
  }
  const results = await takeTurns(children, rounds, async (child) => {
    child.send("turn");
    const [result] = await once(child, "message");
    return result;
  });
  for (const child of Object.values(children)) child.disconnect();
  return results;
}

/** Never settles, so that the rest of the suite does not run in a contender's process. */
function serve(contender, turn) {
  process.on("message", async () => process.send(await turn(contender)));
  process.on("disconnect", () => process.exit(0));
  process.send("ready");
  return new Promise(() => {});
}

/** The milliseconds of one call, for work that cannot be repeated. */
export function timeOnce(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** A contender that converts each item and lets the result go, as a server would. */
export function overEach(items, convert) {
  return () => {
    for (const item of items) do_not_optimize(convert(item));
  };
}

/** The bytes in use on the heap, once the garbage is gone. */
export function heapInUse() {
  gc();
  gc();
  return process.memoryUsage().heapUsed;
}
