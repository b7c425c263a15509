// Writes the README's picture of the playground. Run `tests/runtimes/install` and `npm run docs:build` first, then
// `npx tsx scripts/screenshot.js`.

import { join } from "node:path";
import { launchChromium } from "../tests/runtimes/chromium.ts";
import { serveSite } from "../tests/site/serve.ts";
import { root } from "../tests/support/compilers.ts";

const site = await serveSite();
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1240, height: 880 }, deviceScaleFactor: 1.5 });
  await page.goto(`${site.url}playground.html`);
  await page.locator('[aria-label="Type"][aria-busy="false"]').waitFor();
  await page.screenshot({ path: join(root, "docs/playground.png"), animations: "disabled" });
} finally {
  await browser.close();
  site.close();
}
