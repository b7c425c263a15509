import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { text } from "node:stream/consumers";
import { transform } from "esbuild";
import ts from "typescript";
import { root } from "../../support/compilers.js";
import type { Parsed } from "./check-types.js";
import { nameOf, offsetAt } from "./claims.js";
import type { Example, Fault } from "./examples.js";

type Runnable = Parsed & Pick<Example, "files">;

const PROBE = new URL("probe.js", import.meta.url).href;

/** The code of an example, with a call to `$probe` for each statement and each claim. */
export function withProbes({ source, claims }: Parsed) {
  const statements = source.statements.map((statement) => {
    const own = claims.filter((claim) => claim.statement === statement);
    const subject = nameOf(statement) ?? `$${statement.pos}`;
    let code = `${statement.getText()};`;
    if (ts.isExpressionStatement(statement)) code = `const ${subject} = (${statement.expression.getText()});`;
    for (const { offset, expected } of own.filter(({ kind }) => kind === "value")) {
      code += `$probe.equals(${offset}, ${subject}, (${expected}\n));`;
    }
    for (const { offset, expected } of own.filter(({ kind }) => kind === "throws")) {
      code = `try { ${code} $probe.returned(${offset}); }
        catch (error) { $probe.threw(${offset}, error, ${JSON.stringify(expected)}); }`;
    }
    return `$probe.reach(${offsetAt(source, statement.getStart())}); ${code}`;
  });
  return [...statements, "$probe.finish();"].join("\n");
}

const isOnlyTypes = ({ source }: Parsed) =>
  source.statements.every(
    (statement) =>
      ts.isTypeAliasDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      (ts.isImportDeclaration(statement) && statement.importClause?.isTypeOnly),
  );

async function run(example: Runnable, cwd: string): Promise<Fault[]> {
  for (const [name, content] of Object.entries(example.files ?? {})) {
    const path = join(cwd, name);
    if (!path.startsWith(cwd + sep)) return [{ offset: 0, message: `${name} lies outside the example's folder` }];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  const program = `import * as $probe from "${PROBE}";\n${withProbes(example)}`;
  const { code } = await transform(program, { loader: "ts", format: "esm", target: "es2022" });
  const child = spawn(process.execPath, ["--input-type=module"], {
    cwd,
    env: {},
    stdio: ["pipe", "ignore", "pipe", "pipe"],
    timeout: 60_000,
  });
  child.stdin.end(code);
  const [[status, signal], stderr, report] = await Promise.all([
    once(child, "close"),
    text(child.stderr),
    text(child.stdio[3]),
  ]);
  if (report === "") return status === 0 ? [] : [{ offset: 0, message: `ended with ${signal ?? status}: ${stderr}` }];
  return report
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Runs each example in a process and an empty folder of its own, with no variables set, and gives the faults of each. */
export async function checkValues(examples: Runnable[]) {
  // Outside the checkout, so that a search for `.env` files finds none of a contributor's.
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), "typetwin-examples-")));
  const faults = new Map<Runnable, Fault[]>();
  const waiting = examples.filter((example) => !isOnlyTypes(example));
  try {
    mkdirSync(join(workspace, "user/node_modules"), { recursive: true });
    symlinkSync(root, join(workspace, "user/node_modules/typetwin"), "junction");
    symlinkSync(join(root, "node_modules"), join(workspace, "node_modules"), "junction");
    const work = async () => {
      for (let example = waiting.pop(); example; example = waiting.pop()) {
        const cwd = mkdtempSync(join(workspace, "user/example-"));
        faults.set(example, await run(example, cwd).catch((error) => [{ offset: 0, message: String(error) }]));
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return faults;
  } finally {
    rmSync(workspace, { recursive: true });
  }
}
