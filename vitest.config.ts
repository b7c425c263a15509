import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { defaultExclude, defineConfig } from "vitest/config";

const UNIT_TEST = /^tests\/(data|case|keys|deep|schema|env|objectify|dotenv|config|cli)\/.*\.test\.ts$/;

/** The ways in which a test reaches the built package. CI runs the unit tests with no `dist/`, so none can be missed. */
const BUILD_USES = [
  /^import .* from "typetwin/m,
  /\bdist\//,
  /support\/compilers/, // A compiler reads the built declarations.
  /\b(createProject|runUnprivileged|typetwin)\(|\bBIN\b/, // These helpers run the build in a child process.
];

function usesBuild(path: string): boolean {
  const code = readFileSync(path, "utf8");
  return BUILD_USES.some((use) => use.test(code));
}

/** The tests of each area that run on `src/` alone. */
function unitTests(): string[] {
  const root = import.meta.dirname;
  return readdirSync(join(root, "tests"), { recursive: true, encoding: "utf8" })
    .map((path) => `tests/${path.replaceAll(sep, "/")}`)
    .filter((file) => UNIT_TEST.test(file) && !usesBuild(join(root, file)));
}

function filesFor(mode: string): { include: string[]; exclude?: string[] } {
  if (mode === "quick") return { include: unitTests() };
  if (mode === "runtimes") return { include: ["tests/runtimes/*.test.ts"] };
  if (mode === "site") return { include: ["tests/site/*.test.ts"] };
  return { include: ["tests/**/*.test.ts"], exclude: [...defaultExclude, "tests/runtimes/**", "tests/site/**"] };
}

export default defineConfig(({ mode }) => ({
  test: {
    ...filesFor(mode),
    // Many tests wait for a compiler or a child process. The limit only catches a hang: speed belongs to bench/.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
    coverage: { include: ["src/**/*.ts"], reporter: [["text", { skipFull: true }], "html"] },
  },
}));
