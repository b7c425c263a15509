import { throws } from "node:assert";
import { camelize, deepOmit, keyCodec } from "typetwin";
import { z } from "zod";
import { that } from "./expect.js";

const wire = z.object({ user_id: z.number(), tag_list: z.array(z.object({ added_at: z.date().optional() })) });
const input = { user_id: 1, tag_list: [{ added_at: new Date(0) }] };
const output = { userId: 1, tagList: [{ addedAt: new Date(0) }] };
type User = { userId: number; tagList: { addedAt?: Date | undefined }[] };

that(wire.transform(keyCodec().decode).parse(input)).is<User>(output);
that(wire.transform((user) => camelize(user)).parse(input)).is<User>(output);

// zod passes its context where the options go.
throws(() => wire.transform(camelize as (user: unknown) => unknown).parse(input), /wrap the call or use keyCodec/);

const json = z.json();
type Json = z.infer<typeof json>;
const event = z.object({ event_data: json, secret: z.string() }).parse({ event_data: [{ a: 1 }], secret: "" });
that(camelize(event).eventData).is<Json>([{ a: 1 }]);
// Without `strict`, zod makes this key optional.
that(deepOmit(event, "secret")).is<Pick<typeof event, "event_data">>({ event_data: [{ a: 1 }] });
