// The built site in Chromium. Run `tests/runtimes/install` and `npm run docs:build` first.

import { expect, test } from "vitest";
import { read } from "../docs/harness/markdown.js";
import { visit } from "./browser.js";

const heading = (page, name: RegExp) => page.getByRole("heading", { level: 1, name }).waitFor();

test.each(["/", "/any/base/"])(
  "under %s, the menus lead from page to page, and the compiler is not loaded",
  async (base) => {
    const { page, requests, url } = await visit("reference/values/camelize.html", { base });
    await page.getByRole("link", { name: "Camelize", exact: true }).last().click();
    await heading(page, /^Camelize/);
    await page.getByRole("link", { name: "Guide", exact: true }).click();
    await page.getByRole("link", { name: "Change the case of keys" }).click();
    await page.waitForURL(`${url}case.html`);
    await page.getByRole("link", { name: "typetwin", exact: true }).first().click();
    await page.getByRole("link", { name: "Open the playground" }).waitFor();

    expect(page.url()).toBe(url);
    expect(requests.filter((request) => request.endsWith(".html"))).toHaveLength(1);
    expect(requests.filter((request) => request.includes("worker"))).toEqual([]);
  },
);

test("search finds an export", async () => {
  const { page, url } = await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("lossyKeys");
  await page.locator('.VPLocalSearchBox a[href$="values/lossyKeys.html#lossykeys"]').click();
  await heading(page, /^lossyKeys/);

  expect(page.url()).toBe(`${url}reference/values/lossyKeys.html#lossykeys`);
});

test("a hover shows the type that the compiler inferred", async () => {
  const { page } = await visit("");
  await page.locator("[data-type]", { hasText: /^issue$/ }).hover();
  const hover = await page.getByRole("tooltip").textContent();

  expect(hover.replace(/\s+/g, " ")).toBe("const issue: { htmlUrl: string; user: { siteAdmin: boolean; }; }");
});

test("the copy button gives a recipe exactly, without its hovers", async () => {
  const { page } = await visit("recipes/camelize.html");
  const block = page.locator("#recipe ~ .language-ts").first();
  await block.locator("[data-type]").first().hover();
  await page.getByRole("tooltip").waitFor();
  await block.locator("button.copy").click();
  await block.locator("button.copied").waitFor();

  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(read("docs/recipes/camelize.ts").trimEnd());
});

test("dark mode follows the system, and can be switched off", async () => {
  const { page } = await visit("", { colorScheme: "dark" });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(27, 27, 31)");
  await page.getByRole("switch").first().click();
  await expect.poll(background).toBe("rgb(255, 255, 255)");
});

test.each([1280, 1440, 1500, 1920])("at %i pixels, the sidebar holds its links", async (width) => {
  const { page } = await visit("case.html", { viewport: { width, height: 800 } });
  expect(await page.locator(".VPSidebar").evaluate((bar) => bar.scrollWidth - bar.clientWidth)).toBe(0);
  expect((await page.locator(".VPSidebar").boundingBox()).width).toBeGreaterThanOrEqual(272);
});

test.each(["", "playground.html", "env.html", "reference/"])("/%s fits a phone", async (path) => {
  const { page } = await visit(path, { viewport: { width: 360, height: 740 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
