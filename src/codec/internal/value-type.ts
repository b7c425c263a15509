// What the entries of `values` make of one member of a value's type.

import type { HasWideKey } from "../../data/types/certainty.js";
import type { PassesGuard } from "../../deep/internal/shared.js";
import type { Candidate } from "./key-facts-type.js";

/** The three public types. */
export type View = "decoded" | "encodable" | "encoded";

/** Stands for a value that no entry converts, and that goes on as usual. */
type Unconverted = { readonly unconverted: true };

/**
 * The result of the first candidate that fits, in a tuple. Where the types cannot tell, it is each possible outcome.
 *
 * `number, [[true, typeof unixDate]], "decoded"` → `[Date]`, and for `"now"` → `Unconverted`
 */
export type FirstFit<Member, Candidates, Seen extends View> = Candidates extends [
  Candidate<infer Matches, infer As>,
  ...infer Rest,
]
  ? Outcome<Member, As, Matches, Seen> extends infer Result
    ? Result extends Unconverted
      ? FirstFit<Member, Rest, Seen>
      : Result
    : never
  : Unconverted;

type Outcome<Member, As, Matches, Seen extends View> = Matches extends true
  ? As extends {
      wire: infer Kind;
      is(value: unknown): value is infer App;
      decode(value: never): infer Read;
      encode(value: never): infer Written;
    }
    ? Seen extends "encoded"
      ? IfFits<PassesGuard<Member, App>, Written>
      : Seen extends "decoded"
        ? IfFits<IsOfKind<Member, Kind>, Read>
        : IfFits<IsKeptLiteral<Member, Written> extends true ? false : IsOfKind<Member, Kind>, App>
    : never
  : Unconverted;

type IfFits<Fits, Result> = Fits extends true ? [Result] : Unconverted;

/** Whether `typeof` gives `Kind`: `"now", "string"` → `true`, and `unknown, "string"` → `boolean` */
type IsOfKind<Member, Kind> = PassesGuard<Member, Kind extends "string" ? string : number>;

/**
 * A request cannot get a literal from an `encode` that may write any text or number, so it has to name it.
 *
 * `"never", string` → `true`, while `string, string` and `"Y", "Y" | "N"` → `false`
 */
type IsKeptLiteral<Member, Written> =
  true extends HasWideKey<Written> ? ([Written] extends [Member] ? false : true) : false;
