import { callChecker } from "../../tests/budgets/call-cost.js";
import { calls, moduleFor, subjects } from "../../tests/budgets/calls.js";
import { report, whole } from "../support/table.js";

const columns = Object.values(subjects).map((subject) => {
  const check = callChecker();
  function costOf(call: string) {
    const cost = check(moduleFor(subject, call));
    if (cost.errors.length > 0) throw new Error(`${call}: ${cost.errors[0]}`);
    return cost;
  }
  // As in an editor, the compiler is warm and the files are parsed, but each check starts with no types.
  costOf("t.camelize(value)");
  const bare = costOf("value");
  return Object.values(calls).map((callsOn) => {
    const costs = callsOn(subject).map(costOf);
    const [slowest] = costs.sort((left, right) => right.milliseconds - left.milliseconds);
    const seconds = Math.max(0, slowest.milliseconds - bare.milliseconds) / 1000;
    return `${seconds.toFixed(1)} s, ${whole((slowest.instantiations - bare.instantiations) / 1000)}k`;
  });
});

report(
  ["Slowest call of", ...Object.keys(subjects)],
  Object.keys(calls).map((name, row) => [`\`${name}\``, ...columns.map((cells) => cells[row])]),
);
