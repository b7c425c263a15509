import {
  deepOmit,
  deepOmitBy,
  deepReplace,
  jsonify,
  renameKeys,
  replace,
  replaceValues,
  selectVariant,
} from "../../dist/index.js";
import { plainCopy } from "../support/converters.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { report, rowsAgainst } from "../support/table.js";

const data = payloads();
const isNull = (value) => value === null;
const isString = (value) => typeof value === "string";
const dates = { keys: { endsWith: "_at" }, stopPaths: ["**.metadata"] };
const zero = () => 0;
const walks = {
  "plain copy": plainCopy,
  "`replace`": (one) => replace(one, isNull, zero),
  "`replace` with `keys` and `stopPaths`": (one) => replace(one, isString, zero, dates),
  "`deepReplace`": (one) => deepReplace(one, "id", zero),
  "`deepOmit`": (one) => deepOmit(one, ["node_id", "url"]),
  "`deepOmit` with a key pattern": (one) => deepOmit(one, { endsWith: "_URL", ignoreCase: true }),
  "`deepOmitBy`": (one) => deepOmitBy(one, isNull),
  "`renameKeys`": (one) => renameKeys(one, { node_id: "key", html_url: "link" }),
  "`replaceValues`": (one) => replaceValues(one, { User: 1, login: "name" }),
  "`selectVariant`": (one) => selectVariant(one, "href", ["href", "self"]),
  "`jsonify`": jsonify,
  "`JSON.parse(JSON.stringify(…))`": (one) => JSON.parse(JSON.stringify(one)),
};
const times = await race(Object.fromEntries(Object.entries(walks).map(([name, walk]) => [name, overEach(data, walk)])));

report(["Function", "Time", "Against the copy"], rowsAgainst("plain copy", times));
