import { overSchemas } from "../../tests/budgets/type-cost.js";
import { costOn5 } from "../support/compile.js";
import { report, whole } from "../support/table.js";

const libraries = { typetwin: "../dist/index.js", "type-fest": "type-fest" };

report(
  ["Library", "`Jsonify` of the schemas"],
  Object.entries(libraries).map(([name, from]) => [name, whole(costOn5(overSchemas(from, "Jsonify")).instantiations)]),
);
