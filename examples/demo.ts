console.log("== Keys: GitHub's webhook payloads ==\n");
await import("./github.js");

console.log("\n== Environment variables to config, and back ==\n");
await import("./env.js");

console.log("\n== From .env files to a checked config ==\n");
await import("./load-config.js");

export {};
