import { withoutPrefix } from "typetwin";
import { parse } from "typetwin/dotenv";
import { formatOf } from "../format.js";
import type { Request, Warning } from "../messages.js";
import { fieldsOf, type Tool, VALUE_CODECS } from "../tools.js";
import { readField } from "./fields.js";
import { readJson, roundedNumbers } from "./json.js";

const MAX_WARNINGS = 100;
const MAX_NAMES = 5;

interface Input {
  value: unknown;
  warnings: Warning[];
}

function readAsJson({ text }: Request): Input {
  const hint = formatOf(text) === "env" ? "\nIf this is a .env file, set the format to .env." : "";
  return { value: readJson(text, "The input", hint), warnings: roundedNumbers(text) };
}

function readAsEnv({ text, expand }: Request): Input {
  const found: Warning[] = [];
  const collect = ({ line, message }: Warning) => found.push({ line, message });
  const value = parse(text, { expand, processEnv: {}, onWarning: collect, onNotice: collect });
  return { value, warnings: found.sort((one, other) => (one.line ?? 0) - (other.line ?? 0)) };
}

/** Says why the function will miss the input or a part of it, where the form is the cause. */
function hintFor(tool: Tool, { text, format, fields }: Request, value: unknown): string | undefined {
  if (formatOf(text) === "json") {
    if (tool.input === "text") return `${tool.name} reads a .env file, and this looks like JSON.`;
    if (format === "env") return "This looks like JSON. If it is, set the format to JSON.";
  }
  if (fields.direction === "encode" && VALUE_CODECS.some((name) => fields[name])) {
    return 'JSON holds no Date to encode. To see dates written, set "direction" to "round trip".';
  }
  const field = tool.selectsByPrefix && fieldsOf(tool).find(({ name }) => name === "prefix");
  const prefix = field && readField(field, fields);
  if (typeof prefix !== "string" || Object.prototype.toString.call(value) !== "[object Object]") return undefined;
  const names = Object.keys(value as object);
  const missed = names.filter((name) => Object.keys(withoutPrefix({ [name]: "" }, prefix)).length === 0);
  if (missed.length === names.length) return `No variable has the prefix ${prefix}. Change or clear "prefix".`;
  if (missed.length === 0) return undefined;
  const more = missed.length > MAX_NAMES ? ` and ${missed.length - MAX_NAMES} more` : "";
  return `The prefix ${prefix} leaves out ${missed.slice(0, MAX_NAMES).join(", ")}${more}.`;
}

/** @throws An error for the reader, if the text cannot be read. */
export function readInput(tool: Tool, request: Request): Input {
  if (request.text.trim() === "") throw new Error("Paste JSON or a .env file, or pick a preset.");
  const { value, warnings } = request.format === "json" ? readAsJson(request) : readAsEnv(request);
  const hint = hintFor(tool, request, value);
  const shown = [...(hint ? [{ message: hint }] : []), ...warnings.slice(0, MAX_WARNINGS)];
  if (warnings.length > MAX_WARNINGS) shown.push({ message: `and ${warnings.length - MAX_WARNINGS} more` });
  return { value, warnings: shown };
}
