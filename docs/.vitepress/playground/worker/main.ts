import { MAX_LENGTH, type Output, type Reply, type Request } from "../messages.js";
import { toolNamed } from "../tools.js";
import { createCall } from "./call.js";
import { typeOfLastExpression, version } from "./compiler.js";
import { readInput } from "./input.js";
import { toLiteral } from "./literal.js";

const reply = (message: Reply) => postMessage(message);

/** What a step gives or throws, cut to a length that the page can show at once. */
function attempt(step: () => Output): Output {
  let output: Output;
  try {
    output = step();
  } catch (error) {
    output = { text: String(error), failed: true };
  }
  const excess = output.text.length - MAX_LENGTH;
  return excess > 0
    ? { ...output, text: `${output.text.slice(0, MAX_LENGTH)}\n… and ${excess} more characters` }
    : output;
}

function answer(request: Request): void {
  const tool = toolNamed(request.tool);
  const { value, warnings } = readInput(request);
  const input = tool.input === "text" ? request.text : value;
  const call = createCall(tool, request);
  // This is written first, as `mergeEnv` changes its input.
  const program = `import { ${tool.name} } from "${tool.entry ?? "typetwin"}";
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

reply({ kind: "ready", version });
