import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder that lasts for one test file. It lies outside the checkout, so that nothing resolves to ours by chance. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "typetwin-package-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
