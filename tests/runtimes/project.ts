// The project in which each runtime runs the programs, and what they should print.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { manifest } from "../package/entries.js";
import { temporaryFolder } from "../package/support.js";
import { root, writeFiles } from "../support/compilers.js";

/** A project that has installed the package, with the programs beside it. */
export function createProject(name = "project") {
  const project = join(temporaryFolder(), name);
  for (const part of ["package.json", "dist"]) {
    cpSync(join(root, part), join(project, "node_modules/typetwin", part), { recursive: true });
  }
  cpSync(join(import.meta.dirname, "programs"), project, { recursive: true });
  writeFiles(project, {
    "package.json": JSON.stringify({ type: "module", dependencies: { typetwin: manifest.version } }),
    ".env": "HOST=db\nADDRESS=${HOST}:5432\n",
    "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="root-browser.js"></script>',
  });
  return project;
}

export const ROOT_RESULTS = {
  strings: ["httpServer", "élanVital", "__typename"],
  camelized: { userId: 7, rawJson: { as_sent: 1 }, items: [{ line1: 1 }] },
  snakified: { line_items: [{ unit_price: 5 }] },
  encoded: { line_items: [{ userID: 1 }] },
  picked: { users: [{ id: 1 }] },
  lastRow: { userId: 4999 },
  keepsInstances: true,
  keepsCycle: true,
  protoKeys: ["__proto__"],
  tooDeep: true,
  replaced: { at: [5] },
  omitted: { users: [{ id: 1 }] },
  selected: { title: "Beranda" },
  variables: { APP_DB_PORT: "5432", APP_HOSTS: "a,b" },
  config: { db: { port: 6543 } },
  envError: ["PORT"],
};

export const DOTENV_RESULTS = {
  parsed: { HOST: "db", ADDRESS: "${HOST}:5432" },
  loaded: "db",
  saved: { PORT: "81", NOTE: "a # b" },
  roundTrip: { TEXT: 'é "1"\n2' },
};
