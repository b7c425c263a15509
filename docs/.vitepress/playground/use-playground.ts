import { computed, onMounted, onUnmounted, reactive, shallowReactive, shallowRef, watch } from "vue";
import {
  type Form,
  isOwnText,
  sampleForm,
  sampleOptionsIn,
  withoutSampleOptions,
  withSampleOptions,
  withText,
  withTool,
} from "./form.js";
import { MAX_LENGTH, type Output, type Reply, type Warning } from "./messages.js";
import { Runner } from "./runner.js";
import { toolNamed } from "./tools.js";

interface Result {
  call?: string;
  value?: Output;
  type?: Output;
  warnings?: Warning[];
  problem?: string;
}

interface State {
  result: Result;
  /** The reply that comes next. Until it does, `result` holds that part of an earlier result. */
  awaiting: "value" | "type" | undefined;
  /** Why the last paste did not land. */
  refusal: string | undefined;
  version: string;
  /** The exports that have no form of their own. */
  otherFunctions: string[];
}

const TYPING_PAUSE = 150;
const REFUSAL_SHOWN = 8000;

const TOO_LARGE = `too large: the playground takes up to ${MAX_LENGTH.toLocaleString("en")} characters.`;

// These outlive the page, so they are still there after a look at the manual. They are in memory alone, since people
// paste secrets: no address, storage or request.
const form = shallowRef(sampleForm("codec"));
/** The reader's own inputs that presets have replaced, the newest last. */
const setAside = shallowReactive<Form[]>([]);

export function usePlayground() {
  const state = reactive<State>({ result: {}, awaiting: "value", refusal: undefined, version: "", otherFunctions: [] });

  const finish = (result: Result) => Object.assign(state, { result, awaiting: undefined });

  const runner = new Runner((reply: Reply) => {
    if (reply.kind === "ready") Object.assign(state, { version: reply.version, otherFunctions: reply.otherFunctions });
    else if (reply.kind === "invalid") finish({ problem: reply.problem });
    else if (reply.kind === "type") finish({ ...(state.awaiting === "type" && state.result), type: reply.type });
    else Object.assign(state, { result: { ...reply, type: state.result.type }, awaiting: "type" });
  });

  let typingTimer: ReturnType<typeof setTimeout> | undefined;
  let refusalTimer: ReturnType<typeof setTimeout> | undefined;

  function cancel() {
    clearTimeout(typingTimer);
    runner.cancel();
  }

  function run() {
    cancel();
    state.refusal = undefined;
    if (form.value.text.length > MAX_LENGTH) return finish({ problem: `The input is ${TOO_LARGE}` });
    state.awaiting = "value";
    typingTimer = setTimeout(() => runner.run(form.value), TYPING_PAUSE);
  }

  watch(form, run);
  onMounted(run);
  onUnmounted(() => {
    cancel();
    runner.stop();
  });

  function change(changes: Partial<Form>) {
    form.value = { ...form.value, ...changes };
  }

  return {
    form,
    state,
    tool: computed(() => toolNamed(form.value.tool)),
    canRestore: computed(() => setAside.length > 0),
    sampleOptions: computed(() => sampleOptionsIn(form.value)),
    change,
    setSampleOptions: (areOn: boolean) => change((areOn ? withSampleOptions : withoutSampleOptions)(form.value)),
    setText: (text: string) => change(withText(form.value, text)),
    pickTool: (name: string) => change(withTool(form.value, name)),

    setField(name: string, value: string | boolean) {
      const { fields, entered } = form.value;
      change({ fields: { ...fields, [name]: value }, entered: [...new Set([...entered, name])] });
    },

    loadSample(name: string) {
      if (isOwnText(form.value.text)) setAside.push(form.value);
      change(sampleForm(name));
    },

    /** Brings back the newest input that a preset replaced. Doing so again goes round the others. */
    restore() {
      if (isOwnText(form.value.text)) setAside.unshift(form.value);
      change(setAside.pop() ?? {});
    },

    /** Refuses a huge paste or drop before it lands, as merely laying it out would freeze the page. */
    checkInsertion(event: InputEvent) {
      const inserted = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
      if (inserted.length <= MAX_LENGTH) return;
      event.preventDefault();
      state.refusal = `Nothing was pasted, as that text is ${TOO_LARGE}`;
      clearTimeout(refusalTimer);
      refusalTimer = setTimeout(() => (state.refusal = undefined), REFUSAL_SHOWN);
    },
  };
}
