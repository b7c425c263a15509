import { join } from "node:path";
import { test } from "vitest";
import { root } from "../support/compilers.js";
import { expectTypeTestsToHold } from "../support/type-tests.js";

test("test-d/ holds against src/, with no build", () =>
  expectTypeTestsToHold("7", {
    typetwin: [join(root, "src/index.ts")],
    "typetwin/*": [join(root, "src/*/index.ts")],
  }));
