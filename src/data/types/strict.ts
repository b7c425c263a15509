/** Whether the user compiles with `strictNullChecks`, a part of `strict`. Without it, `undefined` fits every type. */
export type IsStrict = undefined extends string ? false : true;
