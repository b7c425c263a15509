import { fileURLToPath } from "node:url";
import { bundleSize } from "../../tests/budgets/bundle-size.js";
import { report, whole } from "../support/table.js";

const folder = fileURLToPath(new URL("..", import.meta.url));
const imports = [
  ["typetwin: `camelize`", "{ camelize }", "../dist/index.js"],
  ["typetwin: the whole root entry", "*", "../dist/index.js"],
  ["camelcase-keys", "{ default }", "camelcase-keys"],
  ["es-toolkit: `toCamelCaseKeys`", "{ toCamelCaseKeys }", "es-toolkit"],
  ["fast-case: `camelizeKeys`", "{ camelizeKeys }", "fast-case"],
  ["ts-case-convert: `objectToCamel`", "{ objectToCamel }", "ts-case-convert"],
];

report(
  ["Import", "Bytes"],
  imports.map(([label, names, from]) => [label, whole(bundleSize(`export ${names} from "${from}";`, folder))]),
);
