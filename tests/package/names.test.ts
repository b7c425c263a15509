// A name that is added here has to be kept, and one that is removed breaks a user.

import { expect, test } from "vitest";
import { filesIn, read } from "../docs/harness/markdown.js";
import { entries, exportsOf } from "./entries.js";

const names = (text: string) => text.trim().split(/\s+/).sort();

const PUBLIC = {
  typetwin: {
    values: names(`
      EnvError camelCase camelize camelspace constantCase constantify deepOmit deepOmitBy deepReplace describeEnv envy
      jsonify kebabCase kebabify keyCodec lossyKeys mergeEnv objectEnvy objectify omitPaths override pascalCase
      pascalize pickPaths renameKeys replace replacePaths replaceValues safeObjectify selectVariant snakeCase snakify
      withPrefix withoutPrefix words
    `),
    types: names(`
      CamelCase Camelize Camelspace CamelspaceConfig ConstantCase Constantify DecodeKeys DeepOmit DeepOmitBy DeepReplace
      EncodeKeys EnvConfig EnvIssue EnvIssueCode EnvValue EnvVariable EnvyInput EnvyOptions FromEnv FromEnvOptions
      Jsonify KebabCase Kebabify KeyCodec KeyCodecOptions KeyOptions KeyPattern LossyKeys MergeEnv ObjectEnvy Objectify
      ObjectifyOptions OmitPaths OpaqueTypes Override OverrideOptions PascalCase Pascalize Path PickPaths
      PresetObjectify RenameKeys RenameKeysOptions Replace ReplaceOptions ReplacePaths ReplaceValues SafeObjectifyResult
      SchemaToEnv SelectVariant SnakeCase Snakify ToEnv ValueOptions WithPrefix WithoutPrefix WordOptions Words
    `),
  },
  "typetwin/config": { values: ["loadConfig"], types: ["LoadConfig", "LoadConfigOptions"] },
  "typetwin/dotenv": {
    values: names(`
      Dotenv DotenvError config configDotenv default dotenvConfig dotenvLoad load parse populate save stringify
    `),
    types: names(`
      ConfigOptions ConfigResult DotenvConfigOptions DotenvConfigOutput DotenvNotice DotenvParseOptions
      DotenvParseOutput DotenvPopulateInput DotenvPopulateOptions DotenvPopulateOutput DotenvWarning LoadOptions
      ParseOptions PopulateOptions SaveOptions
    `),
  },
  "typetwin/dotenv/config": { values: [], types: [] },
  "typetwin/dotenv/config.js": { values: [], types: [] },
  "typetwin/dotenv/load": { values: [], types: [] },
};

test.each(["import", "require"] as const)("the names to %s are the public ones", (condition) => {
  const found = entries.map((entry) => {
    const exported = exportsOf(entry, condition);
    const namesOf = (values: boolean) =>
      exported.flatMap(({ name, isValue }) => (isValue === values ? name : [])).sort();
    return [entry, { values: namesOf(true), types: namesOf(false) }];
  });
  expect(Object.fromEntries(found)).toEqual(PUBLIC);
});

// The build joins all files into one, and numbers the second of two equal names. Users would meet it in hovers and errors.
test.each(filesIn("dist", "ts"))("no name in %s was changed by the build", (file) => {
  expect([...new Set(read(file).match(/\b\w+\$\d+\b/g))], "give each a name that is unique in src/").toEqual([]);
});
