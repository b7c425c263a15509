// What other areas may use of `config/`, besides its public exports.

export { checkLoadConfigOptions, type LoadConfigOptions } from "./options.js";
export { SECRET_SUFFIX } from "./secret-files.js";
export { validateVariables } from "./validate-variables.js";
export { environmentOf, fileSettings, joinFiles, type SourcedVariables } from "./variables.js";
