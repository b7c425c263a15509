// The playground in Chromium. Run `tests/runtimes/install` and `npm run docs:build` first.

import { expect, test } from "vitest";
import { tools } from "../../docs/.vitepress/playground/tools.js";
import { openPlayground } from "./open-playground.js";

test("JSON gives a value and its type, which follow the function and its options", async () => {
  const { page, input, pick, outputs } = await openPlayground();
  await input.fill('{ "user_id": 7, "raw": { "a_b": [null] } }');
  expect(await outputs()).toEqual({
    value: "{ userId: 7, raw: { aB: [null] } }",
    type: "{ userId: number; raw: { aB: null[]; }; }",
  });

  await pick("pascalize");
  await page.getByLabel("stopPaths").fill("raw");
  await page.getByLabel("as const").check();
  expect(await outputs()).toEqual({
    value: "{ UserId: 7, Raw: { a_b: [null] } }",
    type: "{ readonly UserId: 7; readonly Raw: { readonly a_b: readonly [null]; }; }",
  });
});

test("a .env file gives a config, and its warnings by line", async () => {
  const { page, input, preset, outputs } = await openPlayground();
  await preset("Infer a config");
  await input.fill("DB_HOST=db\nDB_PASS=tig#er\nnonsense");
  expect((await outputs()).value).toBe('{ db: { host: "db", pass: "tig" } }');

  const warnings = page.getByRole("list", { name: "Warnings" }).getByRole("button");
  expect(await warnings.allTextContents()).toEqual([
    expect.stringMatching(/line 2: DB_PASS: a # cuts/),
    expect.stringMatching(/line 3: /),
  ]);
  await warnings.last().click();
  expect(await input.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd))).toBe("nonsense");
});

test("each function runs and compiles on its sample", async () => {
  const { page, pick, outputs } = await openPlayground();
  for (const { name } of tools) {
    await pick(name);
    const { value, type } = await outputs();
    expect(await page.locator(".playground .failed").allTextContents(), name).toEqual([]);
    expect(await page.getByRole("region", { name: "Call" }).textContent()).toContain(`${name}(`);
    expect(value, name).not.toMatch(/^(undefined)?$/);
    expect(type, name).not.toMatch(/\bany\b|^(unknown|never)?$/);
  }
});

test("a key pattern revives dates, in the value and in the type", async () => {
  const { input, preset, outputs } = await openPlayground();
  await preset("Replace values");
  await input.fill('{ "paid_at": "2024-01-15", "name": "a", "metadata": { "seen_at": "b" } }');
  await preset("Use the sample's");
  expect(await outputs()).toEqual({
    value: '{ paid_at: new Date("2024-01-15T00:00:00.000Z"), name: "a", metadata: { seen_at: "b" } }',
    type: "{ paid_at: Date; name: string; metadata: { seen_at: string; }; }",
  });
});

test("a codec converts keys, dates and nulls, spares a dictionary, and goes back", async () => {
  const { page, input, preset, outputs, warnings } = await openPlayground();
  await preset("API response");
  await input.fill('{ "paid_at": "2024-01-15", "last_seen": 60, "note": null, "files": { "a_b": { "c_d": 1 } } }');
  await preset("Use the sample's");
  expect(await outputs()).toEqual({
    value:
      '{ paidAt: new Date("2024-01-15T00:00:00.000Z"), lastSeen: new Date("1970-01-01T00:01:00.000Z"), files: { a_b: { cD: 1 } } }',
    type: "{ paidAt: Date; lastSeen: Date; files: { a_b: { cD: number; }; }; }",
  });

  await page.getByLabel("direction").selectOption("round trip");
  expect(await outputs()).toEqual({
    value: '{ paid_at: "2024-01-15T00:00:00.000Z", last_seen: 60, files: { a_b: { c_d: 1 } } }',
    type: "{ paid_at: string; last_seen: number; files: { a_b: { c_d: number; }; }; }",
  });

  await page.getByLabel("direction").selectOption("encode");
  await input.fill('{ "dueAt": null, "files": { "aB": { "cD": 1 } } }');
  expect((await outputs()).value).toBe("{ due_at: null, files: { aB: { c_d: 1 } } }");
  expect(await warnings()).toEqual([expect.stringContaining("JSON holds no Date")]);
});

test("the keys of a codec's values stay text", async () => {
  const { page, input, preset, outputs } = await openPlayground();
  const key = '"}]}); isoDate // `${1}`';
  await preset("API response");
  await input.fill(JSON.stringify({ [key]: 0 }));
  await page.getByLabel("unixDate").fill(JSON.stringify(key));
  expect(await outputs()).toEqual({
    value: `{ ${JSON.stringify(key)}: new Date("1970-01-01T00:00:00.000Z") }`,
    type: `{ ${JSON.stringify(key)}: Date; }`,
  });
});

test("flatten and unflatten follow their options", async () => {
  const { page, input, pick, outputs } = await openPlayground();
  await input.fill('{ "db": { "port": 1 } }');
  await pick("flatten");
  await page.getByLabel("delimiter").fill("/");
  expect(await outputs()).toEqual({ value: '{ "db/port": 1 }', type: '{ "db/port": number; }' });

  await input.fill('{ "db/port": 1 }');
  await pick("unflatten");
  expect(await outputs()).toEqual({ value: "{ db: { port: 1 } }", type: "{ db: { port: number; }; }" });
});

test("bad input is explained", async () => {
  const { page, input, preset, problem, outputs } = await openPlayground();
  await input.fill('{\n  "a": 1,\n}');
  expect(await problem()).toMatch(/not valid JSON.*line 3/);
  await input.fill("PORT=80");
  await page.getByLabel("Format").selectOption("json");
  expect(await problem()).toContain("set the format to .env");
  await input.fill("[".repeat(5000) + "]".repeat(5000));
  expect(await problem()).toContain("nests deeper");

  await preset("Convert keys");
  await page.getByLabel("rename").fill("{");
  expect(await problem()).toContain('"rename" is not valid JSON');

  await preset("Checked config");
  await input.fill("APP_PORT=eighty");
  await preset("Use the sample's");
  expect((await outputs()).value).toMatch(/^EnvError.*APP_PORT/);
});

test("a very large paste is refused before it lands, and the page goes on working", async () => {
  const { page, input, problem, outputs } = await openPlayground();
  await input.fill("[]");
  await page.evaluate(() => navigator.clipboard.writeText("0,".repeat(2_000_000)));
  await input.press("ControlOrMeta+v");
  expect(await problem()).toContain("too large");
  expect(await input.inputValue()).toBe("[]");

  await input.fill("[1]");
  expect(await outputs()).toEqual({ value: "[1]", type: "number[]" });
});

test("pasted text stays text, and stays in the page", async () => {
  const { page, input, requests, url, outputs } = await openPlayground();
  const secret = '<img src="s3cret">{{ 1 }}`${1}`"; throw 1 // \\';
  await input.fill(`{ "__proto__": ${JSON.stringify(secret)} }`);
  await page.getByLabel("as const").check();
  expect(await outputs()).toEqual({
    value: `{ ["__proto__"]: ${JSON.stringify(secret)} }`,
    type: `{ readonly __proto__: ${JSON.stringify(secret)}; }`,
  });

  expect(page.url()).toBe(`${url}playground.html`);
  expect(requests.join()).not.toContain("s3cret");
  const stored = await page.evaluate(() =>
    JSON.stringify([localStorage, sessionStorage, document.cookie, history.state]),
  );
  expect(stored).not.toContain("s3cret");
});

test("a compiler that does not finish is stopped, and a new one takes the next input", async () => {
  const { page, input, holdBack, outputs } = await openPlayground();
  await page.clock.install();
  await holdBack("value", "type");
  await input.fill("[1]");
  await page.clock.runFor(21_000);
  expect((await outputs()).type).toContain("stopped after 20 seconds");

  await input.fill("[2]");
  expect(await outputs()).toEqual({ value: "[2]", type: "number[]" });
});
