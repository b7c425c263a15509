/**
 * The way from the root to a value: a key for each object and an index for each array.
 *
 * @example
 * ```ts
 * const paths: Path[] = [];
 * deepReplace({ posts: [{ id: 7 }] }, "id", (_id, path) => paths.push(path));
 * paths; // => [["posts", 0, "id"]]
 * ```
 */
export type Path = (string | number | symbol)[];

/** A path as an error message shows it. */
export function showPath(path: Readonly<Path>): string {
  return path.length ? `"${path.map(String).join(".")}"` : "the root";
}
