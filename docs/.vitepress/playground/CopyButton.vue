<script setup lang="ts">
import { ref, watch } from "vue";

/** Without a text, the button is disabled. */
const props = defineProps<{ text: string | undefined }>();

const label = ref("Copy");
let timer: ReturnType<typeof setTimeout> | undefined;

function reset() {
  clearTimeout(timer);
  label.value = "Copy";
}

async function copy() {
  const { text = "" } = props;
  const outcome = await write(text);
  if (text !== props.text) return;
  clearTimeout(timer);
  label.value = outcome;
  timer = setTimeout(reset, 2000);
}

async function write(text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied";
  } catch {
    return "Not allowed";
  }
}

// "Copied" is true only of the text that was copied.
watch(() => props.text, reset);
</script>

<template>
  <button type="button" class="copy-text" :disabled="!text" @click="copy">{{ label }}</button>
</template>
