<script setup lang="ts">
import { withBase } from "vitepress";
import { computed, useTemplateRef } from "vue";
import CodeText from "../theme/CodeText.vue";
import CopyButton from "./CopyButton.vue";
import type { Format } from "./messages.js";
import OutputPane from "./OutputPane.vue";
import ToolField from "./ToolField.vue";
import { fieldsOf, groups, presets, toolNamed } from "./tools.js";
import { usePlayground } from "./use-playground.js";
import "./playground.css";

const playground = usePlayground();
const { form, state, tool, canRestore, sampleOptions } = playground;
const { change, setText, setField, setSampleOptions, pickTool, loadSample, restore, checkInsertion } = playground;

const editor = useTemplateRef("editor");

const reference = computed(() => {
  const { entry = "typetwin", name } = tool.value;
  return withBase(`${entry.replace("typetwin", "/reference")}/values/${name}.html`);
});

const problem = computed(() => state.refusal ?? state.result.problem);

const listed = (names: string[]) => new Intl.ListFormat("en-GB").format(names);

const isLoaded = (name: string) => form.value.tool === name && form.value.text === toolNamed(name).sample.text;

/** The control that an event came from. */
const control = (event: Event) => event.target as HTMLInputElement;

function selectLine(line: number) {
  const area = editor.value;
  if (!area) return;
  const lines = area.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  area.focus({ preventScroll: true });
  area.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
  // A browser does not scroll to a selection that a script made.
  area.scrollTo(0, line * Number.parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2);
  area.scrollIntoView({ block: "nearest" });
}
</script>

<template>
  <div class="playground">
    <fieldset class="presets" aria-label="Presets">
      <button v-for="(name, label) in presets" :key="label" type="button" :aria-pressed="isLoaded(name)" @click="loadSample(name)">
        {{ label }}
      </button>
      <button v-if="canRestore" type="button" class="restore" @click="restore">Back to your input</button>
    </fieldset>

    <div class="form">
      <div class="field function">
        <label for="function">Function</label>
        <select id="function" :value="form.tool" @change="pickTool(control($event).value)">
          <optgroup v-for="(tools, label) in groups" :key="label" :label="label">
            <option v-for="{ name } in tools" :key="name">{{ name }}</option>
          </optgroup>
          <optgroup v-if="state.otherFunctions.length > 0" label="Others">
            <option v-for="name in state.otherFunctions" :key="name">{{ name }}</option>
          </optgroup>
        </select>
      </div>
      <ToolField
        v-for="field in fieldsOf(tool)"
        :key="field.name"
        :field="field"
        :model-value="form.fields[field.name]"
        @update:model-value="setField(field.name, $event ?? '')"
      />
    </div>

    <section class="call" aria-label="Call">
      <CodeText :text="state.result.call ?? `${tool.name}(…)`" />
      <a :href="reference" target="_blank" rel="noopener">Reference</a>
      <CopyButton :text="state.awaiting === 'value' ? undefined : state.result.call" />
    </section>

    <div class="panes">
      <div class="pane input">
        <header>
          <label for="input"><strong>Input</strong></label>
          <select :value="form.format" aria-label="Format" @change="change({ format: control($event).value as Format })">
            <option value="json">JSON</option>
            <option value="env">.env</option>
          </select>
          <label v-if="form.format === 'env'" class="flag">
            <input type="checkbox" :checked="form.expand" @change="change({ expand: control($event).checked })">expand
          </label>
          <label class="flag">
            <input type="checkbox" :checked="form.literal" @change="change({ literal: control($event).checked })">as const
          </label>
        </header>
        <!-- A browser's spelling checker may send the text to a server. -->
        <textarea
          id="input"
          ref="editor"
          :value="form.text"
          wrap="off"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          @beforeinput="checkInsertion"
          @input="setText(control($event).value)"
        />
        <p v-if="sampleOptions" class="sample-options" role="status">
          <template v-if="sampleOptions.areOn">
            Your text is read with the sample's {{ listed(sampleOptions.names) }}.
            <button type="button" @click="setSampleOptions(false)">Clear</button>
          </template>
          <button v-else type="button" @click="setSampleOptions(true)">Use the sample's {{ listed(sampleOptions.names) }}</button>
        </p>
        <p v-if="problem" class="failed" role="alert">{{ problem }}</p>
        <ul v-if="state.result.warnings?.length" class="warnings" aria-label="Warnings">
          <li v-for="({ line, message }, index) in state.result.warnings" :key="index">
            <button type="button" :disabled="!line" @click="selectLine(line ?? 1)">{{ message }}</button>
          </li>
        </ul>
      </div>
      <OutputPane heading="Value" note="from the built library" :output="state.result.value" :busy="state.awaiting === 'value'" />
      <OutputPane
        heading="Type"
        :note="state.version ? `from TypeScript ${state.version}` : 'loading the compiler…'"
        :output="state.result.type"
        :busy="state.awaiting !== undefined"
      />
    </div>
  </div>
</template>
