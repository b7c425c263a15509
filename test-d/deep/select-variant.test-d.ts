import { expectType } from "tsd";
import { type SelectVariant, selectVariant } from "typetwin";
import { exact } from "../exact.js";

const networks = { main: 1, test: 2 } as const;
const tokens = { dai: { decimals: 18, address: { 1: "0xA", 2: "0xB" } }, new: { address: { 2: "0xC" } } };
type OnMain = { dai: { decimals: number; address: string }; new: { address: undefined } };
expectType<OnMain>(selectVariant(tokens, networks.main, networks));
expectType<OnMain>(selectVariant(tokens, 1, [1, 2]));

declare enum Network {
  main = 1,
  test = 2,
}
expectType<OnMain>(selectVariant(tokens, Network.main, Network));
exact<SelectVariant<Record<Network, "x">, Network.test, Network>, "x">();

interface Stages {
  dev: "dev";
  live: "live";
}
declare const stages: Stages;
expectType<number>(selectVariant({ dev: 1, live: 2 }, "dev", stages));

// @ts-expect-error 3 is not a network
selectVariant(tokens, 3, networks);

type Locale = "en" | "id";
exact<SelectVariant<{ id: 1; label: { en: "a" } }, "en", Locale>, { id: 1; label: "a" }>();
exact<SelectVariant<{ en: "a"; id: "b" }[], Locale, Locale>, ("a" | "b")[]>();
exact<SelectVariant<{ en?: "a"; id: "b" }, "en", Locale>, "a" | undefined>();
exact<SelectVariant<{ en: { en: 1 } }, "en", Locale>, { en: 1 }>();
exact<SelectVariant<{ a: { [id: number]: string } }, number, number>, { a: string | undefined }>();

// An object that may or may not be a leaf gives both outcomes.
exact<SelectVariant<{ en: "a"; note?: "b" }, "en", Locale>, "a" | { en: "a"; note?: "b" }>();
exact<SelectVariant<Record<string, 1>, "en", Locale>, 1 | undefined | { [key: string]: 1 }>();
exact<SelectVariant<{ 1: "a" }, number, number>, "a" | undefined | { 1: "a" }>();

type Menu = { title: Record<Locale, string>; items: Menu[] };
type EnglishMenu = { title: string; items: EnglishMenu[] };
exact<SelectVariant<Menu, "en", Locale>, EnglishMenu>();
exact<SelectVariant<Record<string, never>, "en", "en">, Record<string, never>>();

// With a generic variant, the constraint says what the result has.
export function localized<Locale extends "en" | "nb">(locale: Locale): { title: string; id: number } {
  return selectVariant({ title: { en: "Home", nb: "Hjem" }, id: 1 }, locale, ["en", "nb"]);
}
