<script setup lang="ts">
import { ref } from "vue";

const props = defineProps<{ text: string | undefined }>();

const label = ref("Copy");

async function copy() {
  try {
    await navigator.clipboard.writeText(props.text ?? "");
    label.value = "Copied";
  } catch {
    label.value = "Not allowed";
  }
  setTimeout(() => (label.value = "Copy"), 2000);
}
</script>

<template>
  <button type="button" class="copy-text" :disabled="!text" @click="copy">{{ label }}</button>
</template>
