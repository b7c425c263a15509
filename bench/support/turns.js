// What the turns of a race say: each contender's best, and how far a ratio of two can be trusted.

const TURNS = Symbol("turns");

/** The least of numbers, or of each field of objects of numbers. */
function best(results) {
  if (typeof results[0] === "number") return Math.min(...results);
  return Object.fromEntries(Object.keys(results[0]).map((field) => [field, best(results.map((one) => one[field]))]));
}

/**
 * Each contender's best turn, since other work on the machine only ever adds time. `rounds` holds a result for each
 * name in each round, and is kept for {@link compare}.
 */
export function bestTurns(rounds, names = Object.keys(rounds[0])) {
  const bests = names.map((name) => [name, best(rounds.map((round) => round[name]))]);
  return { ...Object.fromEntries(bests), [TURNS]: rounds };
}

/**
 * The ratio of two contenders' best times, and its spread: the range of that ratio and of their ratios within each
 * round, without the highest and the lowest tenth of the rounds. They are level if the spread holds 1. Of a turn that
 * gives several figures, its `time` is compared.
 */
export function compare(times, name, baseline) {
  const timeOf = (result) => result.time ?? result;
  const ratioIn = (results) => timeOf(results[name]) / timeOf(results[baseline]);
  const ratio = ratioIn(times);
  const sorted = times[TURNS].map(ratioIn).sort((left, right) => left - right);
  const outliers = Math.floor(sorted.length / 10);
  const low = Math.min(ratio, sorted[outliers]);
  const high = Math.max(ratio, sorted.at(-1 - outliers));
  return { ratio, low, high, level: low <= 1 && high >= 1 };
}
