import { expect } from "vitest";
import { visit } from "./browser.js";

/** The playground with the result of `camelize` shown, and the steps that tests take in it. */
export async function openPlayground(options = {}) {
  const visited = await visit("playground.html", options);
  const { page } = visited;
  const input = page.getByRole("textbox", { name: "Input" });
  const settled = () => page.locator('[aria-label="Type"][aria-busy="false"]').waitFor();
  const textOf = async (name: string) =>
    (await page.locator(`[aria-label="${name}"] pre`).textContent()).replace(/\s+/g, " ");
  await settled();
  await page.getByRole("button", { name: "Convert keys" }).click();
  await settled();
  expect(await textOf("Type")).toContain("htmlUrl");
  return {
    ...visited,
    input,
    settled,
    preset: (name: string) => page.getByRole("button", { name }).click(),
    pick: (name: string) => page.getByLabel("Function").selectOption(name),
    problem: () => settled().then(() => page.getByRole("alert").textContent()),
    warnings: () =>
      settled().then(() => page.getByRole("list", { name: "Warnings" }).getByRole("button").allTextContents()),
    copyButton: (name: string) => page.getByRole("region", { name }).getByRole("button"),
    /** Keeps the worker's replies of some kinds from the page, as a slow compiler would. */
    holdBack: (...kinds: string[]) =>
      page.workers()[0].evaluate((held) => {
        const post = postMessage.bind(globalThis);
        globalThis.postMessage = (reply) => held.includes(reply.kind) || post(reply);
      }, kinds),
    async outputs() {
      await settled();
      return { value: await textOf("Value"), type: await textOf("Type") };
    },
  };
}
