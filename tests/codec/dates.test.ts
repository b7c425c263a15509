import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isoDate, unixDate } from "../../src/index.js";

describe("isoDate", () => {
  test.each([
    ["2026-01-31", "2026-01-31T00:00:00.000Z"],
    ["2026-01-31T09:30", "2026-01-31T09:30:00.000Z"],
    ["2026-01-31 09:30:15", "2026-01-31T09:30:15.000Z"],
    ["2026-01-31t09:30:15z", "2026-01-31T09:30:15.000Z"],
    ["2026-01-31T09:30:15.5Z", "2026-01-31T09:30:15.500Z"],
    ["2026-01-31T09:30:15,057", "2026-01-31T09:30:15.057Z"],
    ["2026-01-31T23:59:59.999999999Z", "2026-01-31T23:59:59.999Z"],
    ["2026-01-31T09:30:15+05:45", "2026-01-31T03:45:15.000Z"],
    ["2026-01-31T23:30:15-0130", "2026-02-01T01:00:15.000Z"],
    ["2026-01-01 00:30:15.25+01", "2025-12-31T23:30:15.250Z"],
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    ["2000-02-29", "2000-02-29T00:00:00.000Z"],
    ["0001-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z"],
    ["-000001-12-31", "-000001-12-31T00:00:00.000Z"],
  ])("reads %s", (text, expected) => {
    expect(isoDate.decode(text).toISOString()).toBe(expected);
  });

  test.each([
    ...["", " ", "Week 3", "1", "2026", "2026-01", "20260131", "2026-1-31", "01/31/2026", "2026-01-31Z", "٢٠٢٦-01-31"],
    ...["2026-02-30", "2026-02-29", "1900-02-29", "2026-04-31", "2026-13-01", "2026-00-10", "2026-01-00", "0000-00-00"],
    ...["T", "T09", "T24:00", "T09:60", "T09:30:60", "T09:30.5", "T09:30:00.", "T09:30+24:00", "T09:30+01:", "\n"].map(
      (time) => `2026-01-31${time}`,
    ),
    ...[" 2026-01-31", "2026-01-31T09:30:00Z ", "2026-01-31 09:30:00 UTC", "+275760-09-13T00:00:01Z", "+999999-01-01"],
  ])("refuses %j", (text) => {
    expect(() => isoDate.decode(text)).toThrow(RangeError);
  });

  test("reads whatever it writes", () => {
    const property = fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(isoDate.encode(date)).toBe(date.toISOString());
      expect(isoDate.decode(date.toISOString())).toEqual(date);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test("unixDate reads seconds, and writes whole ones, rounded down", () => {
  expect([0, 1.001, -1].map((seconds) => unixDate.decode(seconds).getTime())).toEqual([0, 1001, -1000]);
  expect([1999, -1].map((time) => unixDate.encode(new Date(time)))).toEqual([1, -1]);
  for (const seconds of [Number.NaN, Infinity, 1e13]) expect(() => unixDate.decode(seconds)).toThrow(RangeError);
});

test.each([isoDate, unixDate])(
  "the codec for a $wire takes dates of any realm, but no invalid one",
  ({ is, encode }) => {
    expect([new Date(0), runInNewContext("new Date(0)"), "1970", 0, null, {}].map(is)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(() => encode(new Date(Number.NaN))).toThrow(RangeError);
  },
);
