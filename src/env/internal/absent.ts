declare const absent: unique symbol;

/**
 * Stands among a property's types to say that it may not be there. `undefined` cannot say so: without `strict`, a union
 * drops it.
 */
export type Absent = typeof absent;
