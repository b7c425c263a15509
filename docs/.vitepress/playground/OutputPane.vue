<script setup lang="ts">
import { computed } from "vue";
import CodeText from "../theme/CodeText.vue";
import CopyButton from "./CopyButton.vue";
import { MAX_LENGTH, type Output } from "./messages.js";

/** While the pane is `busy`, `output` is that of an earlier input. */
const props = defineProps<{ heading: string; note: string; output: Output | undefined; busy: boolean }>();

const text = computed(() => props.output?.text ?? "");
const shown = computed(() => text.value.slice(0, MAX_LENGTH));

const remark = computed(() => {
  if (props.output?.incomplete)
    return "This type is too deep or too long for the compiler to print whole, so Copy is off.";
  const hidden = text.value.length - MAX_LENGTH;
  return hidden > 0 && `The last ${hidden.toLocaleString("en")} characters are not shown. Copy gives them too.`;
});
</script>

<template>
  <section class="pane" :aria-label="heading" :aria-busy="busy">
    <header>
      <strong>{{ heading }}</strong>
      <span class="note">{{ note }}</span>
      <CopyButton :text="busy || output?.failed || output?.incomplete ? undefined : text" />
    </header>
    <pre v-if="output?.failed" class="failed">{{ shown }}</pre>
    <pre v-else><CodeText :text="shown" /></pre>
    <p v-if="remark" class="remark" role="status">{{ remark }}</p>
  </section>
</template>
