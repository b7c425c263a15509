// The site's search in Chromium. Run `tests/runtimes/install` and `npm run docs:build` first.

import { expect, test } from "vitest";
import { visit } from "./browser.js";

/** Opens the search box, and gives a function from a query to the addresses that it finds. */
async function openSearch() {
  const { page, url } = await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  const results = page.locator(".VPLocalSearchBox a.result");
  async function search(query: string): Promise<string[]> {
    await page.getByRole("searchbox").fill("");
    await results.first().waitFor({ state: "detached" });
    await page.getByRole("searchbox").fill(query);
    await results.first().waitFor();
    return (await results.evaluateAll((links) => links.map(({ href }) => href))).map((href) => href.slice(url.length));
  }
  return { page, results, search };
}

/** What is typed, and how the address of the first result starts. */
const NAMES = {
  dotenv: "dotenv.html#env-files",
  ".env": "dotenv.html#env-files",
  install: "getting-started.html#install",
  installation: "getting-started.html#install",
  "getting started": "getting-started.html#getting-started",
  "dotenv-expand": "migrating/dotenv.html#dotenv-expand",
  "migrate from dotenv": "migrating/dotenv.html",
  lodash: "migrating/deep.html",
  "t3-env": "migrating/t3-env.html",
  "camelcase-keys": "migrating/case.html",
  objectify: "reference/values/objectify.html#objectify",
  lossyKeys: "reference/values/lossyKeys.html#lossykeys",
};

test("a name finds its page first", async () => {
  const { page, results, search } = await openSearch();
  for (const [query, start] of Object.entries(NAMES)) {
    const [first] = await search(query);
    expect.soft(first.slice(0, start.length), query).toBe(start);
  }

  await results.first().click();
  await page.getByRole("heading", { level: 1, name: /^lossyKeys/ }).waitFor();
});

/** A task in a reader's words, and the pages that answer it. */
const TASKS = {
  "revive dates": /^(codec|getting-started)\./,
  "drop nulls": /^(codec|deep|getting-started)\./,
  "hide secrets": /^(deep|getting-started)\./,
  "how to install": /#install$/,
  "snake case": /^case\./,
  "convert keys to camel case": /^case\./,
  "removing a key at any depth": /^deep\./,
  "validate environment variables": /^(config|env|schemas)\./,
  "mask passwords in logs": /#redacting|#hide-a-secret|^env-errors\./,
  "how do I load a .env file": /^(config|dotenv)\./,
  "unix timestamp": /^codec\./,
  "dot notation": /^(flatten|paths)\./,
  "docker secrets": /^config\.html#secret-files/,
};

test("a task finds the page that answers it first, and no migration guide in the first three", async () => {
  const { search } = await openSearch();
  for (const [query, answer] of Object.entries(TASKS)) {
    const found = await search(query);
    expect.soft(found[0], query).toMatch(answer);
    expect.soft(found.slice(0, 3).join(), query).not.toContain("migrating/");
  }
});
