import { beforeAll, expect, test } from "vitest";
import { checkExamples } from "./check.js";
import { examplesInComments, examplesInMarkdown } from "./examples.js";

const block = (code: string, info = "ts") => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const READ = 'import { existsSync } from "node:fs";\n';
const FAIL = 'function fail(): number { throw new Error("no\\n  way"); }\n';

/** A page, and its failures without the page's name. Its first block's code starts on line 2. */
const cases: [name: string, page: string, ...failures: (string | RegExp)[]][] = [
  ["right values", block('1 + 1; // => 2\nconst list = [{ a: "//" }];\n// => [{\n//   a: "//" }]\n// Some prose.')],
  [
    "right types",
    block("type A = 1 | 2; // => 1\n// | 2\nconst a = [1]; // type: number[]\n// => [1]\na; // type: number[]"),
  ],
  ["a right throw", block(`${FAIL}const a = fail(); // throws: no\n// way\nawait Promise.reject(1); // throws: 1`)],
  ["a marker in a string", block("const text = `\n// => ${1} // type: 1`;")],
  ["another language", block("1; // => 2", "text")],
  ["a wrong value", block("1;\n({ a: [1] }); // => { a: [2] }"), "3: the value is { a: [ 1 ] }"],
  ["a value that is only loosely equal", block("({ a: undefined }); // => {}"), "2: the value is { a: undefined }"],
  ["a wrong value after a type", block("const a = 1; // type: 1\n// => 2"), "3: the value is 1"],
  ["a wrong type", block('type A = "a"; // => string'), '2: the type is "a"'],
  ["a wrong type of a value", block("\n[1]; // type: [number]"), "3: the type is number[]"],
  ["a narrowed type", block("const a: 1 | 2 = 1; // type: 1"), "2: the type is 1 | 2"],
  ["any", block('const a = JSON.parse("1"); // type: number'), "2: the type is any"],
  [
    "a wrong type under an expected error",
    block("// @ts-expect-error\nconst a: 1 = 2; // type: 2"),
    "3: the type is 1",
  ],
  ["a missing throw", block("1; // throws: no"), "2: nothing was thrown"],
  ["a wrong message", block(`${FAIL}fail(); // throws: yes`), "3: the message is: no\n  way"],
  ["an unexpected throw", block(`${FAIL}fail();`), "3: threw Error: no\n  way"],
  ["an early exit", block("process.exit(0);\n1; // => 2"), "2: stopped before its end"],
  ["an error under strict", block("\nconst f = (a) => a;"), /^3: TS7006/],
  ["a syntax error", block("\nconst a = ;"), "3: Expression expected."],
  ["a missing import", block('camelCase("a");'), /^2: TS2304/, /^2: threw ReferenceError/],
  ["a claim after a blank line", block("1;\n\n// => 1"), /^4: .* follows no top-level statement/],
  ["a claim in a function", block("function f() {\n  1; // => 1\n}"), /^3: .* follows no top-level statement/],
  ["a claim on a pattern", block("const [a] = [1]; // => [1]"), /^2: .* follows no top-level statement/],
  ["a claim that does not parse", block("1; // => 1, more or less"), "2: cannot parse what follows // =>"],
  ["an empty claim", block("1; // throws:"), "2: cannot parse what follows // throws:"],
  ["mistyped markers", block("1; // -> 2\n1; /* => 2 */"), /^2: write/, /^3: write/],
  ["an indented block", `- Item\n\n${block("1; // => 2").replace(/^/gm, "  ")}`, "4: the value is 1"],
  [
    "files, which last until the next heading",
    `${block("# A=1", 'ini title="a/.env"')}${block(`${READ}existsSync("a/.env"); // => true`)}## Next
${block(`${READ}existsSync("a/.env"); // => false`)}`,
  ],
  [
    "blocks that would affect each other",
    block('declare global { interface Object { leak: 1 } }\nprocess.env.LEAK = "1";\n({}).leak; // type: 1') +
      block("// @ts-expect-error\n({}).leak;\nprocess.env.LEAK; // => undefined"),
  ],
];

const SOURCE = `export const one = 1;

  /**
   * @example
   * \`\`\`ts
   * const words = 1;
   * camelCase("a_b"); // => "ab"
   * \`\`\`
   */`;

let failures: string[];

beforeAll(async () => {
  failures = await checkExamples([
    ...cases.flatMap(([name, page]) => examplesInMarkdown(name, page)),
    ...examplesInComments("source.ts", SOURCE, { typetwin: ["camelCase", "words"] }),
  ]);
});

const failuresOf = (file: string) =>
  failures.filter((failure) => failure.startsWith(`${file}:`)).map((failure) => failure.slice(file.length + 1));

test.each(cases)("judges %s", (name, _page, ...expected) => {
  expect(failuresOf(name)).toEqual(expected.map((one) => (one instanceof RegExp ? expect.stringMatching(one) : one)));
});

test("imports our exports for a doc comment, and names the line of the source", () => {
  expect(failuresOf("source.ts")).toEqual(["7: the value is 'aB'"]);
});
