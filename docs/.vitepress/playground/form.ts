// How the form changes when the reader picks a function or edits the input. What a sample filled in gives way, and what
// the reader entered is kept.

import { formatOf } from "./format.js";
import type { Fields, Request } from "./messages.js";
import { type Field, fieldsOf, toolNamed, tools } from "./tools.js";

/** A request, and the names of the fields that the reader has set. */
export interface Form extends Request {
  entered: string[];
}

/** Whether a text would be lost if a sample took its place. */
export const isOwnText = (text: string) => text.trim() !== "" && tools.every(({ sample }) => sample.text !== text);

const blankOf = ({ kind, choices }: Field) => (kind === "boolean" ? false : (choices?.[0] ?? ""));

function blankFields(tool: string): Fields {
  return Object.fromEntries(fieldsOf(toolNamed(tool)).map((field) => [field.name, blankOf(field)]));
}

export function sampleForm(tool: string): Form {
  const { fields, ...input } = toolNamed(tool).sample;
  return { tool, literal: false, expand: true, ...input, fields: { ...blankFields(tool), ...fields }, entered: [] };
}

/** The form for another function, with the fields that both take. */
export function withTool(form: Form, tool: string): Form {
  const isOwn = isOwnText(form.text);
  const next = isOwn ? { ...form, tool, fields: blankFields(tool) } : sampleForm(tool);
  // What a sample filled in suits its text, so it stays for as long as the text does, unless the next sample differs.
  const isKept = (name: string) =>
    isOwn || form.entered.includes(name) || (next.text === form.text && !next.fields[name]);
  const shared = Object.entries(form.fields).filter(([name, value]) => value && name in next.fields && isKept(name));
  return {
    ...next,
    fields: { ...next.fields, ...Object.fromEntries(shared) },
    entered: shared.map(([name]) => name).filter((name) => form.entered.includes(name)),
  };
}

/** The form for another text. The format follows the text, and a sample's prefix goes when its variables do. */
export function withText(form: Form, text: string): Form {
  const found = formatOf(text);
  // A format that was picked by hand holds until the text changes its kind.
  const format = found && found !== formatOf(form.text) ? found : form.format;
  const { prefix } = form.fields;
  const isFromSample = prefix && toolNamed(form.tool).selectsByPrefix && !form.entered.includes("prefix");
  const isUnused = /[=:]/.test(text) && !text.includes(`${prefix}_`);
  return { ...form, text, format, fields: isFromSample && isUnused ? { ...form.fields, prefix: "" } : form.fields };
}
