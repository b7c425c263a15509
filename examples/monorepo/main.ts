// Two apps of one monorepo, each with a typed config read from the .env files nearest to it.
// Run it with: npm run build && npx tsx examples/monorepo/main.ts
//
// They can share a process, since loadConfig never changes process.env.

import { loadConfig } from "typetwin/config";
import api from "./apps/api/config.js";
import worker from "./apps/worker/config.js";

console.log(JSON.stringify({ api: loadConfig(api), worker: loadConfig(worker) }, null, 2));
