import type { LoadOptions } from "../load/options.js";

const OPTION = /^dotenv_config_([a-zA-Z]+)=(.*)$/s;

/** Reads `dotenv_config_<option>=value` arguments. The values stay text, which the loaders convert and check. */
export function optionsFromArguments(args: readonly string[]): LoadOptions {
  return Object.fromEntries(args.map((arg) => OPTION.exec(arg)?.slice(1)).filter((option) => option !== undefined));
}
