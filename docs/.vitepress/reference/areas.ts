/**
 * For folders of `src/`, in the order shown: the heading in the reference, and the main page in the manual. Any other
 * folder comes last, under its own name.
 */
export const AREAS: Record<string, { heading: string; manual: string }> = {
  codec: { heading: "Keys, dates and nulls", manual: "docs/codec.md" },
  keys: { heading: "Keys", manual: "docs/case.md" },
  case: { heading: "Strings", manual: "docs/case.md" },
  deep: { heading: "Nested data", manual: "docs/deep.md" },
  objectify: { heading: "Variables to config", manual: "docs/env.md" },
  env: { heading: "Flatten and merge config", manual: "docs/env-tools.md" },
  config: { heading: "typetwin/config", manual: "docs/config.md" },
  dotenv: { heading: "typetwin/dotenv", manual: "docs/dotenv.md" },
  data: { heading: "Shared types", manual: "docs/paths.md" },
};
