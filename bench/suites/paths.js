import { deepStrictEqual } from "node:assert";
import { fileURLToPath } from "node:url";
import { cloneDeep, has, omit, pick, update } from "es-toolkit/compat";
import { register } from "tsx/esm/api";
import { omitPaths, pickPaths, replacePaths } from "../../dist/index.js";
import { plainCopy } from "../support/converters.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { figure, ratioCell, report, whole } from "../support/table.js";

// No path goes through an array, where es-toolkit would need an index.
const paths = ["sender.url", "repository.node_id", "repository.owner.url"];
const zero = () => 0;

/** `update` changes its input, and adds a key that is absent. */
function cloneAndUpdate(value) {
  const copy = cloneDeep(value);
  for (const path of paths) if (has(copy, path)) update(copy, path, zero);
  return copy;
}

const OURS = "../dist/index.js";
const contenders = [
  ["`omitPaths`", (one) => omitPaths(one, paths), OURS, "OmitPaths"],
  ["es-toolkit's `omit`", (one) => omit(one, paths), "type-fest", "OmitDeep"],
  ["`pickPaths`", (one) => pickPaths(one, paths), OURS, "PickPaths"],
  ["es-toolkit's `pick`", (one) => pick(one, paths), "type-fest", "PickDeep"],
  ["`replacePaths`", (one) => replacePaths(one, paths, zero), OURS, "ReplacePaths"],
  ["es-toolkit's `cloneDeep` and `update`", cloneAndUpdate, "type-fest", "SetProperty"],
];

const data = payloads();
const times = await race(
  Object.fromEntries([["plain copy", plainCopy], ...contenders].map(([name, run]) => [name, overEach(data, run)])),
);

// Each pair is shown to do the same work.
const sample = data.find((one) => paths.every((path) => has(one, path)));
for (let index = 0; index < contenders.length; index += 2) {
  deepStrictEqual(contenders[index][1](sample), contenders[index + 1][1](sample));
}

// The compiler is loaded only now, so that it weighs on no timing. So is tsx, which would rewrite the built package.
register();
const { overPaths } = await import("../../tests/budgets/path-cost.ts");
const { typeCost } = await import("../../tests/budgets/type-cost.ts");

function instantiations(from, type) {
  const cost = typeCost(overPaths(from, type), fileURLToPath(new URL("..", import.meta.url)));
  if (cost.errors.length > 0) throw new Error(`${type}: ${cost.errors[0]}`);
  return whole(cost.instantiations);
}

const timeCells = (name) => [name, figure(times[name], " ms"), ratioCell(times, name, "plain copy")];

report(
  ["Function", "Time", "Against the copy", "Type", "Instantiations"],
  [
    [...timeCells("plain copy"), "", ""],
    ...contenders.map(([name, , from, type]) => [
      ...timeCells(name),
      from === OURS ? `\`${type}\`` : `${from}'s \`${type}\``,
      instantiations(from, type),
    ]),
  ],
);
