// People take secrets out with these functions. No walk enters an instance, so what is asked for there is an error.

import { type Path, showPath } from "../../data/path.js";

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function cannotReach(path: Readonly<Path>): TypeError {
  return new TypeError(`Cannot reach ${showPath(path)}: it is in an instance. Make that a plain object first`);
}
