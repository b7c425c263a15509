// Uses the other files through their emitted declarations, as a package that depends on them would.
import type * as recursive from "./emitted/recursive.js";
import type * as emitted from "./emitted/results.js";
import * as wrap from "./emitted/wrappers.js";
import type * as source from "./results.js";

type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [never]): void;
};

type Name = keyof typeof source;
declare const changed: { [One in Name]: Equal<(typeof source)[One], (typeof emitted)[One]> extends true ? never : One };
export const none: never = changed["" as Name];

declare const thread: typeof recursive.annotated;
typeOf(thread.replyTo?.replies[0]?.replyTo?.userName).is<string | undefined>();

declare const item: { user_id: 1; id: Date; token: "none"; title: { en: "Home" } };
declare const user: { user_id: 1 };
declare const env: { APP_PORT: "80" };

typeOf(wrap.camel("user_id")).is<"userId">();
typeOf(wrap.pascal("base_URL")).is<"BaseURL">();
typeOf(wrap.snake("line1", { splitDigits: true })).is<"line_1">();
typeOf(wrap.kebab("userId")).is<"user-id">();
typeOf(wrap.constant("userId")).is<"USER_ID">();
typeOf(wrap.words("userId")).is<["user", "Id"]>();

typeOf(wrap.camelize(user)).is<{ userId: 1 }>();
typeOf(wrap.pascalize({ a_b: user })).is<{ AB: { user_id: 1 } }>();
typeOf(wrap.snakify({ line1: 1 }, { splitDigits: true })).is<{ line_1: number }>();
typeOf(wrap.kebabify(user)).is<{ "page-items": { "user-id": 1 }[] }>();
typeOf(wrap.constantify([user])).is<{ USER_ID: 1 }[]>();
typeOf(wrap.camelizeMost(user)).is<{ rawJson: { user_id: 1 }; page_info: { lastItem: { userId: 1 } } }>();
typeOf(wrap.lossyKeys({ custom_404: 1 })).is<"custom_404"[]>();

typeOf(wrap.replace(item).id).is<string>();
typeOf(wrap.deepReplace(item).id).is<number>();
typeOf(wrap.deepOmit({ token: 1, user })).is<{ user: { user_id: 1 } }>();
typeOf(wrap.deepOmitAll([{ token: 1, id: 1 }])).is<{ values: { id: number }[] }>();
typeOf(wrap.deepOmitKey({ token: 1, id: 1 }, "id")).is<{ token: number }>();
typeOf(wrap.replaceValues(item).token).is<0>();
typeOf(wrap.selectVariant(item).title).is<"Home">();

typeOf(wrap.envy("APP")).is<{ APP_PORT: `${number}` }>();
typeOf(wrap.objectify({ port: 80 })).is<{ port: number }>();
typeOf(wrap.objectifyEnv(env)).is<{ appPort: 80 }>();
typeOf(wrap.objectEnvy("APP").objectify({ env })).is<{ port: 80 }>();
typeOf(wrap.override(user)).is<{ port: number; user_id: 1 }>();
typeOf(wrap.mergeEnv(env)).is<{ port: number; appPort: "80" }>();
typeOf(wrap.withPrefix(env)).is<{ APP_APP_PORT: "80" }>();
typeOf(wrap.withoutPrefix(env)).is<{ PORT: "80" }>();
typeOf(wrap.camelspace("app").fromEnv(env)).is<{ port: "80" }>();
typeOf(wrap.toScope(user)).is<{ APP_USER_ID: 1 }>();
