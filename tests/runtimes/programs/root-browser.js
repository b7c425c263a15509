import * as typetwin from "./node_modules/typetwin/dist/index.js";
import { useRoot } from "./root.js";

document.body.textContent = JSON.stringify(useRoot(typetwin));
