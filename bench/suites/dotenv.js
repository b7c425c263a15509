import { parseEnv } from "node:util";
import dotenv from "dotenv";
import { parse } from "../../dist/dotenv/index.js";
import { sample } from "../support/dotenv-sample.js";
import { race } from "../support/race.js";
import { figure, report, rowsAgainst } from "../support/table.js";

const times = await race({
  typetwin: () => parse(sample),
  "dotenv, `fast: true`": () => dotenv.parse(sample, { fast: true }),
  dotenv: () => dotenv.parse(sample),
  "Node's `util.parseEnv`": () => parseEnv(sample),
});

const inMicroseconds = (time) => figure(time * 1000, " µs");
report(["Parser", "Time", "Against typetwin"], rowsAgainst("typetwin", times, inMicroseconds));
