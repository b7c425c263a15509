// The five public types by their style. A conversion recurs through them so that, where a part of the data is a type
// parameter, as in `Page<Item>`, a user's declaration file can name the result. The compiler would never finish writing
// out a private, recursive type.

import type { Camelize } from "../camelize.js";
import type { Constantify } from "../constantify.js";
import type { Kebabify } from "../kebabify.js";
import type { Pascalize } from "../pascalize.js";
import type { Snakify } from "../snakify.js";
import type { RuleName } from "./key-name.js";
import type { KeyOptions } from "./options.js";

export interface Twins<Value, Options extends KeyOptions> {
  camel: Camelize<Value, Options>;
  pascal: Pascalize<Value, Options>;
  snake: Snakify<Value, Options>;
  kebab: Kebabify<Value, Options>;
  constant: Constantify<Value, Options>;
}

/** One object without options. Each style is written out, as a type parameter would be paid for at every property. */
export interface ByDefault<Value> {
  camel: { [Key in keyof Value as RuleName<Key, "camel">]: Camelize<Value[Key]> };
  pascal: { [Key in keyof Value as RuleName<Key, "pascal">]: Pascalize<Value[Key]> };
  snake: { [Key in keyof Value as RuleName<Key, "snake">]: Snakify<Value[Key]> };
  kebab: { [Key in keyof Value as RuleName<Key, "kebab">]: Kebabify<Value[Key]> };
  constant: { [Key in keyof Value as RuleName<Key, "constant">]: Constantify<Value[Key]> };
}
