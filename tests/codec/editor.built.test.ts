// What the editor shows for a decoded property, asked of each language service. Version 7 has no API for one.

import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/compilers.js";

const file = join(root, "editor.ts").replaceAll("\\", "/");
const text = `import { codec, type Encodable, isoDate } from "typetwin";
interface Wire {
  /** The id. */
  order_id: string;
  /** @deprecated When it was paid. */
  paid_at: string | null;
  line_items: {
    /** In cents. */
    unit_price: number;
  }[];
  labels: {
    /** The main one. */
    first_label: string;
    [name: string]: string;
  };
}
const api = codec({ nulls: "omit", values: [{ keys: { endsWith: "_at" }, as: isoDate }] });
declare const wire: Wire;
const order = api.decode(wire);
[order.orderId, order.paidAt, order.lineItems[0].unitPrice, order.labels.firstLabel];
declare const patch: Encodable<typeof api, Wire>;
patch.orderId;`;

describe.each(["typescript-5.4", "typescript", "typescript-6"])("%s", (name) => {
  const ts = createRequire(import.meta.url)(name);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === file ? text : ts.sys.readFile(path)),
  });
  const endOf = (code: string) => text.indexOf(code) + code.length - 1;
  const hover = (code: string) => service.getQuickInfoAtPosition(file, endOf(code));
  const textAt = ({ start, length }) => text.slice(start, start + length);

  test.each([
    ["order.orderId", "order_id", "The id."],
    ["unitPrice", "unit_price", "In cents."],
    ["firstLabel", "first_label", "The main one."],
  ])("%s has the comment and the definition of %s", (use, declared, comment) => {
    expect(ts.displayPartsToString(hover(use).documentation)).toBe(comment);
    const definitions = service.getDefinitionAtPosition(file, endOf(use)).map(({ textSpan }) => textAt(textSpan));
    expect(new Set(definitions)).toEqual(new Set([declared]));
  });

  test("a property that became optional is still deprecated", () => {
    const deprecated = service.getSuggestionDiagnostics(file).filter((found) => found.reportsDeprecated);
    expect(deprecated.map(textAt)).toEqual(["paidAt"]);
  });

  test("the result reads as a plain object, and a request shows its own names", () => {
    const label = (code: string) => ts.displayPartsToString(hover(code).displayParts).replace(/\s+/g, " ");
    expect(label("const order")).toMatch(
      /^const order: \{ orderId: string; paidAt\?: Date \| undefined; lineItems: \{ unitPrice: number; \}\[\];/,
    );
    expect(label("patch.orderId")).toBe("(property) orderId: string");
  });
});
