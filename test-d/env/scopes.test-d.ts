import { expectType } from "tsd";
import {
  type Camelspace,
  type CamelspaceConfig,
  camelspace,
  type WithoutPrefix,
  type WithPrefix,
  withoutPrefix,
  withPrefix,
} from "typetwin";

declare function a<Type>(): Type;
type AnyEnv = { [name: string]: string | undefined };

expectType<{ APP_PORT: string }>(a<WithPrefix<{ PORT: string }, "APP">>());
expectType<{ PORT: string }>(a<WithoutPrefix<{ APP_PORT: string; APPLE_ID: string }, "APP">>());
expectType<{ readonly MY_APP_A?: "1" }>(a<WithPrefix<{ readonly A?: "1" }, "myApp">>());
expectType<{ X_A: 1 } | { Y_A: 1 }>(a<WithPrefix<{ A: 1 }, "X" | "Y_">>());
expectType<{ [name: `${string}A`]: 1 }>(a<WithPrefix<{ A: 1 }, string>>());
expectType<{ [name: string]: 1 }>(a<WithoutPrefix<{ X_A: 1 }, string>>());
expectType<{ [name: `TAGS_${string}`]: 1 }>(a<WithoutPrefix<{ [name: `X_TAGS_${string}`]: 1 }, "X">>());
expectType<{ APP_PORT: string }>(withPrefix({ PORT: "80" }, "APP"));
expectType<AnyEnv>(withoutPrefix(process.env, "APP"));

const env = a<{ MY_APP_LOG_LEVEL: "debug"; MY_APP_REDIS_1_URL?: string; npm_x: string }>();
expectType<{ myApp: { logLevel: "debug"; redis_1Url?: string } }>(camelspace.of(["myApp"], env));
expectType<{ myAppLogLevel: "debug"; myAppRedis_1Url?: string }>(camelspace.fromEnv(env));
expectType<Camelspace<"MY_APP_LOG_">>(camelspace("myApp")("log"));
expectType<{ level: "debug" }>(camelspace("MY_APP")("log").fromEnv(env));
expectType<{ MY_APP_LOG_LEVEL: string }>(camelspace("myApp").toEnv({ logLevel: "debug" }));
expectType<[{ level: "debug" }, {}]>(camelspace.for("myApp", ["log", "db"], env));
expectType<AnyEnv>(camelspace("myApp").fromEnv());
expectType<{ myApp: AnyEnv }>(camelspace.of(["myApp"], process.env));
expectType<{ a?: {}; b?: {} }>(camelspace.of(a<("a" | "b")[]>(), env));

expectType<{ logLevel: "debug"; redis_1Url?: string }>(a<CamelspaceConfig<typeof env, "myApp">>());
expectType<{ myAppLogLevel: "debug"; myAppRedis_1Url?: string }>(a<CamelspaceConfig<typeof env>>());
expectType<{ a: 1 } | { b: 2 }>(a<CamelspaceConfig<{ X_A: 1; Y_B: 2 }, "X" | "Y_">>());
expectType<{ [key: string]: 1 }>(a<CamelspaceConfig<{ X_A: 1 }, string>>());
expectType<[never]>(a<[CamelspaceConfig<never>]>());
