// The compiler cuts a recursive type that has no name short with `any`. An annotation gives it one.
import * as t from "typetwin";

export interface Thread {
  user_name: string;
  posted_at: Date;
  title: { en: string; id: string };
  replies: Thread[];
  reply_to?: Thread;
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

declare const thread: Thread;
declare const json: Json;

export const annotated: t.Camelize<Thread> = t.camelize(thread);
export const camelized = t.camelize(thread);
export const pascalized = t.pascalize([thread]);
export const snakified = t.snakify(json);
export const kebabified = t.kebabify(thread, { exclude: ["user_name"] });
export const constantified = t.constantify(thread, { depth: 2 });
export const lossy = t.lossyKeys(thread);
export const replaced = t.replace(thread, (value): value is Date => value instanceof Date, String);
export const deepReplaced = t.deepReplace(thread, "user_name", (name) => ({ name }));
export const omitted = t.deepOmit(thread, "posted_at");
export const swapped = t.replaceValues(thread, { none: 0 });
export const selected = t.selectVariant(thread, "en", ["en", "id"]);
export const overridden = t.override(thread, thread);
export const merged = t.mergeEnv(thread, { USER_NAME: "ada" });
