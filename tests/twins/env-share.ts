import { type Version, versions } from "../support/compilers.js";

const slowVersions = versions.filter((version) => version !== "7");

/** The cases that a compiler checks. Version 7 is fast and takes all. The others take turns, `run` cases at a time. */
export function shareOf<Case>(version: Version, cases: Case[], run = 1) {
  return cases.filter(
    (_, index) => version === "7" || version === slowVersions[Math.floor(index / run) % slowVersions.length],
  );
}
