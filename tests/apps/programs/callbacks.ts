// The functions as callbacks, and behind wrappers that infer their parameters.

import * as t from "typetwin";
import { that } from "./expect.js";

const rows = [{ user_id: 1 }];
that(rows.map(t.camelize)).is<{ userId: number }[]>([{ userId: 1 }]);
that(rows.map(t.pascalize)).is<{ UserId: number }[]>([{ UserId: 1 }]);
that(rows.flatMap(t.kebabify)).is<{ "user-id": number }[]>([{ "user-id": 1 }]);
that(rows.map(t.constantify).map(t.snakify)).is<{ user_id: number }[]>(rows);
that([{ line_1: 1 }].map(t.lossyKeys)).is<"line_1"[][]>([["line_1"]]);
that([{ dbPort: 80 }].map(t.envy)).is<{ DB_PORT: `${number}` }[]>([{ DB_PORT: "80" }]);
that(await Promise.resolve(rows).then(t.camelize)).is<{ userId: number }[]>([{ userId: 1 }]);

const names = ["userId", "HTTPCode"] as const;
that(names.map(t.snakeCase)).is<("user_id" | "http_code")[]>(["user_id", "http_code"]);
that(names.map(t.camelCase)).is<("userId" | "httpCode")[]>(["userId", "httpCode"]);
that(names.map(t.pascalCase)).is<("UserId" | "HttpCode")[]>(["UserId", "HttpCode"]);
that(names.map(t.kebabCase)).is<("user-id" | "http-code")[]>(["user-id", "http-code"]);
that(names.map(t.constantCase)).is<("USER_ID" | "HTTP_CODE")[]>(["USER_ID", "HTTP_CODE"]);
that(names.map(t.words)[0]).is<["user", "Id"] | ["HTTP", "Code"]>(["user", "Id"]);

const { decode, encode } = t.keyCodec();
that(Array.from(new Set(rows), decode)).is<{ userId: number }[]>([{ userId: 1 }]);
that(rows.map(decode).map(encode)).is<{ user_id: number }[]>(rows);

function traced<Arguments extends unknown[], Result>(run: (...given: Arguments) => Result) {
  return (...given: Arguments) => run(...given);
}
that(traced(t.camelize)({ a_b: 1 })).is<{ aB: number }>({ aB: 1 });
that(traced(t.camelize)({ a_b: 1, c_d: 2 }, { exclude: ["a_b"] })).is<{ a_b: number; cD: number }>({ a_b: 1, cD: 2 });
that(traced(t.snakeCase)("line1", { splitDigits: true })).is<"line_1">("line_1");
