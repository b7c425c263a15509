// Prints how long the first hover and the first completion take, in a new language service. The module on standard
// input has a variable `result`, and ends where a member of it is being typed.

import { join } from "node:path";
import { text } from "node:stream/consumers";
import ts from "typescript";
import { benchFolder } from "./api-types.js";
import { timeOnce } from "./race.js";

const code = await text(process.stdin);
const path = join(benchFolder, "editor.ts").replaceAll("\\", "/");
const readFile = (name: string) => (name === path ? code : ts.sys.readFile(name));
const service = ts.createLanguageService({
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] }),
  getScriptFileNames: () => [path],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
  getCurrentDirectory: () => benchFolder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile,
});

// Parsing and binding are done when the project opens.
service.getProgram().getTypeChecker();

const hover = timeOnce(() => {
  const { displayParts } = service.getQuickInfoAtPosition(path, code.indexOf("result"));
  if (ts.displayPartsToString(displayParts).endsWith(": any")) throw new Error("The hover shows no type");
});
const completion = timeOnce(() => {
  if (!service.getCompletionsAtPosition(path, code.length, {})?.isMemberCompletion) throw new Error("No completions");
});
console.log(JSON.stringify({ hover, completion }));
