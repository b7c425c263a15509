import camelcaseKeys from "camelcase-keys";
import { camelize, keyCodec } from "../../dist/index.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { report, rowsAgainst } from "../support/table.js";

const data = payloads();
const options = { stopPaths: ["repository.license", "pull_request._links"], exclude: ["node_id", "html_url"] };
const theirOptions = { ...options, deep: true };
const contenders = {
  "`camelize`": overEach(data, camelize),
  "`camelize` with options": overEach(data, (one) => camelize(one, options)),
  "`decode`": overEach(data, keyCodec().decode),
  "`decode` with options": overEach(data, keyCodec(options).decode),
  "camelcase-keys with options": overEach(data, (one) => camelcaseKeys(one, theirOptions)),
};

report(["Call", "Time", "Against `camelize`"], rowsAgainst("`camelize`", await race(contenders, 42)));
