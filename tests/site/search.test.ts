// The site's search in Chromium. Run `tests/runtimes/install` and `npm run docs:build` first.

import { expect, test } from "vitest";
import { visit } from "./browser.js";

/** What is typed, and how the address of the first result starts. */
const FIRST_RESULTS = {
  dotenv: "dotenv.html#env-files",
  ".env": "dotenv.html#env-files",
  install: "introduction.html#install",
  installation: "introduction.html#install",
  "getting started": "introduction.html#install",
  "dotenv-expand": "migrating/dotenv.html#dotenv-expand",
  lodash: "migrating/deep.html",
  "t3-env": "migrating/t3-env.html",
  "camelcase-keys": "migrating/case.html",
  objectify: "reference/values/objectify.html#objectify",
  lossyKeys: "reference/values/lossyKeys.html#lossykeys",
};

test("the first result is the page that was meant", async () => {
  const { page, url } = await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  const results = page.locator(".VPLocalSearchBox a.result");
  for (const [query, start] of Object.entries(FIRST_RESULTS)) {
    await page.getByRole("searchbox").fill("");
    await results.first().waitFor({ state: "detached" });
    await page.getByRole("searchbox").fill(query);
    const first = await results.first().evaluate((link) => link.href);
    expect.soft(first.slice(0, url.length + start.length), query).toBe(url + start);
  }

  await results.first().click();
  await page.getByRole("heading", { level: 1, name: /^lossyKeys/ }).waitFor();
});
