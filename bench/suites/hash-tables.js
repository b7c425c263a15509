import { decamelizeKeys } from "fast-case";
import { snakify } from "../../dist/index.js";
import { plainCopy } from "../support/converters.js";
import { camelPayloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { report, rowsAgainst } from "../support/table.js";

// The plain copy adds keys one by one, so its wide objects are hash tables.
const data = plainCopy(camelPayloads());
const times = await race({
  "plain copy": overEach(data, plainCopy),
  typetwin: overEach(data, snakify),
  "fast-case": overEach(data, decamelizeKeys),
});

report(["Library", "To snake case", "Against typetwin"], rowsAgainst("typetwin", times));
