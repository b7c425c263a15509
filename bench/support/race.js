import { fork } from "node:child_process";
import { once } from "node:events";
import { do_not_optimize, measure } from "mitata";
import { bestTurns } from "./turns.js";

/** V8 may compile the same code better in one process than in the next, so a race does not rest on one. */
const ROUNDS_PER_PROCESS = 7;

function shuffled(items) {
  const ranked = items.map((item) => [Math.random(), item]);
  return ranked.sort(([left], [right]) => left - right).map(([, item]) => item);
}

/** Gives each contender one turn, in shuffled order, so that a busy spell on the machine hits them alike. */
async function playRound(contenders, turn) {
  const results = {};
  for (const [name, contender] of shuffled(Object.entries(contenders))) results[name] = await turn(contender);
  return results;
}

/** The best turn of each contender. `turn` measures one contender once. */
export async function takeTurns(contenders, rounds, turn) {
  const results = [];
  while (results.length < rounds) results.push(await playRound(contenders, turn));
  return bestTurns(results, Object.keys(contenders));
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

  const names = Object.keys(contenders);
  const results = [];
  while (results.length < rounds) {
    const children = await startProcesses(names);
    // This round is not counted, as the code is still being optimised.
    await playRound(children, askForTurn);
    const end = Math.min(rounds, results.length + ROUNDS_PER_PROCESS);
    while (results.length < end) results.push(await playRound(children, askForTurn));
    await Promise.all(Object.values(children).map(stop));
  }
  return bestTurns(results, names);
}

async function startProcesses(names) {
  const children = names.map((name) => fork(process.argv[1], [name]));
  for (const child of children) child.on("exit", (status) => status === 0 || process.exit(1));
  await Promise.all(children.map((child) => once(child, "message")));
  return Object.fromEntries(names.map((name, index) => [name, children[index]]));
}

async function askForTurn(child) {
  child.send("turn");
  const [result] = await once(child, "message");
  return result;
}

function stop(child) {
  child.disconnect();
  return once(child, "exit");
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
