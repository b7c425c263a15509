// Copy gives all of the current result, or is disabled.

import { expect, test } from "vitest";
import { openPlayground } from "./open-playground.js";

async function copy(button) {
  await button.click();
  await button.getByText("Copied").waitFor();
  return button.page().evaluate(() => navigator.clipboard.readText());
}

const nested = (levels: number) => `${'{"a_b":'.repeat(levels)}1${"}".repeat(levels)}`;

test("while the compiler works, the new value can be copied, and the old type cannot", async () => {
  const { input, copyButton, holdBack } = await openPlayground();
  expect(await copy(copyButton("Type"))).toContain("htmlUrl: string");
  await holdBack("type");
  await input.fill("[1]");

  expect(await copyButton("Type").textContent()).toBe("Copy");
  expect(await copy(copyButton("Value"))).toBe("[1]");
  expect(await copyButton("Type").isDisabled()).toBe(true);
});

test("before the first reply, nothing can be copied", async () => {
  const { pick, copyButton, holdBack } = await openPlayground();
  await holdBack("value", "type");
  await pick("snakify");
  for (const name of ["Call", "Value", "Type"]) expect(await copyButton(name).isDisabled(), name).toBe(true);
});

test("an error cannot be copied", async () => {
  const { page, input, preset, settled, outputs, copyButton } = await openPlayground();
  await input.fill("{");
  await settled();
  for (const name of ["Call", "Value", "Type"]) expect(await copyButton(name).isDisabled(), name).toBe(true);

  await preset("Convert keys");
  await page.getByLabel("depth").fill('"all"');
  expect(await outputs()).toEqual({ value: expect.stringMatching(/^TypeError/), type: expect.stringMatching(/^TS\d/) });
  for (const name of ["Value", "Type"]) expect(await copyButton(name).isDisabled(), name).toBe(true);
});

test("a type that the compiler prints only in part cannot be copied", async () => {
  const { page, input, settled, copyButton } = await openPlayground();
  await input.fill(nested(8));
  expect((await copy(copyButton("Type"))).replace(/[\s;]/g, "")).toBe(`${"{aB:".repeat(8)}number${"}".repeat(8)}`);

  await input.fill(nested(14));
  await settled();
  expect(await copyButton("Type").isDisabled()).toBe(true);
  expect(await page.getByRole("region", { name: "Type" }).getByRole("status").textContent()).toContain("too deep");

  await input.fill('["/*elided*/ any …"]');
  await page.getByLabel("as const").check();
  expect(await copy(copyButton("Type"))).toBe('readonly ["/*elided*/ any …"]');
});

test("a value that is too long to show is copied whole", async () => {
  const { page, input, copyButton } = await openPlayground();
  const items = Array.from({ length: 9000 }, (_, index) => `n${index + 10_000}`);
  await input.fill(JSON.stringify([[items]]));

  expect(JSON.parse(await copy(copyButton("Value")))).toEqual([[items]]);
  expect(await page.getByRole("region", { name: "Value" }).getByRole("status").textContent()).toContain("not shown");
});
