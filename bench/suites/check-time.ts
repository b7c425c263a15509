import { checkTimes } from "../support/check-times.js";
import { costOn5 } from "../support/compile.js";
import { range, report } from "../support/table.js";

const { head, rows, againstRival } = await checkTimes((code) => costOn5(code).milliseconds, 5);

const headline = `**Compile time:** on the types of GitHub, Stripe and AWS S3, \`Camelize\` takes ${range(againstRival)} times as long to check as ts-case-convert, the cheapest rival.`;
report(head, rows, { headline });
