import { decamelizeKeys } from "fast-case";
import { camelize, snakify } from "../../dist/index.js";
import { plainCopy } from "../support/converters.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { report, rowsAgainst } from "../support/table.js";

// Not parsed again, so the large objects stay hash tables.
const data = camelize(payloads());
const times = await race({
  "plain copy": overEach(data, plainCopy),
  typetwin: overEach(data, snakify),
  "fast-case": overEach(data, decamelizeKeys),
});

report(["Library", "To snake case", "Against typetwin"], rowsAgainst("typetwin", times));
