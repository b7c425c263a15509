const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3, minimumSignificantDigits: 3 });

export const figure = (number, unit = "") => digits.format(number) + unit;

export const whole = (number) => Math.round(number).toLocaleString("en");

/** A row for each contender: its name, its milliseconds as `show` writes them, and their ratio to the baseline's. */
export function rowsAgainst(baseline, times, show = (time) => figure(time, " ms")) {
  return Object.entries(times).map(([name, time]) => [name, show(time), figure(time / times[baseline], "×")]);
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
