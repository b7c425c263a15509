import { defaultExclude, defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

// The folders that mirror src/. In them, a test that needs the build is named *.built.test.ts.
const PORTABLE = "tests/{data,case,keys,deep,codec,schema,env,objectify}";
const NODE = "tests/{dotenv,config,cli}";

const WHOLE_PACKAGE = "tests/{apps,budgets,docs,examples,package,twins}";

/** Unless they are isolated, files share a worker, and so load the source, the compiler and other libraries once. */
function project(name: string, include: string[], { isolate = false } = {}): TestProjectInlineConfiguration {
  const exclude = name.startsWith("unit") ? ["**/*.built.test.ts"] : [];
  return { extends: true, test: { name, include, exclude: [...defaultExclude, ...exclude], isolate } };
}

export default defineConfig({
  test: {
    projects: [
      // With no build. The tests of the Node entries mock modules and change the process, so they are isolated.
      project("unit", [`${PORTABLE}/**/*.test.ts`]),
      project("unit-node", [`${NODE}/**/*.test.ts`], { isolate: true }),
      project("types", ["tests/types/*.test.ts"]),
      // After `npm run build`.
      project("built", [`${PORTABLE}/**/*.built.test.ts`, `${WHOLE_PACKAGE}/**/*.test.ts`]),
      project("built-node", [`${NODE}/**/*.built.test.ts`], { isolate: true }),
      // After `tests/runtimes/install` too.
      project("runtimes", ["tests/runtimes/*.test.ts"]),
      project("site", ["tests/site/*.test.ts"], { isolate: true }),
    ],
    // Many tests wait for a compiler or a child process. The limit only catches a hang: speed belongs to bench/.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
    coverage: { include: ["src/**/*.ts"], reporter: [["text", { skipFull: true }], "html"] },
  },
});
