import { parseEnv } from "node:util";
import dotenv from "dotenv";
import { parse } from "../../dist/dotenv/index.js";
import { sample } from "../support/dotenv-sample.js";
import { race } from "../support/race.js";
import { asFastAs, fastest, figure, report, rowsAgainst } from "../support/table.js";

const times = await race({
  typetwin: () => parse(sample),
  "dotenv in `fast` mode": () => dotenv.parse(sample, { fast: true }),
  dotenv: () => dotenv.parse(sample),
  "Node's `util.parseEnv`": () => parseEnv(sample),
});

const rival = fastest(times, ["typetwin"]);
const headline = `**\`.env\` parsing:** ${asFastAs(times, "typetwin", rival)} ${rival}, the fastest rival.`;

const inMicroseconds = (time) => figure(time * 1000, " µs");
report(["Parser", "Time", "Against typetwin"], rowsAgainst("typetwin", times, inMicroseconds), { headline });
