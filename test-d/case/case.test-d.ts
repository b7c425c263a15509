import { expectType } from "tsd";
import type { CamelCase, ConstantCase, KebabCase, PascalCase, SnakeCase, Words } from "typetwin";
import { camelCase, snakeCase, words } from "typetwin";
import { exact } from "../exact.js";

exact<CamelCase<"hello_world" | "foo_bar">, "helloWorld" | "fooBar">();
exact<CamelCase<`the_answer_is_${42}`>, "theAnswerIs42">();
exact<Words<"userIDs">, ["user", "IDs"]>();
exact<Words<"a_b" | "c">, ["a", "b"] | ["c"]>();
exact<CamelCase<never>, never>();

// What is not a literal widens.
type EveryStyle<Text extends string> = [
  CamelCase<Text>,
  PascalCase<Text>,
  SnakeCase<Text>,
  KebabCase<Text>,
  ConstantCase<Text>,
];
type Wide = [string, string, string, string, string];
exact<EveryStyle<string>, Wide>();
exact<EveryStyle<any>, Wide>();
exact<EveryStyle<`id_${string}`>, Wide>();
exact<EveryStyle<`${string}Id`>, Wide>();
exact<EveryStyle<`row${number}`>, Wide>();
exact<EveryStyle<`${number}`>, Wide>();
exact<EveryStyle<`${bigint}a`>, Wide>();
exact<EveryStyle<Lowercase<string>>, Wide>();
exact<EveryStyle<Uppercase<string>>, Wide>();
exact<EveryStyle<`a${Lowercase<string>}`>, Wide>();
exact<EveryStyle<string & { brand: "Id" }>, Wide>();
exact<EveryStyle<"a_b" & { brand: "Id" }>, Wide>();
exact<EveryStyle<"aB" & { brand: "Id" }>, Wide>();
exact<Words<`id_${string}`>, string[]>();

declare enum Column {
  id = "id",
  userName = "user_name",
}
exact<CamelCase<Column>, "id" | "userName">();

expectType<"a_1">(snakeCase("a1", { splitDigits: true }));
expectType<["a", "1"]>(words("a1", { splitDigits: true }));
declare const unknownSwitch: boolean;
expectType<"a1" | "a_1">(snakeCase("a1", { splitDigits: unknownSwitch }));
exact<SnakeCase<"a1", { splitDigits?: true }>, "a1" | "a_1">();
exact<SnakeCase<"a1", { splitDigits: true } | { keepAcronyms: true }>, "a1" | "a_1">();
exact<SnakeCase<"a1", { splitDigits: undefined }>, "a1">();

// @ts-expect-error there is no such option
camelCase("a", { depth: 1 });

// Generic code can rely on a string.
export type Getters<Value> = { [Key in keyof Value & string as `get${PascalCase<Key>}`]: () => Value[Key] };
export type Columns<Value> = { [Key in keyof Value as SnakeCase<Key & string>]: Value[Key] };
exact<Getters<{ user_id: 1 }>, { getUserId: () => 1 }>();
export const lengthOf = <Text extends string>(text: Text): number => camelCase(text).length;
export const asString = <Text extends string>(text: Text): string => snakeCase(text);
