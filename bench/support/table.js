import { compare } from "./turns.js";

const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3, minimumSignificantDigits: 3 });

export const figure = (number, unit = "") => digits.format(number) + unit;

export const whole = (number) => Math.round(number).toLocaleString("en");

/** A contender's time against the baseline's, with the spread: `"1.91× (1.80–2.05)"`, or `"level (0.960–1.03)"` */
export function ratioCell(times, name, baseline) {
  if (name === baseline) return figure(1, "×");
  const { ratio, low, high, level } = compare(times, name, baseline);
  return `${level ? "level" : figure(ratio, "×")} (${figure(low)}–${figure(high)})`;
}

/** A contender's milliseconds, for a table with no room for ratios: `"128 ms"`, or `"198 ms, level"` */
export function timeCell(times, name, baseline) {
  return figure(times[name], name !== baseline && compare(times, name, baseline).level ? " ms, level" : " ms");
}

/** A row for each contender: its name, its milliseconds as `show` writes them, and their ratio to the baseline's. */
export function rowsAgainst(baseline, times, show = (time) => figure(time, " ms")) {
  return Object.entries(times).map(([name, time]) => [name, show(time), ratioCell(times, name, baseline)]);
}

/** The words between two contenders' names: `"1.9 times as fast as"`, `"1.2 times as slow as"` or `"level with"` */
export function asFastAs(times, name, rival) {
  const { ratio, level } = compare(times, rival, name);
  if (level) return "level with";
  return ratio > 1 ? `${range([ratio])} times as fast as` : `${range([1 / ratio])} times as slow as`;
}

/** Ratios as a sentence gives them: `"2.3"`, or `"1.1 to 1.4"` */
export function range(ratios) {
  return [...new Set([Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(1)))].join(" to ");
}

/** The name with the least time, of all but `others`. */
export function fastest(times, others) {
  const names = Object.keys(times).filter((name) => !others.includes(name));
  return names.reduce((best, name) => (times[name] < times[best] ? name : best));
}

/** Hands a suite's table to run.js. `chart` holds milliseconds to draw, and `headline` is its line in the README. */
export function report(head, rows, { chart, headline } = {}) {
  process.stdout.write(JSON.stringify({ head, rows, chart, headline }));
}
