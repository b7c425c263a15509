export { type LoadConfig, loadConfig } from "./load-config.js";
export type { LoadConfigOptions } from "./options.js";
