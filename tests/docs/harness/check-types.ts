import ts from "typescript";
import { compile, type Version } from "../../support/compilers.js";
import { type Claim, nameOf } from "./claims.js";
import type { Fault } from "./examples.js";

export interface Parsed {
  source: ts.SourceFile;
  claims: Claim[];
}

const ASSERTIONS = `type $Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : { is: A };
type $Holds<_ extends true> = 0;`;

/**
 * The example with its claims about types put after it, where no `@ts-expect-error` reaches them, and for each line
 * the line of the example that it stands for.
 */
function withAssertions({ source, claims }: Parsed) {
  const typeClaims = claims.filter(({ kind }) => kind === "type");
  const subjectOf = (statement: ts.Statement) => nameOf(statement) ?? `$${statement.pos}`;
  let code = source.text;
  for (const statement of source.statements.toReversed()) {
    if (nameOf(statement) || !typeClaims.some((claim) => claim.statement === statement)) continue;
    code = `${code.slice(0, statement.getStart())}const ${subjectOf(statement)} = ${code.slice(statement.getStart())}`;
  }
  const offsets = code.split("\n").map((_, offset) => offset);
  for (const [index, { statement, expected, offset }] of typeClaims.entries()) {
    const actual = `${ts.isTypeAliasDeclaration(statement) ? "" : "typeof "}${subjectOf(statement)}`;
    // Inside a function a variable has the type that it was declared with, as in a hover, not a narrowed one.
    const assertion = `function $claim${index}() { type $ = $Holds<$Same<${actual}, (${expected}\n)>> }`;
    code += `\n${assertion}`;
    offsets.push(...assertion.split("\n").map(() => offset));
  }
  return { code, offsets };
}

/** An augmentation reaches every file of a compilation, so an example with one has to be compiled apart. */
const augments = ({ source }: Parsed) =>
  source.statements.some(
    (statement) =>
      ts.isModuleDeclaration(statement) &&
      (ts.isStringLiteral(statement.name) || statement.flags & ts.NodeFlags.GlobalAugmentation),
  ) || source.libReferenceDirectives.length + source.typeReferenceDirectives.length > 0;

/** Compiles each example as a module of its own, and gives the faults of each. */
export async function checkTypes(version: Version, examples: Parsed[], options: object) {
  const faults = new Map(examples.map((example) => [example, [] as Fault[]]));

  async function compileTogether(group: Parsed[]) {
    if (group.length === 0) return;
    const modules = group.map(withAssertions);
    const files = Object.fromEntries(modules.map(({ code }, index) => [`${index}.ts`, code]));
    const { diagnostics } = await compile(
      version,
      { ...files, "assertions.d.ts": ASSERTIONS },
      { moduleDetection: "force", ...options },
    );
    for (const { file, line, message } of diagnostics) {
      if (!(file in files)) throw new Error(`${file}:${line}: ${message}`);
      const index = Number.parseInt(file, 10);
      faults.get(group[index]).push({
        offset: modules[index].offsets[line - 1],
        message: message.replace(/^TS2344: Type '\{ is: (.*); \}' does not satisfy[\s\S]*/, "the type is $1"),
      });
    }
  }

  const groups = [examples.filter((example) => !augments(example)), ...examples.filter(augments).map((one) => [one])];
  await Promise.all(groups.map(compileTogether));
  return faults;
}
