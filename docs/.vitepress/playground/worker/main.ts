import * as twins from "typetwin";
import { loadConfig } from "typetwin/config";
import { parse, stringify } from "typetwin/dotenv";
import type { Output, Reply, Request } from "../messages.js";
import { functionsWithoutForm, toolNamed, VALUE_CODECS } from "../tools.js";
import { createCall, type Library } from "./call.js";
import { typeOfLastExpression, version } from "./compiler.js";
import { readInput } from "./input.js";
import { toLiteral } from "./literal.js";

const library = { ...twins, loadConfig, parse, stringify } as unknown as Library;

const reply = (message: Reply) => postMessage(message);

/** What a step gives or throws. */
function attempt(step: () => Output): Output {
  try {
    return step();
  } catch (error) {
    return { text: String(error), failed: true };
  }
}

function answer(request: Request): void {
  const tool = toolNamed(request.tool);
  const { value, warnings } = readInput(tool, request);
  const input = tool.input === "text" ? request.text : value;
  const call = createCall(tool, request, library);
  // This is written first, as `mergeEnv` changes its input.
  const program = `import { ${tool.name} } from "${tool.entry ?? "typetwin"}";
import { ${VALUE_CODECS.join(", ")} } from "typetwin";
const input = ${toLiteral(input)}${request.literal && input && typeof input === "object" ? " as const" : ""};
${call.code};`;

  const result = attempt(() => ({ text: toLiteral(call.run(input), { multiline: true }) }));
  reply({ kind: "value", call: call.code, value: result, warnings });
  reply({ kind: "type", type: attempt(() => typeOfLastExpression(program)) });
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    answer(data);
  } catch (error) {
    reply({ kind: "invalid", problem: (error as Error).message });
  }
});

reply({ kind: "ready", version, otherFunctions: functionsWithoutForm(library) });
