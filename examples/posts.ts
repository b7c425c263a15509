// Fills in the users of a post whose comments nest, and turns its dates into strings.
// Run it with: npm run build && npx tsx examples/posts.ts

import { deepReplace, replace } from "typetwin";

type Comment = { user: string; at: Date; text: string; replies: Comment[] };
type Post = { user: string; at: Date; title: string; comments: Comment[] };
type User = { name: string; joined: Date };

const users: Record<string, User> = {
  u1: { name: "author", joined: new Date("2020-01-01") },
  u2: { name: "reader", joined: new Date("2023-06-15") },
};

const reply: Comment = { user: "u1", at: new Date("2024-03-03"), text: "Thanks!", replies: [] };
const post: Post = {
  user: "u1",
  at: new Date("2024-03-01"),
  title: "Twins",
  comments: [{ user: "u2", at: new Date("2024-03-02"), text: "Neat.", replies: [reply] }],
};

// `id` is inferred as `string`: that is all that a `Post` holds under `user`, however deep.
const filled = deepReplace(post, "user", (id) => users[id] ?? null);

const wire = replace(
  filled,
  (value) => value instanceof Date,
  (date) => date.toISOString(),
);

// Both changes show in the type at every depth.
const joined: string | undefined = wire.comments[0]?.replies[0]?.user?.joined;

console.log(JSON.stringify({ wire, joined }, null, 2));
