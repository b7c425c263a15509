import { camelCase } from "../../dist/index.js";
import { githubKeys, overKeys, overSchemas } from "../../tests/budgets/type-cost.js";
import { costOn5 } from "../support/compile.js";
import { figure, report, whole } from "../support/table.js";

const libraries = {
  typetwin: { from: "../dist/index.js", camel: "CamelCase", snake: "SnakeCase", deep: "Camelize" },
  "ts-case-convert": { from: "ts-case-convert", camel: "ToCamel", snake: "ToSnake", deep: "ObjectToCamel" },
  "type-fest": { from: "type-fest", camel: "CamelCase", snake: "SnakeCase", deep: "CamelCasedPropertiesDeep" },
  "string-ts": { from: "string-ts", camel: "CamelCase", snake: "SnakeCase", deep: "DeepCamelKeys" },
};

report(
  ["Library", "Keys to camel", "Keys to snake", "Schemas", "Schemas: heap"],
  Object.entries(libraries).map(([name, { from, camel, snake, deep }]) => {
    const schemas = costOn5(overSchemas(from, deep));
    return [
      name,
      whole(costOn5(overKeys(from, camel, githubKeys)).instantiations),
      whole(costOn5(overKeys(from, snake, githubKeys.map(camelCase))).instantiations),
      whole(schemas.instantiations),
      figure(schemas.bytes / 1e6, " MB"),
    ];
  }),
);
