// An observable array is a real array with methods of its own, which a copy does not have.

import { observable } from "mobx";
import { camelize, deepOmit, jsonify, keyCodec, omitPaths } from "typetwin";
import { that } from "./expect.js";

const todos = observable([{ is_done: false, share_token: "t" }]);

that(camelize(todos)).is<{ isDone: boolean; shareToken: string }[]>([{ isDone: false, shareToken: "t" }]);
that(keyCodec().decode({ all_todos: todos }).allTodos[0].isDone).is<boolean>(false);
that(omitPaths({ todos }, "**.share_token")).is<{ todos: { is_done: boolean }[] }>({ todos: [{ is_done: false }] });
that(deepOmit(todos, "is_done")).is<{ share_token: string }[]>([{ share_token: "t" }]);
that(jsonify(todos)).is<{ is_done: boolean; share_token: string }[]>([{ is_done: false, share_token: "t" }]);
