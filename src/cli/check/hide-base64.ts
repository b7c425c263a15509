import type { Definition } from "../../dotenv/shared.js";
import type { CheckFinding } from "./finding.js";

/** Letters of both cases and digits, then padding. */
const BASE64_END = /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d]+={1,2}$/;
const BASE64_BLOCK = 4;

/**
 * In a key that was pasted without quotes, the last line ends in `=` and so reads as an entry. Its "name" is part of a
 * secret, and is left out of the finding.
 */
export function hideBase64(finding: CheckFinding, definitions: ReadonlyMap<string, Definition>): CheckFinding {
  const { variable, ...rest } = finding;
  const entry = variable === undefined ? undefined : definitions.get(variable);
  if (entry === undefined || (finding.code !== "unused" && finding.code !== "not-in-example")) return finding;

  const line = `${entry.variable}=${entry.value}`;
  if (line.length % BASE64_BLOCK !== 0 || !BASE64_END.test(line)) return finding;
  const reason = finding.message.slice(`${entry.variable}: `.length);
  return { ...rest, message: `${reason}; it looks like the end of a Base64 value, which needs quotes around it` };
}
