/** Throws unless the tag, the package's version and the changelog's first section all name one release. */
export function checkTag(tag: string, version: string, changelog: string): void {
  if (!/^v\d+\.\d+\.\d+$/.test(tag)) throw new Error(`The tag "${tag}" is not of the form vX.Y.Z.`);
  if (tag !== `v${version}`) throw new Error(`The tag is ${tag}, but package.json has the version ${version}.`);

  const [, newest = ""] = changelog.split(/^## /m);
  const [heading, ...notes] = newest.trim().split(/\r?\n/);
  if (heading !== version) throw new Error(`The first section of CHANGELOG.md must be "## ${version}".`);
  if (notes.length === 0) throw new Error(`CHANGELOG.md says nothing under "## ${version}".`);
}
