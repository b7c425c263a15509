/** `"ab"` → `"a" | "b"` */
type CharactersOf<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

export type Digit = CharactersOf<"0123456789">;

export type AsciiLower = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;

export type Separator = "_" | "-" | " ";

/** All of ASCII but letters and digits. */
export type Punctuation =
  | Separator
  | CharactersOf<"!\"#$%&'()*+,./:;<=>?@[\\]^`{|}~\x7f">
  | CharactersOf<"\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f">
  | CharactersOf<"\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f">;

/** `"a"` → `"aaaaaaaa"` */
export type Times8<Part extends string> = `${Part}${Part}${Part}${Part}${Part}${Part}${Part}${Part}`;

/**
 * Matches a text of more than 512 characters, which would take a scan too near the compiler's limit of 1,000 steps. A
 * placeholder that another follows matches one character, and `& {}` keeps a row of them from merging into `string`.
 */
export type TooLong = `${Times8<Times8<Times8<string & {}>>>}${string}${string}`;
