import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../runtimes/chromium.js";
import { serveSite } from "./serve.js";

const browser = await launchChromium();
afterAll(() => browser.close());

/**
 * Opens a page of the built site, by default under a base path that the build knew nothing of. The test then fails if
 * the console shows anything, or if a request goes outside the site.
 */
export async function visit(path: string, { base = "/any/base/", ...options } = {}) {
  const site = await serveSite(base);
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  context.setDefaultTimeout(30_000);
  const requests: string[] = [];
  const errors: string[] = [];
  context.on("request", (request) => requests.push(request.url()));
  context.on("console", (message) => errors.push(`${message.text()} ${message.location().url}`));
  context.on("weberror", (error) => errors.push(error.error().message));
  onTestFinished(async () => {
    await context.close();
    site.close();
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  });

  const page = await context.newPage();
  await page.goto(site.url + path);
  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  return { page, requests, errors, url: site.url };
}
