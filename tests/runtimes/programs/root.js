// The main uses of the root entry. Nothing here belongs to one runtime, so a browser can load it too.

function errorFrom(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** Takes the library as an argument, as each runtime finds it in its own way. The result must survive JSON. */
export function useRoot(typetwin) {
  const { camelCase, camelize, deepOmit, EnvError, envy, objectify, replace, selectVariant, snakify } = typetwin;

  const instances = [new Date(0), new Map(), new URL("https://example.com"), new Headers(), new Blob([]), new Error()];
  const ring = {};
  ring.next_link = ring;
  const ringCopy = camelize(ring);
  const rows = Array.from({ length: 5000 }, (_, id) => ({ user_id: id }));
  let tooDeep = [];
  for (let level = 0; level < 100_000; level++) tooDeep = [tooDeep];
  const envError = errorFrom(() => objectify({ env: { PORT: "high" }, defaults: { port: 80 } }));

  return {
    strings: ["HTTPServer", "élan_vital", "__typename"].map((text) => camelCase(text)),
    camelized: camelize({ user_id: 7, raw_json: { as_sent: 1 }, items: [{ line_1: 1 }] }, { stopPaths: ["raw_json"] }),
    snakified: snakify(structuredClone({ lineItems: [{ unitPrice: 5 }] })),
    encoded: typetwin.keyCodec().encode({ lineItems: [{ userID: 1 }] }),
    picked: typetwin.pickPaths({ users: [{ id: 1, password: "p" }] }, "users.id"),
    lastRow: camelize(rows).at(-1),
    keepsInstances: camelize(instances).every((item, index) => item === instances[index]),
    keepsCycle: ringCopy.nextLink === ringCopy,
    protoKeys: Object.keys(camelize(JSON.parse('{ "__proto__": { "is_admin": true } }'))),
    tooDeep: /1,?000/.test(errorFrom(() => camelize(tooDeep)).message),
    replaced: replace({ at: [new Date(5)] }, (value) => value instanceof Date, Number),
    omitted: deepOmit({ users: [{ id: 1, password: "p" }] }, "password"),
    selected: selectVariant({ title: { en: "Home", id: "Beranda" } }, "id", ["en", "id"]),
    variables: envy({ db: { port: 5432 }, hosts: ["a", "b"] }, { prefix: "APP" }),
    config: objectify({ prefix: "APP", defaults: { db: { port: 0 } } }),
    envError: envError instanceof EnvError && envError.issues.map((issue) => issue.variable),
  };
}
