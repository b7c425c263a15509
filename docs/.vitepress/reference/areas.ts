/** For each folder of `src/`, in the order shown: its heading in the reference, and its main page in the manual. */
export const AREAS: Record<string, { heading: string; manual: string }> = {
  keys: { heading: "Keys", manual: "docs/case.md" },
  case: { heading: "Strings", manual: "docs/case.md" },
  deep: { heading: "Nested data", manual: "docs/deep.md" },
  objectify: { heading: "Variables to config", manual: "docs/env.md" },
  env: { heading: "Flatten and merge config", manual: "docs/env-tools.md" },
  config: { heading: "typetwin/config", manual: "docs/config.md" },
  dotenv: { heading: "typetwin/dotenv", manual: "docs/dotenv.md" },
  data: { heading: "Shared types", manual: "docs/paths.md" },
};
