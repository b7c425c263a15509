import { callChecker } from "../../tests/budgets/call-cost.js";
import { codecUses } from "../../tests/budgets/codec-uses.js";
import { figure, report, whole } from "../support/table.js";

const check = callChecker({ skipLibCheck: true });
const RUNS = 3;

report(
  ["Code", "Instantiations", "Time"],
  Object.entries(codecUses).map(([name, { code }]) => {
    const runs = Array.from({ length: RUNS }, () => check(code));
    if (runs[0].errors.length > 0) throw new Error(runs[0].errors[0]);
    return [name, whole(runs[0].instantiations), figure(Math.min(...runs.map((run) => run.milliseconds)) / 1000, " s")];
  }),
);
