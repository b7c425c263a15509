import { expectType } from "tsd";
import {
  type DeepOmit,
  type DeepOmitBy,
  type DeepReplace,
  deepOmit,
  deepOmitBy,
  deepReplace,
  type OmitPaths,
  omitPaths,
  type PickPaths,
  pickPaths,
  type Replace,
  type ReplacePaths,
  type ReplaceValues,
  replace,
  replacePaths,
  replaceValues,
  type SelectVariant,
  selectVariant,
} from "typetwin";

declare function isDate(value: unknown): value is Date;
declare const options: { keys: ["a"] };
declare const table: { none: 0 };

// An array or a dictionary of a type parameter stays one.
export function containers<Row>(rows: Row[], grid: (Row | null)[][], byId: Record<string, Row>) {
  expectType<DeepOmit<Row, "a">[]>(deepOmit(rows, "a"));
  expectType<(DeepOmit<Row, "a"> | null)[][]>(deepOmit(grid, "a"));
  expectType<{ [id: string]: DeepOmit<Row, "a"> }>(deepOmit(byId, "a"));
  expectType<DeepReplace<Row, "a", null>[]>(deepReplace(rows, "a", () => null));
  expectType<ReturnType<typeof replace<Row, Date, null>>[]>(replace(rows, isDate, () => null));
  expectType<ReplaceValues<Row, typeof table>[]>(replaceValues(rows, table));
  expectType<SelectVariant<Row, "en", "en">[]>(selectVariant(rows, "en", ["en"]));
  expectType<OmitPaths<Row, "a">[]>(omitPaths(rows, "a"));
  expectType<PickPaths<Row, "a">[]>(pickPaths(rows, "a"));
  expectType<ReplacePaths<Row, "a", null>[]>(replacePaths(rows, "a", () => null));
}

// The constraint says what a replacer gets, and what a result has.
export function constrained<Row extends { at: string; id: number }>(row: Row, rows: Row[]) {
  expectType<ReplacePaths<Row, "at", number>>(replacePaths(row, "at", (text) => text.length));
  expectType<ReplacePaths<Row, "at", number>[]>(replacePaths(rows, "at", (text) => text.length));
  expectType<DeepReplace<Row, "at", number>>(deepReplace(row, "at", (text) => text.length));
  expectType<number>(omitPaths(row, "at").id);
  // @ts-expect-error it is gone
  omitPaths(row, "at").at;
}

// A generic part of a result can be named with the arguments as they were written.
export function parts<Row>(page: { rows: Row[] }) {
  const omitted: DeepOmit<Row, { startsWith: "_" }>[] = deepOmit(page, { startsWith: "_" }).rows;
  const masked: DeepReplace<Row, { endsWith: "_at" }, null>[] = deepReplace(page, { endsWith: "_at" }, () => null).rows;
  const mapped: ReplaceValues<Row, typeof table>[] = replaceValues(page, table).rows;
  const dated: ReturnType<typeof replace<Row, Date, null>>[] = replace(page, isDate, () => null).rows;
  const kept: DeepOmitBy<Row, Date, typeof options>[] = deepOmitBy(page, isDate, options).rows;
  const some: Replace<Row, Date, null, typeof options & { overlap: true }>[] = replace(
    page,
    isDate,
    () => null,
    options,
  ).rows;
  return [omitted, masked, mapped, dated, kept, some];
}
