const COUNT = 60;

const names = ["User", ...Array.from({ length: COUNT - 1 }, (_, index) => `Node${index + 1}`)];

/** The three ways in which a GraphQL schema links to a type: one that may be absent, a list and a connection. */
const links = [
  (name: string) => `${name.toLowerCase()}_link?: Maybe<${name}>;`,
  (name: string) => `${name.toLowerCase()}_list: Array<${name}>;`,
  (name: string) => `${name.toLowerCase()}_page: ${name}Connection;`,
];

function declaration(name: string, index: number) {
  const fields = names.map((other, at) => links[(index + at) % links.length](other));
  return `export type ${name} = {
  __typename?: "${name}";
  id: string;
  created_at: string;
  display_name?: Maybe<string>;
  ${name === "User" ? "email: string; password: string;" : `${name.toLowerCase()}_count: number;`}
  ${fields.join("\n  ")}
};
export type ${name}Connection = {
  __typename?: "${name}Connection";
  edges?: Maybe<Array<Maybe<{ cursor: string; node?: Maybe<${name}> }>>>;
  total_count: number;
};`;
}

/**
 * The source of a module with 60 types, as GraphQL Code Generator writes them, each of which links to all the others.
 * They are `User` and `Node1` to `Node59`. Each has `id`, `created_at` and `display_name`, and `User` has `email` and
 * `password` too. Its links are `user_link`, `node1_list`, `node2_page`, `node3_link` and so on.
 */
export const linkedTypes = ["export type Maybe<Value> = Value | null;", ...names.map(declaration)].join("\n");
