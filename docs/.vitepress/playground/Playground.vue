<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, useTemplateRef } from "vue";
import CodeText from "../theme/CodeText.vue";
import CopyButton from "./CopyButton.vue";
import OutputPane from "./OutputPane.vue";
import ToolField from "./ToolField.vue";
import { groups, presets, toolNamed } from "./tools.js";
import { usePlayground } from "./use-playground.js";
import "./playground.css";

const { request, state, tool, loadSample, pickTool, checkInsertion } = usePlayground();

const editor = useTemplateRef("editor");

const reference = computed(() => {
  const { entry = "typetwin", name } = tool.value;
  return withBase(`${entry.replace("typetwin", "/reference")}/values/${name}.html`);
});

const isLoaded = (name: string) => request.tool === name && request.text === toolNamed(name).sample.text;

function selectLine(line: number) {
  const lines = request.text.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  editor.value?.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
  editor.value?.focus();
}
</script>

<template>
  <div class="playground">
    <fieldset class="presets" aria-label="Presets">
      <button v-for="(name, label) in presets" :key="label" type="button" :aria-pressed="isLoaded(name)" @click="loadSample(name)">
        {{ label }}
      </button>
    </fieldset>

    <div class="form">
      <div class="field function">
        <label for="function">Function</label>
        <select id="function" :value="request.tool" @change="pickTool(($event.target as HTMLSelectElement).value)">
          <optgroup v-for="(tools, label) in groups" :key="label" :label="label">
            <option v-for="{ name } in tools" :key="name">{{ name }}</option>
          </optgroup>
        </select>
      </div>
      <ToolField
        v-for="field in [...(tool.parameters ?? []), ...(tool.options ?? [])]"
        :key="field.name"
        v-model="request.fields[field.name]"
        :field="field"
      />
    </div>

    <section class="call" aria-label="Call">
      <CodeText :text="state.result.call ?? `${tool.name}(…)`" />
      <a :href="reference" target="_blank" rel="noopener">Reference</a>
      <CopyButton :text="state.result.call" />
    </section>

    <div class="panes">
      <div class="pane">
        <header>
          <label for="input"><strong>Input</strong></label>
          <select v-model="request.format" aria-label="Format">
            <option value="json">JSON</option>
            <option value="env">.env</option>
          </select>
          <label v-if="request.format === 'env'" class="flag"><input v-model="request.expand" type="checkbox">expand</label>
          <label class="flag"><input v-model="request.literal" type="checkbox">as const</label>
        </header>
        <!-- A browser's spelling checker may send the text to a server. -->
        <textarea
          id="input"
          ref="editor"
          v-model="request.text"
          wrap="off"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          @beforeinput="checkInsertion"
        />
        <p v-if="state.result.problem" class="failed" role="alert">{{ state.result.problem }}</p>
        <ul v-if="state.result.warnings?.length" class="warnings" aria-label="Warnings">
          <li v-for="({ line, message }, index) in state.result.warnings" :key="index">
            <button type="button" :disabled="!line" @click="selectLine(line ?? 1)">{{ message }}</button>
          </li>
        </ul>
      </div>
      <OutputPane heading="Value" note="from the built library" :output="state.result.value" :busy="state.busy" />
      <OutputPane
        heading="Type"
        :note="state.version ? `from TypeScript ${state.version}` : 'loading the compiler…'"
        :output="state.result.type"
        :busy="state.busy"
      />
    </div>
  </div>
</template>
