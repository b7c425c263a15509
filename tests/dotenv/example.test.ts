import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "./support.js";

test("the monorepo example gives each app its own config", () => {
  const args = ["--import", "tsx", "examples/monorepo/main.ts"];
  expect(JSON.parse(execFileSync(process.execPath, args, { cwd: PACKAGE_ROOT, encoding: "utf8" }))).toEqual({
    api: {
      port: 8080,
      origins: ["https://example.com", "https://admin.example.com"],
      logLevel: "info",
      db: { url: "postgres://db.example.com:5432/shop" },
    },
    worker: { concurrency: 4, logLevel: "debug", db: { url: "postgres://replica.example.com:5432/shop" } },
  });
});
