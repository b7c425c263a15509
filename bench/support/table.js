const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3, minimumSignificantDigits: 3 });

export const figure = (number, unit = "") => digits.format(number) + unit;

export const whole = (number) => Math.round(number).toLocaleString("en");

/** A row for each contender: its name, its milliseconds as `show` writes them, and their ratio to the baseline's. */
export function rowsAgainst(baseline, times, show = (time) => figure(time, " ms")) {
  return Object.entries(times).map(([name, time]) => [name, show(time), figure(time / times[baseline], "×")]);
}

/** Hands a suite's table to run.js. `chart` holds the milliseconds to draw, if any. */
export function report(head, rows, chart) {
  process.stdout.write(JSON.stringify({ head, rows, chart }));
}
