import { config } from "../load/config.js";
import { optionsFromArguments } from "./arguments.js";

config(optionsFromArguments(process.argv));
