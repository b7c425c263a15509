import { apis, overApi } from "./api-types.js";
import { takeTurns } from "./race.js";
import { figure, ratioCell } from "./table.js";

const OURS = "../dist/index.js";

/** The table of how long each API's types take to check. `timeOf` gives the milliseconds for one module. */
export async function checkTimes(timeOf: (code: string) => number | Promise<number>, rounds: number) {
  const rows = [];
  const againstRival = [];
  for (const [name, { imports, types, options, decodeOptions }] of Object.entries(apis)) {
    const all = types();
    const modules = {
      rival: overApi(imports, all, "ts-case-convert", "ObjectToCamel"),
      plain: overApi(imports, all, OURS, "Camelize"),
      withOptions: overApi(imports, all, OURS, "Camelize", options),
      decode: overApi(imports, all, OURS, "DecodeKeys", decodeOptions),
    };
    const times = await takeTurns(modules, rounds, timeOf);
    againstRival.push(times.plain / times.rival);
    rows.push([
      `${name}, ${all.length} types`,
      figure(times.rival / 1000, " s"),
      `${figure(times.plain / 1000, " s")}, ${ratioCell(times, "plain", "rival")}`,
      ratioCell(times, "withOptions", "plain"),
      ratioCell(times, "decode", "plain"),
    ]);
  }
  return { head: ["API", "ts-case-convert", "`Camelize`", "With options", "`DecodeKeys`"], rows, againstRival };
}
