// A document is an instance whose fields show only through getters and `toJSON`. None of this needs a server.

import { throws } from "node:assert";
import { model, Schema, type Types } from "mongoose";
import { camelize, deepOmit, deepReplace, jsonify, omitPaths } from "typetwin";
import { that } from "./expect.js";

interface User {
  full_name: string;
  pin: string;
  joined_at: Date;
  cards: { card_number: string }[];
  notes: Types.Array<{ sent_by: string }>;
}

const UserModel = model<User>(
  "User",
  new Schema<User>({
    full_name: String,
    pin: String,
    joined_at: Date,
    cards: [{ _id: false, card_number: String }],
    notes: [Object],
  }),
);

const user = new UserModel({
  full_name: "Ada",
  pin: "1234",
  joined_at: new Date(0),
  cards: [{ card_number: "4242" }],
  notes: [{ sent_by: "Bo" }],
});

// No secret is sent unnoticed.
throws(() => deepOmit(user, "pin"), /"pin".*Call jsonify first/);
throws(() => deepReplace({ user }, "card_number", () => "***"), /"user.cards.0.card_number".*Call jsonify first/);
throws(() => omitPaths({ user, pin: "" }, "**.pin"), /"user.pin".*Call jsonify first/);
// @ts-expect-error the path is in an instance
throws(() => omitPaths(user, "**.pin"), /Call jsonify first/);

const json = jsonify(user);
that(json.joined_at).is<string>("1970-01-01T00:00:00.000Z");
that(json._id).is<string>(user.id);

const { _id, ...sent } = camelize(omitPaths(json, ["**.pin", "**.card_number", "__v", "notes"]));
that(sent).is<{ fullName: string; joinedAt: string; cards: Record<never, never>[] }>({
  fullName: "Ada",
  joinedAt: "1970-01-01T00:00:00.000Z",
  cards: [{}],
});

that(camelize(user.notes)).is<{ sentBy: string }[]>([{ sentBy: "Bo" }]);

// The fields are there too where the type is inferred from the schema.
const Post = model("Post", new Schema({ title: { type: String, required: true }, tags: [String] }));
const post = jsonify(new Post({ title: "Hello", tags: ["a"] }));
that(post.title).is<string>("Hello");
that(post.tags).is<string[]>(["a"]);
