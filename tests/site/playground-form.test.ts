// What the playground does with the reader's own input and options.

import { expect, test } from "vitest";
import { sampleForm, withoutSampleOptions, withText, withTool } from "../../docs/.vitepress/playground/form.js";
import { tools } from "../../docs/.vitepress/playground/tools.js";
import { readField } from "../../docs/.vitepress/playground/worker/fields.js";
import { roundedNumbers } from "../../docs/.vitepress/playground/worker/json.js";
import { openPlayground } from "./open-playground.js";

test("each input that a preset replaced can be brought back, with its options", async () => {
  const { page, input, preset, outputs } = await openPlayground();
  await input.fill('{ "a_b": 1, "c_d": 2 }');
  await page.getByLabel("exclude").fill("a_b");
  await preset("Infer a config");
  await input.fill("APP_PORT=1");
  await preset("Drop secrets");
  await preset("Flatten");

  await preset("Back to your input");
  expect(await input.inputValue()).toBe("APP_PORT=1");
  await preset("Back to your input");
  expect((await outputs()).value).toBe("{ a_b: 1, cD: 2 }");
  await preset("Back to your input");
  expect(await input.inputValue()).toBe("APP_PORT=1");
});

test("another function keeps the options that both take, on a sample and on the reader's input", async () => {
  const { page, input, pick, outputs } = await openPlayground();
  await page.getByLabel("exclude").fill("hostName");
  await pick("snakify");
  expect((await outputs()).value).toContain('hostName: "localhost", pool_size: 10');

  await input.fill('{ "hostName": 1, "poolSize": 2 }');
  await pick("kebabify");
  expect((await outputs()).value).toBe('{ hostName: 1, "pool-size": 2 }');
});

test("a sample's prefix goes with its text, even if a pasted variable has that prefix", async () => {
  const { page, input, pick, outputs } = await openPlayground();
  await pick("objectify");
  await input.fill("PORT=80\nAPP_NAME=shop\nDEBUG=true");
  expect((await outputs()).value).toBe('{ port: 80, appName: "shop", debug: true }');
  expect(await page.getByLabel("prefix", { exact: true }).inputValue()).toBe("");
});

test("an edit of a sample keeps its options, names them and says what the prefix leaves out", async () => {
  const { page, input, pick, outputs, warnings } = await openPlayground();
  await pick("objectify");
  await input.fill(`${await input.inputValue()}REGION=eu`);
  expect((await outputs()).value).not.toContain("region");
  expect(await warnings()).toEqual(["The prefix APP leaves out EDITOR, REGION."]);

  await page.getByText("Your text is read with the sample's prefix.").getByRole("button", { name: "Clear" }).click();
  expect((await outputs()).value).toContain('region: "eu"');
});

test("another function takes the reader's text with nothing from a sample", async () => {
  const { input, pick, preset, problem, outputs } = await openPlayground();
  await preset("Checked config");
  await input.fill(`${await input.inputValue()}REGION=eu`);
  await pick("objectify");
  expect((await outputs()).value).toContain('region: "eu"');

  await preset("Drop secrets");
  await input.fill('{ "name": "Ada", "token": "t", "paid_at": "1970" }');
  await pick("replace");
  expect(await problem()).toBe('Fill in "guard".');
  await preset("Use the sample's guard, replacer, keys and stopPaths");
  expect((await outputs()).value).toBe('{ name: "Ada", token: "t", paid_at: new Date("1970-01-01T00:00:00.000Z") }');
});

test("from any function to any other, the reader's text gets a blank form", () => {
  const blank = (name: string) => withoutSampleOptions(sampleForm(name)).fields;
  for (const from of tools) {
    const pasted = withText(sampleForm(from.name), "APP_A=1\nB=2");
    const edited = withText(sampleForm(from.name), `${from.sample.text} `);
    expect(pasted.fields).toEqual(blank(from.name));
    for (const { name } of tools) expect(withTool(edited, name).fields).toEqual(blank(name));
  }
  expect(blank("replace")).toEqual({ guard: "", replacer: "", keys: "", stopPaths: "" });
});

test("the input and its options are still there after a visit to the manual, and only in memory", async () => {
  const { page, input, outputs } = await openPlayground();
  await input.fill('{ "a_b": "s3cret", "c_d": 2 }');
  await page.getByLabel("exclude").fill("a_b");
  await page.getByRole("link", { name: "Recipes", exact: true }).click();
  await page.getByRole("heading", { level: 1, name: /^Recipes/ }).waitFor();
  await page.goBack();
  expect((await outputs()).value).toBe('{ a_b: "s3cret", cD: 2 }');

  await page.reload();
  expect((await outputs()).value).toContain("htmlUrl");
});

test("a sample's prefix and format give way to the reader's input", async () => {
  const { input, preset, outputs } = await openPlayground();
  await preset("Infer a config");
  await input.fill("PORT=80");
  expect((await outputs()).value).toBe("{ port: 80 }");
  await input.fill('{ "PORT": "81" }');
  expect((await outputs()).value).toBe("{ port: 81 }");

  await preset("Convert keys");
  await input.fill("LOG_LEVEL=info");
  expect((await outputs()).value).toBe('{ logLevel: "info" }');
});

test("a prefix, format or function that hides the input is pointed out", async () => {
  const { page, input, preset, warnings } = await openPlayground();
  await preset("Infer a config");
  await page.getByLabel("prefix", { exact: true }).fill("WEB");
  await input.fill("PORT=80");
  expect(await warnings()).toEqual(['No variable has the prefix WEB. Change or clear "prefix".']);

  await preset("Convert keys");
  await page.getByLabel("Format").selectOption("env");
  expect((await warnings())[0]).toContain("set the format to JSON");

  await preset(".env mistakes");
  await input.fill('{ "a": 1 }');
  expect(await warnings()).toEqual(["parse reads a .env file, and this looks like JSON."]);
});

test("a byte-order mark and quotes are taken, and a rounded id is pointed out", async () => {
  const { page, input, outputs, warnings } = await openPlayground();
  await input.fill('\uFEFF{ "a_b": 1,\n"user_id": 1234567890123456789 }');
  await page.getByLabel("exclude").fill('"a_b"');
  expect((await outputs()).value).toBe("{ a_b: 1, userId: 1234567890123456800 }");
  expect(await warnings()).toEqual([
    expect.stringContaining("line 2: JSON.parse rounded 1234567890123456789 to 1234567890123456800"),
  ]);

  await input.fill("\uFEFFLOG_LEVEL=info");
  expect((await outputs()).value).toBe('{ logLevel: "info" }');
});

test.each([
  ["[9007199254740993, -9007199254740993, 0.12345678901234567890, 1e999, 1e-999]", 5],
  ['[9007199254740991, 1.50, 100, 1E3, 1e21, 0.0000001, -0, 0.0, "9007199254740993", "\\"9007199254740993"]', 0],
])("%s has %i rounded numbers", (json, count) => {
  expect(roundedNumbers(json)).toHaveLength(count);
});

const read = (kind, text: string) => readField({ name: "field", kind }, { field: text });

test.each([
  ["list", "a, b c ,", ["a", "b c"]],
  ["list", `"a", 'b', \`c\`, “d”, ‘e’`, ["a", "b", "c", "d", "e"]],
  ["list", '["a,b", "c"]', ["a,b", "c"]],
  ["list", String.raw`"\"a\"", 'it\'s "b"', it's`, ['"a"', `it's "b"`, "it's"]],
  ["list", "items[*].id, **.token", ["items[*].id", "**.token"]],
  ["list", `id, { endsWith: '}', ignoreCase: true }`, ["id", { endsWith: "}", ignoreCase: true }]],
  ["string", '"APP"', "APP"],
  ["json", `{ _id: 'a: b', "port": 80 }`, { _id: "a: b", port: 80 }],
])("the %s field %s is read as code would be", (kind, text, value) => {
  expect(read(kind, text)).toEqual(value);
});

test("a quote that is not closed is explained", () => {
  expect(() => read("list", 'a, "b')).toThrow("not closed");
});

test("clicking a warning brings its line into view", async () => {
  const { page, input, preset } = await openPlayground({ viewport: { width: 360, height: 640 } });
  await preset("Infer a config");
  const lines = Array.from({ length: 200 }, (_, index) => (index === 119 ? "nonsense" : `APP_N${index}=1`));
  await input.fill(lines.join("\n"));
  await page.getByRole("button", { name: "line 120" }).click();

  const top = await input.evaluate((area) => {
    const { lineHeight, paddingTop } = getComputedStyle(area);
    return Number.parseFloat(paddingTop) + 119 * Number.parseFloat(lineHeight) - area.scrollTop;
  });
  const box = await input.boundingBox();
  expect(top).toBeGreaterThan(0);
  expect(top).toBeLessThan(box.height - 21);
  expect(box.y + top).toBeGreaterThan(0);
  expect(box.y + top).toBeLessThan(640 - 21);
});

test("a refused paste leaves the result, and its message goes with the next step or in time", async () => {
  const { page, input, preset, outputs } = await openPlayground();
  const before = await outputs();
  await page.clock.install();
  await page.evaluate(() => navigator.clipboard.writeText("0,".repeat(60_000)));

  for (const step of [() => preset("Convert keys"), () => page.clock.runFor(10_000)]) {
    await input.press("ControlOrMeta+v");
    expect(await page.getByRole("alert").textContent()).toContain("Nothing was pasted");
    await step();
    expect(await outputs()).toEqual(before);
    expect(await page.getByRole("alert").count()).toBe(0);
  }
});

test("a preset does not wait for a slow compile", async () => {
  const { page, input, preset, holdBack, outputs } = await openPlayground();
  await page.clock.install();
  await holdBack("type");
  await input.fill("[1]");
  await page.getByRole("region", { name: "Value" }).getByText("[1]").waitFor();

  // From here the page's time passes only when told to, and never reaches the compiler's limit.
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 5000));
  await preset("Drop secrets");
  await page.clock.runFor(2000);
  expect((await outputs()).type).toContain("members");
});

test("on a phone, the input is on the first screen", async () => {
  const { input } = await openPlayground({ viewport: { width: 360, height: 640 } });
  const { y, height } = await input.boundingBox();
  expect(y + height).toBeLessThanOrEqual(640);
});
