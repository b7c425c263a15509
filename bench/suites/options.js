import camelcaseKeys from "camelcase-keys";
import { camelize } from "../../dist/index.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { report, rowsAgainst } from "../support/table.js";

const data = payloads();
const options = { stopPaths: ["repository.license", "pull_request._links"], exclude: ["node_id", "html_url"] };
const theirOptions = { ...options, deep: true };
const times = await race({
  typetwin: overEach(data, (one) => camelize(one, options)),
  "camelcase-keys": overEach(data, (one) => camelcaseKeys(one, theirOptions)),
});

report(["Library", "Time", "Against typetwin"], rowsAgainst("typetwin", times));
