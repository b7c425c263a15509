import * as typetwin from "typetwin";
import { useRoot } from "./root.js";

console.log(JSON.stringify(useRoot(typetwin)));
