import type * as theirs from "dotenv";
import { expectError, expectType } from "tsd";
import dotenv, {
  config,
  type DotenvConfigOptions,
  type DotenvConfigOutput,
  DotenvError,
  type DotenvNotice,
  type DotenvParseOptions,
  type DotenvParseOutput,
  type DotenvPopulateInput,
  type DotenvPopulateOptions,
  type DotenvPopulateOutput,
  load,
  parse,
  populate,
  save,
  stringify,
} from "typetwin/dotenv";

// Whatever fits one of dotenv's types fits ours of that name.
declare const given: {
  config: theirs.DotenvConfigOptions;
  output: theirs.DotenvConfigOutput;
  parse: theirs.DotenvParseOptions;
  populate: theirs.DotenvPopulateOptions;
};
given satisfies {
  config: DotenvConfigOptions;
  output: DotenvConfigOutput;
  parse: DotenvParseOptions;
  populate: DotenvPopulateOptions;
};
expectType<DotenvParseOutput>(parse<DotenvParseOutput>("A=1"));
populate({} as DotenvPopulateInput, {}) satisfies DotenvPopulateOutput;
config() satisfies DotenvConfigOutput;
config() satisfies dotenv.DotenvConfigOutput;
expectType<dotenv.DotenvParseOutput>(dotenv.parse("A=1"));

declare const error: unknown;
if (error instanceof DotenvError) {
  expectType<string | undefined>(error.path);
  expectType<number | undefined>(error.errno);
}

parse("", { onNotice: (notice) => expectType<DotenvNotice>(notice) });
config({ onNotice: (notice) => expectType<number | undefined>(notice.line) });
load({ mode: "test", priorities: { ".env.local": false } });
expectError(load({ priorities: { ".env.local": true } }));

expectType<string>(stringify({ URL: { template: "http://${HOST}" } }));
expectError(save(".env", { URL: { template: 1 } }));
