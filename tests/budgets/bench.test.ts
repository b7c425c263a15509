// How the benchmark reads its turns. Nothing is timed here.

import { expect, test } from "vitest";
import { asFastAs, ratioCell, rowsAgainst, timeCell } from "../../bench/support/table.js";
import { bestTurns, compare } from "../../bench/support/turns.js";

const raceOf = (ours: number[], rival: number[]) =>
  bestTurns(ours.map((time, at) => ({ ours: time, rival: rival[at] })));

test("a lead that holds in each round is a lead, though the rounds differ by more", () => {
  const times = raceOf([1, 10, 2], [2, 15, 5]);
  expect(rowsAgainst("ours", times)).toEqual([
    ["ours", "1.00 ms", "1.00×"],
    ["rival", "2.00 ms", "2.00× (1.50–2.50)"],
  ]);
  expect(asFastAs(times, "ours", "rival")).toBe("2.0 times as fast as");
  expect(timeCell(times, "rival", "ours")).toBe("2.00 ms");
});

test("a lead within the spread is level", () => {
  const times = raceOf([5, 10, 10], [6, 9, 11]);
  expect(ratioCell(times, "rival", "ours")).toBe("level (0.900–1.20)");
  expect(asFastAs(times, "ours", "rival")).toBe("level with");
  expect(timeCell(times, "rival", "ours")).toBe("6.00 ms, level");
});

test("a loss is called a loss", () => {
  expect(asFastAs(raceOf([4, 4], [2, 3]), "ours", "rival")).toBe("2.0 times as slow as");
});

test("one disturbed round in ten is left out, and two are not", () => {
  const rival = Array(10).fill(2);
  expect(compare(raceOf([9, ...Array(9).fill(1)], rival), "rival", "ours").level).toBe(false);
  expect(compare(raceOf([9, 9, ...Array(8).fill(1)], rival), "rival", "ours").level).toBe(true);
});

test("a turn with several figures has a best of each, and is compared by its time", () => {
  const times = bestTurns([
    { ours: { time: 1, bytes: 8 }, rival: { time: 3, bytes: 1 } },
    { ours: { time: 2, bytes: 7 }, rival: { time: 4, bytes: 1 } },
  ]);
  expect(times.ours).toEqual({ time: 1, bytes: 7 });
  expect(compare(times, "rival", "ours")).toEqual({ ratio: 3, low: 2, high: 3, level: false });
});
