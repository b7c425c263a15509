// What other areas may use of `dotenv/`, besides its public exports.

export { readUpTo, scanFile } from "./bytes/read.js";
export { copyEnvironment, type EnvironmentVariables, variableOf } from "./environment.js";
export { codeOf, describeAt, type FilePlace, withFile } from "./error.js";
export { type Found, findFiles } from "./load/find.js";
export type { RawOptions } from "./load/options.js";
export { type FilesRead, readFiles } from "./load/read.js";
export { LOAD_OPTIONS, readSearchSettings, type SearchSettings } from "./load/settings.js";
export { peek, summarize } from "./load/skipped.js";
export { referencedNames } from "./parse/definitions.js";
export { resolvePath } from "./path.js";
export { processState } from "./process-state.js";
export { createReport, log } from "./report.js";
export { isName } from "./syntax/characters.js";
export { spellOnOneLine } from "./syntax/spell.js";
export { replaceFile } from "./write/replace-file.js";
