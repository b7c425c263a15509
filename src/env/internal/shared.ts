// What other areas may use of `env/`, besides its public exports.

export type { ConfigToVariables } from "./flatten/flatten-type.js";
export { type InferConfig, inferConfig } from "./infer/infer-config.js";
export { type EnvIssue, type EnvIssueCode, type EnvIssueSource, explainIssue, formatIssue } from "./issue.js";
export { constantName, fullPrefix, type NamedValue, toCamelKeys } from "./names.js";
export { aDelimiter, anObject, type EnvyOptions, envyChecks, type FromEnvOptions } from "./options.js";
export { parseJson, parseScalar } from "./parse-text.js";
export { defaultEnv, isPreferred, readVariables, stripPrefix, type Variable, variableText } from "./variables.js";
