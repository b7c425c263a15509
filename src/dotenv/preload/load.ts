import { load } from "../index.js";
import { optionsFromArguments } from "./arguments.js";

load(optionsFromArguments(process.argv));
