// What other areas may use of `dotenv/`, besides its public exports.

export { decode } from "./bytes/decode.js";
export { readBytes, readUpTo } from "./bytes/read.js";
export { type Definition, readDefinitions, type Source, yieldsToEnvironment } from "./definitions.js";
export { DotenvError } from "./dotenv-error.js";
export { type EnvironmentVariables, variableOf } from "./environment.js";
export { codeOf, withFile } from "./error.js";
export { Expander } from "./expand/expander.js";
export { hasSubstitutions, referencesIn } from "./expand/template.js";
export { baseName, type Found, findFiles, kindOf, listFiles, modeOf } from "./load/find.js";
export { log } from "./load/log.js";
export type { LoadOptions, RawOptions } from "./load/options.js";
export { applyReading, type FilesRead, readFiles, readSource } from "./load/read.js";
export { readSearchSettings, type SearchSettings } from "./load/settings.js";
export { noticeOfSkipped } from "./load/skipped.js";
export type { Notify } from "./notice.js";
export { parse } from "./parse.js";
export { resolvePath } from "./path.js";
export { describeAt, type FilePlace } from "./place.js";
export { processState } from "./process-state.js";
export { isName, normalizeLineEnds } from "./syntax/characters.js";
export { scan } from "./syntax/scan.js";
export type { Warn } from "./warning.js";
export { replaceFile, statRegularFile } from "./write/replace-file.js";
export { guardFor, spell } from "./write/spell.js";
