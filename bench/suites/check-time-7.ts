import { checkTimes } from "../support/check-times.js";
import { timeOn7 } from "../support/compile.js";
import { report } from "../support/table.js";

const { head, rows } = await checkTimes(timeOn7, 5);
report(head, rows);
