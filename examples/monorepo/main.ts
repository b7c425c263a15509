// Two apps of one monorepo, each with a typed config read from the .env files nearest to it.
// Run it with: npm run build && npx tsx examples/monorepo/main.ts
//
// Both apps pass `processEnv: {}`, since here they share a process. An app on its own leaves that out, and variables
// that are already set then win over the files.

import { apiConfig } from "./apps/api/config.js";
import { workerConfig } from "./apps/worker/config.js";

console.log(JSON.stringify({ api: apiConfig, worker: workerConfig }, null, 2));
