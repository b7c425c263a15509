import { expect, test } from "vitest";
import { bundleSize } from "./bundle-size.js";

test.each([
  ["{ camelize }", 2000],
  ["{ snakify }", 2000],
  ["*", 8900],
])("a browser bundle of %s takes at most %i bytes", (names, budget) => {
  expect(bundleSize(`export ${names} from "typetwin";`)).toBeLessThanOrEqual(budget);
});
