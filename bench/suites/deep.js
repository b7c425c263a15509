import { deepOmit, deepReplace, replace, replaceValues, selectVariant } from "../../dist/index.js";
import { plainCopy } from "../support/converters.js";
import { payloads } from "../support/inputs.js";
import { overEach, race } from "../support/race.js";
import { report, rowsAgainst } from "../support/table.js";

const data = payloads();
const isNull = (value) => value === null;
const zero = () => 0;
const walks = {
  "plain copy": plainCopy,
  "`replace`": (one) => replace(one, isNull, zero),
  "`deepReplace`": (one) => deepReplace(one, "id", zero),
  "`deepOmit`": (one) => deepOmit(one, ["node_id", "url"]),
  "`replaceValues`": (one) => replaceValues(one, { User: 1, login: "name" }),
  "`selectVariant`": (one) => selectVariant(one, "href", ["href", "self"]),
};
const times = await race(Object.fromEntries(Object.entries(walks).map(([name, walk]) => [name, overEach(data, walk)])));

report(["Function", "Time", "Against the copy"], rowsAgainst("plain copy", times));
