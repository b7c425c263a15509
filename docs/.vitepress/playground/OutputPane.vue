<script setup lang="ts">
import CodeText from "../theme/CodeText.vue";
import CopyButton from "./CopyButton.vue";
import type { Output } from "./messages.js";

defineProps<{ heading: string; note: string; output: Output | undefined; busy: boolean }>();
</script>

<template>
  <section class="pane" :aria-label="heading" :aria-busy="busy">
    <header>
      <strong>{{ heading }}</strong>
      <span class="note">{{ note }}</span>
      <CopyButton :text="output?.text" />
    </header>
    <pre v-if="output?.failed" class="failed">{{ output.text }}</pre>
    <pre v-else><CodeText :text="output?.text ?? ''" /></pre>
  </section>
</template>
