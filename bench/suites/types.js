import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { takeTurns } from "../support/race.js";
import { figure, report, whole } from "../support/table.js";

const script = fileURLToPath(new URL("../support/one-type.ts", import.meta.url));
const libraries = {
  typetwin: { from: "../dist/index.js", camel: "CamelCase", snake: "SnakeCase", schemas: "Camelize" },
  "ts-case-convert": { from: "ts-case-convert", camel: "ToCamel", snake: "ToSnake", schemas: "ObjectToCamel" },
  "type-fest": { from: "type-fest", camel: "CamelCase", snake: "SnakeCase", schemas: "CamelCasedPropertiesDeep" },
  "string-ts": { from: "string-ts", camel: "CamelCase", snake: "SnakeCase", schemas: "DeepCamelKeys" },
};

function cost(library, work) {
  const args = ["--expose-gc", "--import", "tsx", script, work, library.from, library[work]];
  return JSON.parse(execFileSync(process.execPath, args));
}

const schemas = new Map();
const times = await takeTurns(libraries, 3, (library) => {
  schemas.set(library, cost(library, "schemas"));
  return schemas.get(library).milliseconds;
});

report(
  ["Library", "Keys to camel", "Keys to snake", "Schemas", "Schemas: check time", "Schemas: heap"],
  Object.entries(libraries).map(([name, library]) => [
    name,
    whole(cost(library, "camel").instantiations),
    whole(cost(library, "snake").instantiations),
    whole(schemas.get(library).instantiations),
    figure(times[name] / 1000, " s"),
    figure(schemas.get(library).bytes / 1e6, " MB"),
  ]),
);
