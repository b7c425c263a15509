// What other areas may use of `dotenv/`, besides its public exports.

export { decode } from "./bytes/decode.js";
export { readBytes, readUpTo } from "./bytes/read.js";
export { DotenvError } from "./dotenv-error.js";
export { type EnvironmentVariables, variableOf } from "./environment.js";
export { codeOf, withFile } from "./error.js";
export { baseName, type Found, findFiles, kindOf, listFiles, modeOf } from "./load/find.js";
export { log } from "./load/log.js";
export type { LoadOptions, RawOptions } from "./load/options.js";
export { applyReading, type FilesRead, readFiles, readSource } from "./load/read.js";
export { readSearchSettings, type SearchSettings } from "./load/settings.js";
export { noticeOfSkipped } from "./load/skipped.js";
export type { Notify } from "./notice.js";
export { type Definition, readDefinitions, type Source, yieldsToEnvironment } from "./parse/definitions.js";
export { Expander } from "./parse/expander.js";
export { parse } from "./parse/parse.js";
export { resolvePath } from "./path.js";
export { describeAt, type FilePlace } from "./place.js";
export { processState } from "./process-state.js";
export { isName, normalizeLineEnds } from "./syntax/characters.js";
export { scan } from "./syntax/scan.js";
export { guardFor, spell } from "./syntax/spell.js";
export { hasSubstitutions, referencesIn } from "./syntax/template.js";
export type { Warn } from "./warning.js";
export { replaceFile, statRegularFile } from "./write/replace-file.js";
