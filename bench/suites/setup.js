import { readFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { report } from "../support/table.js";

const manifest = (folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), "utf8"));
const versions = (folder, names) => names.map((name) => [name, manifest(`${folder}/${name}`).version]);

const packages = [
  ...versions("../node_modules", Object.keys(manifest("..").devDependencies)),
  ...versions("../../node_modules", ["dotenv", "esbuild", "typescript", "typescript-7", "stripe", "zod"]),
];

report(
  ["Setup", "Version"],
  [
    ["Machine", `${cpus()[0].model}, ${availableParallelism()} cores, ${type()}`],
    ["Node", process.versions.node],
    ...packages.sort(),
  ],
);
