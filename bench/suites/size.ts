import { bundleSize } from "../../tests/budgets/bundle-size.js";
import { benchFolder } from "../support/api-types.js";
import { report, whole } from "../support/table.js";

const sizeOf = (name: string, from: string) => bundleSize(`export { ${name} } from "${from}";`, benchFolder);

const OURS = "../dist/index.js";
const recipe = sizeOf("camelize", "../docs/recipes/camelize.ts");

const imports = [
  ["camelCase"],
  ["camelize"],
  ["keyCodec"],
  ["codec", "isoDate"],
  ["deepOmit"],
  ["omitPaths"],
  ["envy"],
  ["objectify"],
];
const ours = imports.map((names) => ({
  label: `typetwin's \`${names.join("` with `")}\``,
  bytes: sizeOf(names.join(), OURS),
}));

const rivals = [
  { label: "camelcase-keys", bytes: sizeOf("default", "camelcase-keys") },
  { label: "es-toolkit's `toCamelCaseKeys`", bytes: sizeOf("toCamelCaseKeys", "es-toolkit") },
  { label: "fast-case's `camelizeKeys`", bytes: sizeOf("camelizeKeys", "fast-case") },
  { label: "ts-case-convert's `objectToCamel`", bytes: sizeOf("objectToCamel", "ts-case-convert") },
];

const inKilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;
const [smallest] = rivals.toSorted((left, right) => left.bytes - right.bytes);
const headline = `**Size:** \`camelize\` adds ${inKilobytes(sizeOf("camelize", OURS))} to a browser bundle, gzipped, and [its recipe](docs/recipes/camelize.md) ${inKilobytes(recipe)}, where the smallest rival, ${smallest.label}, adds ${inKilobytes(smallest.bytes)}. \`objectify\` adds ${inKilobytes(sizeOf("objectify", OURS))}, and [none if the build checks the config](docs/frameworks.md).`;

report(
  ["Import", "Bytes"],
  [...ours, { label: "the `camelize` recipe", bytes: recipe }, ...rivals].map(({ label, bytes }) => [
    label,
    whole(bytes),
  ]),
  { headline },
);
