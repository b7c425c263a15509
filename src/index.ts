export { type CamelCase, camelCase } from "./case/camel-case.js";
export { type ConstantCase, constantCase } from "./case/constant-case.js";
export { type KebabCase, kebabCase } from "./case/kebab-case.js";
export type { WordOptions } from "./case/options.js";
export { type PascalCase, pascalCase } from "./case/pascal-case.js";
export { type SnakeCase, snakeCase } from "./case/snake-case.js";
export { type Words, words } from "./case/words.js";
export type { OpaqueTypes } from "./data/plain.js";
export * from "./env/index.js";
