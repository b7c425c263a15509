import { load } from "../load/load.js";
import { optionsFromArguments } from "../load/options.js";

load(optionsFromArguments(process.argv));
