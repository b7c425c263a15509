import { do_not_optimize, measure } from "mitata";

export function median(numbers) {
  return numbers.toSorted((left, right) => left - right)[numbers.length >> 1];
}

function shuffled(items) {
  const ranked = items.map((item) => [Math.random(), item]);
  return ranked.sort(([left], [right]) => left - right).map(([, item]) => item);
}

/**
 * Has the contenders take shuffled turns, so that a busy spell on the machine hits them alike. `turn` gives the time of
 * one contender's turn, and the result is the median for each name.
 */
export async function takeTurns(contenders, rounds, turn) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of shuffled(Object.entries(contenders))) times[name].push(await turn(contender));
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** The milliseconds that one call of each function takes, once it is warm. */
export function race(contenders, rounds = 21) {
  return takeTurns(contenders, rounds, async (run) => {
    const { p50 } = await measure(run, { min_samples: 1, min_cpu_time: 30e6, batch_samples: 256, gc: false });
    return p50 / 1e6;
  });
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
