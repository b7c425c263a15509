import { config } from "../index.js";
import { optionsFromArguments } from "./arguments.js";

config(optionsFromArguments(process.argv));
