import { config } from "../load/config.js";
import { optionsFromArguments } from "../load/options.js";

config(optionsFromArguments(process.argv));
