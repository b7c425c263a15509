<script setup lang="ts">
import { computed } from "vue";

const props = defineProps<{ text: string }>();

/** Each token is an element, so longer text is left plain. */
const MAX_COLORED = 10_000;

const TOKEN = /("(?:[^"\\\n]|\\.)*"|[\w$]+)(\??:)?|[^"\w$]+|"/g;
const KEYWORD =
  /^(\d|(string|number|boolean|null|undefined|never|unknown|true|false|Date|const|function|type|readonly|extends)$)/;

function kindOf(word = "", colon?: string): string | undefined {
  if (colon) return "key";
  if (word.startsWith('"')) return "string";
  return KEYWORD.test(word) ? "keyword" : undefined;
}

const tokens = computed(() =>
  props.text.length > MAX_COLORED
    ? [{ text: props.text, kind: undefined }]
    : Array.from(props.text.matchAll(TOKEN), ([text, word, colon]) => ({ text, kind: kindOf(word, colon) })),
);
</script>

<template>
  <code><span v-for="(token, index) in tokens" :key="index" :class="token.kind">{{ token.text }}</span></code>
</template>

<style scoped>
.key {
  color: var(--code-key);
}

.string {
  color: var(--code-string);
}

.keyword {
  color: var(--code-keyword);
}
</style>
