import { decode } from "../bytes/decode.js";
import { type DotenvNotice, type DotenvWarning, ReportList, settleWarnings, type Warn } from "../report.js";
import { normalizeLineEnds } from "../syntax/characters.js";
import { scan } from "../syntax/scan.js";
import { readDefinitions } from "./definitions.js";
import { valuesOf } from "./expander.js";

/**
 * The options of {@link parse}: expansion, the encoding of bytes, and what to do with warnings and notices.
 *
 * @example
 * ```ts
 * const options: ParseOptions = { expand: true, processEnv: { HOST: "box" } };
 * parse("URL=http://$HOST", options); // => { URL: "http://box" }
 * options satisfies DotenvParseOptions; // dotenv's name for the same type
 * ```
 */
export interface ParseOptions {
  /** Replace `$NAME` and `${NAME}` with their values. Off by default. */
  expand?: boolean | undefined;
  /** The environment that references read, `process.env` by default. It is never changed. */
  processEnv?: Readonly<Record<string, string | undefined>> | undefined;
  /** How to read bytes that have no byte-order mark: a Node name or a `TextDecoder` label. UTF-8 by default. */
  encoding?: string | undefined;
  /** Throw one error that lists the warnings, if there are any. */
  strict?: boolean | undefined;
  /** Called for each warning in line order, unless `strict` is on. `parse` itself prints nothing. */
  onWarning?: ((warning: DotenvWarning) => void) | undefined;
  /** Called for each notice in line order, whether or not `strict` is on. */
  onNotice?: ((notice: DotenvNotice) => void) | undefined;
  /** Ignored. It picks one of dotenv's two parsers, and here there is one. */
  fast?: boolean | undefined;
}

/**
 * Parses the content of a .env file into an object of strings, with the same values as dotenv. It never throws on a
 * string unless `expand` or `strict` is on.
 *
 * @param source - The file's content as a string or as bytes, not its path.
 * @param options - Expansion, the encoding of bytes, and where warnings and notices go.
 * @see {@link stringify} for the reverse, and {@link load} to read files into `process.env`.
 *
 * @example
 * ```ts
 * parse("HOST=box # the server\nGREETING='hello there'"); // => { HOST: "box", GREETING: "hello there" }
 * parse("PASS=tig#er", { strict: true }); // throws: line 1: PASS: a # cuts the value short
 * ```
 */
export function parse(source: string | Uint8Array, options?: ParseOptions): Record<string, string>;
/**
 * Parses the content of a .env file as a `Shape`. As in dotenv, that is a cast: nothing checks it.
 *
 * @param source - The file's content as a string or as bytes, not its path.
 * @param options - Expansion, the encoding of bytes, and where warnings and notices go.
 *
 * @example
 * ```ts
 * const { PORT } = parse<{ PORT: string }>("PORT=80");
 * PORT; // type: string
 * ```
 */
export function parse<Shape extends Record<string, string>>(source: string | Uint8Array, options?: ParseOptions): Shape;
export function parse(source: string | Uint8Array, options: ParseOptions = {}): Record<string, string> {
  const { expand = false, strict, onWarning, onNotice, encoding, processEnv } = options ?? {};
  if (!expand && !strict && !onWarning && !onNotice) return parsePlainly(source, encoding);

  const text = textOf(source, encoding);
  const read = (warn: Warn): Record<string, string> => {
    const definitions = readDefinitions([{ text }], expand, warn, onNotice);
    return valuesOf({ definitions, environment: processEnv ?? process.env, warn }, expand);
  };
  if (strict) {
    const warnings = new ReportList();
    const values = read(warnings.add);
    settleWarnings(warnings, strict);
    return values;
  }
  return expand && onWarning ? readInLineOrder(text, read, onWarning) : read(onWarning ?? (() => {}));
}

/**
 * Expansion finds its warnings last and out of order. The others may be millions, so they are not held back for it, but
 * found again afterwards.
 */
function readInLineOrder<Values>(text: string, read: (warn: Warn) => Values, onWarning: Warn): Values {
  const unset: DotenvWarning[] = [];
  let hasOthers = false;
  const values = read((warning) => {
    if (warning.code === "unset-variable") unset.push(warning);
    else hasOthers = true;
  });
  unset.sort((one, other) => one.line - other.line);

  let next = 0;
  function reportInTurn(other: DotenvWarning): void {
    for (let warning = unset[next]; warning && warning.line < other.line; warning = unset[++next]) onWarning(warning);
    onWarning(other);
  }
  if (hasOthers) readDefinitions([{ text }], true, reportInTurn);
  for (const warning of unset.slice(next)) onWarning(warning);
  return values;
}

function textOf(source: string | Uint8Array, encoding: string | undefined): string {
  if (typeof source === "string") return normalizeLineEnds(source);
  if (ArrayBuffer.isView(source)) return decode(source, encoding).text;
  throw new TypeError(`parse takes a string or a Uint8Array, but got ${source === null ? "null" : typeof source}`);
}

/** With nothing to expand and nobody to warn, there is no need to remember where a value came from. */
export function parsePlainly(source: string | Uint8Array, encoding: string | undefined): Record<string, string> {
  const values: Record<string, string> = {};
  scan(textOf(source, encoding), ({ name, value }) => {
    values[name] = value;
  });
  return values;
}
