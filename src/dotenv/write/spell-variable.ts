import { DotenvError } from "../dotenv-error.js";
import type { FilePlace } from "../place.js";
import { lint } from "../syntax/lint.js";
import { entriesOf, spell } from "../syntax/spell.js";
import { findExpansionSurprise, findQuotingSurprise } from "../syntax/surprises.js";
import type { VariableToWrite } from "./changes.js";

/** What to write after the `=`. */
export function spellVariable({ name, value, isTemplate }: VariableToWrite, file?: string): string {
  const place = { file, variable: name };
  if (isTemplate) return spellTemplate(value, place);
  const spelling = spell(value);
  if (spelling !== undefined) return spelling;
  const reason = "no kind of quote can hold this mix of quotes, line breaks, #, $ and backslashes; try Base64";
  throw new DotenvError("UNWRITABLE", reason, place);
}

/** References are expanded only in double quotes or in none. Either form must read back with no warning or notice. */
function spellTemplate(template: string, place: FilePlace): string {
  const quoted = `"${template.replaceAll("\r", "\\r")}"`;
  for (const spelling of template.includes('"') ? [template, quoted] : [quoted, template]) {
    const line = `A=${spelling}`;
    const [entry] = entriesOf(line);
    if (entry?.value !== template || spelling.includes("\r")) continue;
    const surprise = findExpansionSurprise(entry);
    if (surprise !== undefined) throw new DotenvError("UNWRITABLE", `in the template, ${surprise.reason}`, place);
    let isClear = findQuotingSurprise(spelling, entry) === undefined;
    lint(line, entry, () => {
      isClear = false;
    });
    if (isClear) return spelling;
  }
  const reason = "the template can be written neither in double quotes nor bare; move the awkward part to a variable";
  throw new DotenvError("UNWRITABLE", reason, place);
}
