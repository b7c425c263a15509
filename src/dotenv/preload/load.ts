import { load } from "../load/load.js";
import { optionsFromArguments } from "./arguments.js";

load(optionsFromArguments(process.argv));
