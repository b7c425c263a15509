import type { KeyCodec } from "typetwin";
import type { Request } from "../messages.js";
import { CALLBACKS, type Tool, VALUE_CODECS } from "../tools.js";
import { readField } from "./fields.js";
import { Code, toLiteral } from "./literal.js";

/** The form decides the arguments, so the compiler checks them when the page runs, and not here. */
export type Library = Record<string, (...args: unknown[]) => unknown>;

/** One call, as code that reads `input` and as a function that makes it. */
interface Call {
  code: string;
  run(input: unknown): unknown;
}

/** Gives the code or the value of a callback or an export. It gets names from the playground's own lists only. */
type Resolve = (name: string) => unknown;

/** The option `values` of a codec: an entry for each `ValueCodec` whose field has keys. */
function valuesOf({ fields }: Request, resolve: Resolve): unknown[] {
  return VALUE_CODECS.flatMap((name) => {
    const keys = readField({ name, kind: "list" }, fields) as unknown[] | undefined;
    return keys ? { keys: keys.length === 1 ? keys[0] : keys, as: resolve(name) } : [];
  });
}

function optionsOf(tool: Tool, request: Request, input: unknown, resolve: Resolve): Record<string, unknown> {
  const entered = (tool.options ?? []).map((field) => [field.name, readField(field, request.fields)]);
  const values = valuesOf(request, resolve);
  return {
    ...(values.length > 0 && { values }),
    ...(tool.input === "env" && { env: input }),
    // A page has no files and no environment.
    ...(tool.name === "loadConfig" && { files: false }),
    ...(tool.input === "text" && request.expand && { expand: true, processEnv: {} }),
    ...Object.fromEntries(entered.filter(([, value]) => value !== undefined)),
  };
}

/** The code and the call both get their arguments from here, so they cannot differ. */
function argumentsOf(tool: Tool, request: Request, input: unknown, resolve: Resolve): unknown[] {
  const options = optionsOf(tool, request, input, resolve);
  const last = Object.keys(options).length > 0 ? [options] : [];
  if (tool.input === "env" || tool.input === "codec") return last;
  const parameters = (tool.parameters ?? []).flatMap((field) => {
    const value = readField(field, request.fields);
    if (field.kind === "arguments") return value ?? [];
    if (value === undefined) throw new Error(`Fill in "${field.name}".`);
    return [field.kind === "callback" ? resolve(String(value)) : value];
  });
  return [input, ...parameters, ...last];
}

/** @throws An error for the reader, if a field is blank or cannot be read. */
export function createCall(tool: Tool, request: Request, library: Library): Call {
  const written = argumentsOf(tool, request, new Code("input"), (code) => new Code(code));
  const code = `${tool.name}(${written.map((value) => toLiteral(value)).join(", ")})`;
  const run = (input: unknown) =>
    library[tool.name]?.(...argumentsOf(tool, request, input, (name) => CALLBACKS[name] ?? library[name]));
  if (tool.input !== "codec") return { code, run };

  const { direction } = request.fields;
  if (direction === "round trip") {
    return {
      code: `const api = ${code}; api.encode(api.decode(input))`,
      run(input) {
        const api = run(input) as KeyCodec;
        return api.encode(api.decode(input));
      },
    };
  }
  const method = direction === "encode" ? "encode" : "decode";
  return { code: `${code}.${method}(input)`, run: (input) => (run(input) as KeyCodec)[method](input) };
}
