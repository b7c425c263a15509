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

const only = (fields: Fields, isWanted: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => isWanted(name)));

/** What the sample fills in, apart from the fields that the reader has set. */
function sampleFields({ tool, entered }: Form): Fields {
  return only(toolNamed(tool).sample.fields ?? {}, (name) => !entered.includes(name));
}

export function sampleForm(tool: string): Form {
  const { fields, ...input } = toolNamed(tool).sample;
  return { tool, literal: false, expand: true, ...input, fields: { ...blankFields(tool), ...fields }, entered: [] };
}

export function withoutSampleOptions(form: Form): Form {
  const filled = sampleFields(form);
  return { ...form, fields: { ...form.fields, ...only(blankFields(form.tool), (name) => name in filled) } };
}

/** The reader has asked for them, so from here on they are the reader's own. */
export function withSampleOptions(form: Form): Form {
  const filled = sampleFields(form);
  return { ...form, fields: { ...form.fields, ...filled }, entered: [...form.entered, ...Object.keys(filled)] };
}

/** The sample's options, if the reader should be told of them: they shape the reader's own text, or they are cleared. */
export function sampleOptionsIn(form: Form): { names: string[]; areOn: boolean } | undefined {
  const filled = sampleFields(form);
  const names = Object.keys(filled);
  const areOn = names.some((name) => form.fields[name] === filled[name]);
  return names.length > 0 && (!areOn || isOwnText(form.text)) ? { names, areOn } : undefined;
}

/** The form for another function, with what the reader entered in the fields that both take. */
export function withTool(form: Form, tool: string): Form {
  const next = isOwnText(form.text) ? { ...form, tool, fields: blankFields(tool) } : sampleForm(tool);
  const kept = only(form.fields, (name) => form.entered.includes(name) && name in next.fields && !!form.fields[name]);
  return { ...next, fields: { ...next.fields, ...kept }, entered: Object.keys(kept) };
}

/** Whether a change leaves at least half of a text, at its two ends. */
function isSmallEdit(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return 2 * (start + end) >= before.length;
}

/** The form for another text. The format follows the text, and a sample's options go when the text is replaced. */
export function withText(form: Form, text: string): Form {
  const found = formatOf(text);
  // A format that was picked by hand holds until the text changes its kind.
  const format = found && found !== formatOf(form.text) ? found : form.format;
  return { ...(isSmallEdit(form.text, text) ? form : withoutSampleOptions(form)), text, format };
}
