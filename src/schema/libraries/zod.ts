// What zod 3 and zod 4 have in common. Both call themselves "zod".

import type { Library } from "./library.js";
import { standardLibrary } from "./standard.js";
import { validateWithZod } from "./zod-parse.js";
import { type Zod3Schema, zod3Shapes } from "./zod3.js";
import { type Zod4Schema, zod4Shapes } from "./zod4.js";

const zodDefaultMessages = [
  /^Invalid input(?:$|: expected )/,
  /^Invalid (?:option: expected|enum value\.|literal value,|discriminator value\.) /,
  /^Too (?:small|big): expected /,
  // Zod 3
  /^(?:Required|Invalid date|Expected \w+, received \w+)$/,
  /^Number must be (?:greater|less) than /,
];

export const zodLibrary: Library = {
  readShapes(schema) {
    if ("_zod" in schema) return zod4Shapes(schema as Zod4Schema);
    if ("_def" in schema) return zod3Shapes(schema as Zod3Schema);
    return standardLibrary.readShapes(schema);
  },
  advice: "pass the zod schema itself",
  definitionOf: (schema) => schema,
  isDefaultMessage: ({ message }) => zodDefaultMessages.some((pattern) => pattern.test(message)),
  validate: validateWithZod,
};
