// The built site in Chromium. Run `tests/runtimes/install` and `npm run docs:build` first.

import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../docs/harness/markdown.js";
import { visit } from "./browser.js";
import { built } from "./serve.js";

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

test("a hover shows the type that the compiler inferred", async () => {
  const { page } = await visit("");
  await page.locator("[data-type]", { hasText: /^issue$/ }).hover();
  const hover = await page.getByRole("tooltip").textContent();

  expect(hover.replace(/\s+/g, " ")).toBe("const issue: { htmlUrl: string; dueAt: Date; }");
});

test("a hover calls a property a property", async () => {
  const { page } = await visit("");
  await page.locator("[data-type]", { hasText: /^html_url$/ }).hover();
  expect(await page.getByRole("tooltip").textContent()).toMatch(/^\(property\) html_url: /);
});

test("a hover shows bold text as bold, and a path's ** as code", async () => {
  const { page } = await visit("");
  const name = page.locator("[data-type]", { hasText: /^issue$/ });
  await name.evaluate(({ dataset }) => {
    dataset.summary = "**It changes `a`**, at `**.b` and `**`: see [the page](page.md). 2 * 3 <b>";
  });
  await name.hover();
  const summary = page.getByRole("tooltip").locator("p");

  expect(await summary.textContent()).toBe("It changes a, at **.b and **: see the page. 2 * 3 <b>");
  expect(await summary.locator("strong").allTextContents()).toEqual(["It changes a"]);
  expect(await summary.locator("code").allTextContents()).toEqual(["a", "**.b", "**"]);
});

test.each([360, 1280])(
  "at %i pixels, code and options wrap, and any other table shows that it scrolls",
  async (width) => {
    const { page, url } = await visit("", { viewport: { width, height: 800 } });
    const paths = readdirSync(built, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".html"));
    // Each page's markup takes the place of the last, which is much quicker than visiting it.
    const blocks = await page.evaluate(
      async (urls) => {
        const found = [];
        for (const url of urls) {
          const markup = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
          for (const image of markup.querySelectorAll("img")) image.remove();
          document.body.replaceChildren(markup.querySelector("#app") ?? "");
          for (const block of document.querySelectorAll("pre, table")) {
            const mayScroll = !block.matches("pre, .options *") && getComputedStyle(block).backgroundImage !== "none";
            found.push({ url, isCutOff: block.scrollWidth > block.clientWidth + 1 && !mayScroll });
          }
        }
        return found;
      },
      paths.map((path) => url + path),
    );

    expect(blocks.length).toBeGreaterThan(paths.length);
    expect(blocks.filter(({ isCutOff }) => isCutOff)).toEqual([]);
  },
);

test.each(["/", "/any/base/"])("under %s, a missing page has a style and a link home", async (base) => {
  const { page, url, errors } = await visit("", { base });
  await page.goto(`${url}reference/no/such-page.html`);
  const link = page.getByRole("link", { name: "home page" });
  await expect.poll(() => link.getAttribute("href"), { timeout: 30_000 }).toBe(url);
  expect(await link.evaluate((one) => getComputedStyle(one).backgroundColor)).toBe("rgb(15, 118, 110)");
  await link.click();
  await page.getByRole("link", { name: "Open the playground" }).waitFor();

  expect(errors.splice(0).filter((error) => !error.includes("status of 404"))).toEqual([]);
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
