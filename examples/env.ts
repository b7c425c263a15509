// Variables in, typed config out, and back.

import { EnvError, envy, objectify } from "typetwin";

const env = { APP_PORT: "8080", APP_DB_PASSWORD: "007", APP_DB_SSL: "yes", APP_ORIGINS: "a.example,b.example" };
const defaults = { port: 3000, db: { host: "localhost", password: "", ssl: false }, origins: [] };

// { port: number; db: { host: string; password: string; ssl: boolean }; origins: string[] }
const config = objectify({ env, prefix: "APP", defaults });

// { APP_PORT: `${number}`; APP_DB_HOST: string; APP_DB_PASSWORD: string; APP_DB_SSL: "true" | "false"; … }
const variables = envy(config, { prefix: "APP" });

console.log("Variables:", env);
console.log("objectify:", config);
console.log("envy:", variables);

try {
  objectify({ env: { APP_PORT: "eighty", APP_DB_SSL: "maybe" }, prefix: "APP", defaults });
} catch (error) {
  if (!(error instanceof EnvError)) throw error;
  console.log(error.message);
}
