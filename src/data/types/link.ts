/**
 * `Name`, for the `as` clause of a mapped type that renames `Key`. The new property keeps the old one's doc comment,
 * `@deprecated` and go-to-definition.
 *
 * The compiler links a mapped property to its source only if the clause looks like a filter while `Key` is not yet
 * known, and this one then has the constraint `Key`. The price: a hover's label and a "missing property" error show the
 * old name, and renaming the property edits the source. So use it only in types that people read, and do not write.
 */
export type LinkedName<Name, Key> = Name extends infer Known
  ? unknown extends Known
    ? Key
    : Known & PropertyKey
  : never;
