import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { defaultExclude, defineConfig } from "vitest/config";

const UNIT_TEST = /^tests\/(data|case|keys|deep|env|dotenv|config|cli)\/.*\.test\.ts$/;

/** The ways in which a test reaches the built package: by its name, a compiler, a project that has it, or its bin. */
const USES_BUILD = /^import .* from "typetwin|support\/compilers|\bcreateProject\b|\bBIN\b|\btypetwin\(/m;

/** The tests of each area that run on `src/` alone. */
function unitTests(): string[] {
  const root = import.meta.dirname;
  return readdirSync(join(root, "tests"), { recursive: true, encoding: "utf8" })
    .map((path) => `tests/${path.replaceAll(sep, "/")}`)
    .filter((file) => UNIT_TEST.test(file) && !USES_BUILD.test(readFileSync(join(root, file), "utf8")));
}

function filesFor(mode: string): { include: string[]; exclude?: string[] } {
  if (mode === "quick") return { include: unitTests() };
  if (mode === "runtimes") return { include: ["tests/runtimes/*.test.ts"] };
  return { include: ["tests/**/*.test.ts"], exclude: [...defaultExclude, "tests/runtimes/**"] };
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
