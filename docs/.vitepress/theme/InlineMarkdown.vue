<script setup lang="ts">
import { computed } from "vue";

/** A paragraph of a doc comment, which may hold code, bold text and links. A link shows as its text. */
const props = defineProps<{ text: string }>();

// Code is matched first and whole, since the `**` of a path is not bold.
const PART = /`(?<code>[^`]+)`|\*\*(?<bold>(?:`[^`]+`|[^`])+?)\*\*|\[(?<link>[^\]]+)\]\([^)]+\)|[^`*[]+|./gs;

const parts = computed(() => Array.from(props.text.matchAll(PART), ({ 0: text, groups }) => ({ text, groups })));
</script>

<template>
  <template v-for="({ text, groups }, index) in parts" :key="index">
    <code v-if="groups?.code">{{ groups.code }}</code>
    <strong v-else-if="groups?.bold"><InlineMarkdown :text="groups.bold" /></strong>
    <InlineMarkdown v-else-if="groups?.link" :text="groups.link" />
    <template v-else>{{ text }}</template>
  </template>
</template>
