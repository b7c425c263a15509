import { apis } from "../support/api-types.js";
import { firstAnswers } from "../support/compile.js";
import { report, whole } from "../support/table.js";

const ROUNDS = 3;

const converters = {
  "no conversion": "declare function convert<T>(value: T): T;",
  "ts-case-convert": 'import { objectToCamel as convert } from "ts-case-convert";',
  typetwin: 'import { camelize as convert } from "../dist/index.js";',
};

const rows = Object.values(apis).map(({ imports, sample }) => {
  const modules = Object.values(converters).map(
    (converter) => `${imports}\n${converter}\ndeclare const wire: ${sample};\nconst result = convert(wire);\nresult.`,
  );
  const rounds = Array.from({ length: ROUNDS }, () => modules.map(firstAnswers));
  const cells = modules.map((_, index) =>
    ["hover", "completion"].map((what) => whole(Math.min(...rounds.map((round) => round[index][what])))).join(" + "),
  );
  return [`\`${sample}\``, ...cells.map((cell) => `${cell} ms`)];
});

report(["Hover + completion on", ...Object.keys(converters)], rows);
