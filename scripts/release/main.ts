// `npm run release:pack -- vX.Y.Z` does all of a release but publish it. With no tag, it only packs and tries the tarball.

import { readFileSync } from "node:fs";
import { checkTag } from "./check-tag.js";
import { manifestIn, pack, tryTarball } from "./tarball.js";

const [tag] = process.argv.slice(2);
const folder = process.cwd();

try {
  const manifest = manifestIn(folder);
  if (tag !== undefined) checkTag(tag, manifest.version, readFileSync("CHANGELOG.md", "utf8"));
  const tarball = pack(folder, process.env);
  tryTarball(tarball, manifest);
  console.log(`Packed, installed and ran ${tarball}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
