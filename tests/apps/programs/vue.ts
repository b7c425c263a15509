// A mapped type hides that a value is an instance. Vue applies one to all that a `ref` holds.

import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { camelize, deepOmit, snakify } from "typetwin";
import { reactive, ref } from "vue";
import { that } from "./expect.js";

const task = ref({ dueAt: dayjs(0), subTasks: [{ isDone: false }] }).value;
const sent = snakify(task);
that(sent.due_at).is<typeof task.dueAt>(task.dueAt);
that(sent.due_at.toISOString()).is<string>("1970-01-01T00:00:00.000Z");
that(sent.sub_tasks).is<{ is_done: boolean }[]>([{ is_done: false }]);
that(deepOmit(task, "format").dueAt).is<typeof task.dueAt>(task.dueAt);

that(camelize(reactive({ page_size: ref(20) }))).is<{ pageSize: number }>({ pageSize: 20 });

const price: Readonly<Decimal> = new Decimal("1.5");
that(snakify({ netPrice: price })).is<{ net_price: Readonly<Decimal> }>({ net_price: price });
