import { computed, onMounted, onUnmounted, reactive, watch } from "vue";
import { type Fields, MAX_LENGTH, type Output, type Reply, type Request, type Warning } from "./messages.js";
import { Runner } from "./runner.js";
import { type Tool, toolNamed } from "./tools.js";

interface Result {
  call?: string;
  value?: Output;
  type?: Output;
  warnings?: Warning[];
  problem?: string;
}

const TYPING_PAUSE = 150;

const TOO_LARGE = `That is too large: the playground takes up to ${MAX_LENGTH.toLocaleString("en")} characters.`;

function blankFields({ parameters = [], options = [] }: Tool): Fields {
  return Object.fromEntries(
    [...parameters, ...options].map(({ name, kind, choices }) => [
      name,
      kind === "boolean" ? false : (choices?.[0] ?? ""),
    ]),
  );
}

function sampleRequest(name: string): Request {
  const tool = toolNamed(name);
  const { fields, ...input } = tool.sample;
  return { tool: name, literal: false, expand: true, ...input, fields: { ...blankFields(tool), ...fields } };
}

/** The state of the playground. It lives in memory alone, since people paste secrets: no address, storage or request. */
export function usePlayground() {
  const request = reactive(sampleRequest("camelize"));
  const state = reactive({ result: {} as Result, busy: true, version: "" });
  const tool = computed(() => toolNamed(request.tool));

  const runner = new Runner((reply: Reply) => {
    if (reply.kind === "ready") state.version = reply.version;
    else if (reply.kind === "invalid") Object.assign(state, { result: { problem: reply.problem }, busy: false });
    else if (reply.kind === "value") state.result = { ...reply, type: state.result.type };
    else Object.assign(state, { result: { ...state.result, type: reply.type }, busy: false });
  });

  let timer: ReturnType<typeof setTimeout> | undefined;

  function cancel() {
    clearTimeout(timer);
    runner.cancel();
  }

  function refuse() {
    cancel();
    Object.assign(state, { result: { problem: TOO_LARGE }, busy: false });
  }

  function run() {
    if (request.text.length > MAX_LENGTH) return refuse();
    cancel();
    state.busy = true;
    timer = setTimeout(() => runner.run({ ...request, fields: { ...request.fields } }), TYPING_PAUSE);
  }

  watch(request, run);
  onMounted(run);
  onUnmounted(() => {
    cancel();
    runner.stop();
  });

  return {
    request,
    state,
    tool,

    loadSample(name: string) {
      Object.assign(request, sampleRequest(name));
    },

    /** A sample gives way to that of the new function, but what the reader wrote is kept. */
    pickTool(name: string) {
      const untouched = request.text === tool.value.sample.text;
      const fields = blankFields(toolNamed(name));
      Object.assign(request, untouched ? sampleRequest(name) : { tool: name, fields });
    },

    /** Refuses a huge paste or drop before it lands, as merely laying it out would freeze the page. */
    checkInsertion(event: InputEvent) {
      const inserted = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
      if (inserted.length <= MAX_LENGTH) return;
      event.preventDefault();
      refuse();
    },
  };
}
