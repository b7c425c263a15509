import { type CommentTag, type DeclarationReflection, ReflectionKind } from "typedoc";
import { commentsOf, linkTo, table, tagToMarkdown, toMarkdown, twinsOf } from "./comments.js";
import { declarationText, optionsTable, propertyText } from "./declarations.js";
import { type Export, nodesOf, parameterTags } from "./exports.js";
import { manualLinks } from "./manual.js";

const block = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``;

const section = (heading: string, parts: string[]) => (parts.some(Boolean) ? [`## ${heading}`, ...parts] : []);

/** An example in a comment leaves out the library's imports. A reader who copies it needs them. */
function withImports(code: string, own: Export, all: Export[]): string {
  const words = code.replace(/\/\/.*|"[^"\n]*"|'[^'\n]*'/g, "");
  const needed = all.filter(
    ({ name }) =>
      name !== "default" &&
      new RegExp(`(?<![\\w$]|[^.]\\.)${name}\\b(?!\\??:)`).test(words) &&
      !new RegExp(
        `\\b(const|let|type|interface|class|function) ${name}\\b|\\b(import|const) [^=;]*\\b${name}\\b[^=;]*(} =| from)`,
      ).test(words),
  );
  const imports = [...new Set([own.entry, ...needed.map(({ entry }) => entry)])].flatMap((entry) => {
    const names = needed
      .filter((one) => one.entry === entry)
      .map(({ name, isType }) => (isType ? `type ${name}` : name));
    return names.length > 0 ? `import { ${names.join(", ")} } from "${entry}";\n` : [];
  });
  return imports.length === 0 || code.startsWith("import ") ? imports.join("") + code : `${imports.join("")}\n${code}`;
}

/** The page of one export: what it does, an example, then the details. */
export function pageOf(own: Export, all: Export[]): string {
  const { name, entry, reflection, nodes, source } = own;
  const text = (parts: CommentTag["content"] | undefined) => toMarkdown(parts, all);
  const tagsOf = (of: DeclarationReflection, tag: `@${string}`) =>
    commentsOf(of).flatMap((comment) => comment.getTags(tag).map((one) => tagToMarkdown(one, all)));
  const summariesOf = (of: DeclarationReflection) => [...new Set(commentsOf(of).map(({ summary }) => text(summary)))];
  const examplesOf = (of: DeclarationReflection) =>
    tagsOf(of, "@example").map((example) =>
      example.replace(/(?<=^```ts\n)[\s\S]*?(?=^```)/gm, (code) => withImports(code, own, all)),
    );

  const [signature] = reflection.signatures ?? [];
  const parameters = ((signature && parameterTags.get(signature)) ?? []).map((tag) => [
    `\`${tag.name}\``,
    text(tag.content),
  ]);
  const typeParameters = ((signature ?? reflection).typeParameters ?? [])
    .filter(({ comment }) => comment)
    .map((parameter) => [`\`${parameter.name}\``, text(parameter.comment?.summary)]);

  const members = reflection.children ?? [];
  const properties = members
    .filter((member) => member.kindOf([ReflectionKind.Property, ReflectionKind.Accessor]))
    .map((member) => {
      const type = propertyText(nodesOf(member)[0], source);
      const description = text((member.comment ?? member.getSignature?.comment)?.summary);
      return `### \`${member.name}\`\n\n${type}${member.flags.isOptional ? "\n(optional)" : ""}\n\n${description}`;
    });
  const methods = members
    .filter((member) => member.kindOf([ReflectionKind.Constructor, ReflectionKind.Method]))
    .flatMap((member) => [
      `### \`${member.name}\``,
      block("ts declaration", declarationText(nodesOf(member), source) || String(member.signatures?.[0]?.name)),
      ...summariesOf(member),
      ...examplesOf(member),
    ]);

  const twins = twinsOf(own, all).map((twin) => linkTo(twin));
  const facts = [
    reflection.kindOf(ReflectionKind.TypeAlias) ? "Type" : ReflectionKind.singularString(reflection.kind),
    `from \`${entry}\``,
    ...(twins.length > 0 ? [`· Twin: ${twins.join(", ")}`] : []),
  ];
  const [summary = "", ...overloads] = summariesOf(reflection);
  const hasMembers = reflection.kindOf([ReflectionKind.Class, ReflectionKind.Interface]);

  return [
    // A short page needs no outline, and its example can use the room.
    `---\naside: ${hasMembers}\n---`,
    `# ${name}`,
    `<div class="export-facts">\n\n${facts.join(" ")}\n\nIn the manual: ${manualLinks(own, all).join(" · ")}\n\n</div>`,
    ...tagsOf(reflection, "@deprecated").map((reason) => `**Deprecated.** ${reason}`),
    // The line above has the link.
    summary.replace(/\s*Twin\s+of\s+\[`\w+`\]\([^)]+\)\./, ""),
    ...tagsOf(reflection, "@remarks"),
    ...section("Example", examplesOf(reflection)),
    ...section("Signature", hasMembers ? [] : [block("ts declaration", declarationText(nodes, source))]),
    ...section("Parameters", [table(["Name", "Description"], parameters)]),
    ...section("Type parameters", [table(["Name", "Description"], typeParameters)]),
    ...section("Options", hasMembers ? [] : optionsTable(own, all)),
    ...section("Returns", tagsOf(reflection, "@returns")),
    ...section("Throws", tagsOf(reflection, "@throws")),
    ...section("Other overloads", overloads),
    ...section("Properties", properties),
    ...section("Methods", methods),
    ...section("See also", tagsOf(reflection, "@see")),
  ].join("\n\n");
}
