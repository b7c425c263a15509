import type { KeysOfEach, NamedKeys } from "./certainty.js";

/**
 * The classes that no type should enter, for those that do not show themselves to be instances. The run time needs no
 * such list: it sees the prototype. Add a member, under any name, by module augmentation.
 *
 * @example
 * ```ts
 * class Point {
 *   xPos = 0;
 *   moveBy(step: number) {
 *     this.xPos += step;
 *   }
 * }
 *
 * declare module "typetwin" {
 *   interface OpaqueTypes {
 *     point: Point;
 *   }
 * }
 *
 * const shape = snakify({ topLeft: new Point() }); // type: { top_left: Point }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface OpaqueTypes {}

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

export type Method = (...parameters: never) => unknown;

/** `"then"` → `{ then: Method }` */
export type Methods<Name extends PropertyKey> = { [Key in Name]: Method };

type Tagged = { readonly [Symbol.toStringTag]: string };

/** Platform classes go by their methods, because naming them would need the DOM's or Node's declarations. */
type InstanceShape =
  | Methods<"toJSON">
  | Methods<"then">
  | Methods<typeof Symbol.iterator>
  | Methods<typeof Symbol.asyncIterator>
  | Tagged
  | { valueOf(): boolean } // Boolean
  | Methods<"toFixed" | "toPrecision"> // Number
  | Methods<"arrayBuffer" | "text"> // Blob, File, Request, Response
  | Methods<"append" | "delete" | "has" | "forEach"> // FormData, Headers, URLSearchParams
  | Methods<"getReader" | "pipeTo"> // ReadableStream
  | Methods<"getWriter" | "abort"> // WritableStream
  | Methods<"addEventListener" | "dispatchEvent"> // EventTarget, AbortSignal, DOM nodes
  | Methods<"composedPath" | "preventDefault"> // Event
  | Methods<"emit" | "setMaxListeners"> // EventEmitter
  | Methods<"resolvedOptions"> // Intl's formatters
  | Methods<"maximize" | "minimize"> // Intl.Locale
  | (Methods<"abort"> & { readonly signal: Methods<"throwIfAborted"> }) // AbortController
  | (Methods<"encodeInto"> & { readonly encoding: string }) // TextEncoder
  | (Methods<"decode"> & { readonly ignoreBOM: boolean }); // TextDecoder

/** Only an object literal type gets an implicit index signature. */
type ObjectLiteral = { [key: string]: unknown };

type EmptyRecord = { [key: string]: never };

/** Built-ins that keep their shape under a mapped type such as `Readonly`, which passes for an object literal type. */
type MappedBuiltIn =
  | Methods<"getTime" | "getTimezoneOffset" | "toISOString"> // Date
  | (Methods<"exec" | "test"> & { readonly source: string; readonly lastIndex: number }) // RegExp
  | (Methods<"toJSON"> & { readonly href: string; readonly searchParams: object }) // URL
  | Methods<"has" | "entries" | "forEach" | typeof Symbol.iterator> // Map, Set, URLSearchParams
  | Methods<"arrayBuffer" | "slice" | "stream" | "text"> // Blob, File
  | (Tagged & (Methods<"has"> | Methods<"then"> | { readonly byteLength: number })); // WeakMap, Promise, typed arrays

/** Every name that one of those shapes has, `stack` for an `Error`, and those by which an element is known. */
type InstanceMemberName = KeysOfEach<InstanceShape | MappedBuiltIn> | "stack" | "$$typeof" | "props";

/**
 * Whether one object type, not an array, is plain data. Twin of `isPlainObject`.
 *
 * `{ id: 1 }` and an interface of data → `true`, while `Date` and a class with a private member → `false`
 */
export type IsPlainObject<Value> = Value extends unknown
  ? IsOrdinaryObject<Value> extends true
    ? true
    : EmptyRecord extends Value
      ? IsKnownObject<Value> // No member is required, as in a dictionary, so no instance's shape can fit.
      : HasInstanceShape<Value> extends true
        ? false
        : IsObjectLiteral<Value> extends true
          ? true
          : IsPlainClassOrInterface<Value>
  : never;

/**
 * Whether one object type is plain data with no string index signature, and none of the names that instances go by,
 * such as `toJSON`. Nearly all data is, and is spared the comparison with each shape.
 */
export type IsOrdinaryObject<Value> = keyof Value & InstanceMemberName extends never
  ? Value extends ObjectLiteral
    ? true
    : IsPlainClassOrInterface<Value>
  : false;

/** Whether `Value` is an object literal type. A declared index signature proves nothing: a class can have one too. */
type IsObjectLiteral<Value> = string extends keyof Value ? false : Value extends ObjectLiteral ? true : false;

/** Whether the members of `Value` show it to be an instance: `Date` and `Readonly<URL>` → `true` */
type HasInstanceShape<Value> = Value extends MappedBuiltIn
  ? true
  : IsObjectLiteral<Value> extends true
    ? // A class such as `Decimal` or `Dayjs` under a mapped type, which still declares these methods.
      Value extends Methods<"toJSON">
      ? keyof Value & ("toString" | "valueOf") extends never
        ? false
        : true
      : false
    : Value extends InstanceShape
      ? true
      : // `name` and `message` make a type assignable to `Error`. A real one declares the optional members too.
        [Value, keyof Error] extends [Error, NamedKeys<Value>]
        ? true
        : false;

// biome-ignore lint/complexity/noBannedTypes: the one type that covers functions and constructors alike
type Opaque = Function | OpaqueTypes[keyof OpaqueTypes];

/** A class shows itself only by a private member, or by being listed in {@link OpaqueTypes}. */
type IsPlainClassOrInterface<Value> = Value extends Opaque
  ? false
  : Record<never, never> extends Value
    ? IsKnownObject<Value> // All its members are optional, which is quick to see.
    : // A mapped copy has no private members, so it cannot stand in for a class that has some.
      { [Key in keyof Value]: never } extends Value
      ? true
      : false;

/** `any` and `unknown` → `false` */
type IsKnownObject<Value> = 0 extends 1 & Value ? false : Value extends object ? true : false;
