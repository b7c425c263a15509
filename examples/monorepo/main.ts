// Two apps of one monorepo, each with a typed config read from its own .env file and the repository's.
// Run it with: npm run build && npx tsx examples/monorepo/main.ts
//
// They can share a process, since loadConfig leaves process.env alone unless it is asked to populate it.

import { loadConfig } from "typetwin/config";
import api from "./apps/api/config.js";
import worker from "./apps/worker/config.js";

console.log(JSON.stringify({ api: loadConfig(api), worker: loadConfig(worker) }, null, 2));
