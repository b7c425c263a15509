// What other areas may use of `config/`, besides its public exports.

export { reportLostNames, SECRET_SUFFIX } from "./names.js";
export { checkLoadConfigOptions, type LoadConfigOptions } from "./options.js";
export { validateVariables } from "./validate-variables.js";
export { environmentOf, fileSettings, joinFiles, type SourcedVariables } from "./variables.js";
