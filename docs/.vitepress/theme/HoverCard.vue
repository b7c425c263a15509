<script setup lang="ts">
import { onContentUpdated } from "vitepress";
import { computed, onMounted, onUnmounted, shallowRef } from "vue";
import CodeText from "./CodeText.vue";
import InlineMarkdown from "./InlineMarkdown.vue";

/** The name in an example that was last pointed at or tapped. */
const name = shallowRef<HTMLElement>();

/** The card opens from the name towards the larger part of the window. */
const position = computed(() => {
  const { top = 0, bottom = 0, left = 0 } = name.value?.getBoundingClientRect() ?? {};
  const isAbove = top > innerHeight * 0.6;
  return {
    "--left": `${left}px`,
    maxHeight: `${(isAbove ? top : innerHeight - bottom) - 8}px`,
    ...(isAbove ? { bottom: `${innerHeight - top}px` } : { top: `${bottom}px` }),
  };
});

const hide = () => (name.value = undefined);

function follow({ target }: Event) {
  if (!(target instanceof Element) || target.closest(".hover-card")) return;
  name.value = target.closest<HTMLElement>("[data-type]") ?? undefined;
}

const listeners = new AbortController();

onMounted(() => {
  const options = { signal: listeners.signal, passive: true };
  addEventListener("mouseover", follow, options);
  addEventListener("scroll", hide, options);
  addEventListener("keydown", ({ key }) => key === "Escape" && hide(), options);
});
onUnmounted(() => listeners.abort());
onContentUpdated(hide);
</script>

<template>
  <div v-if="name" class="hover-card" :style="position">
    <div role="tooltip">
      <pre><CodeText :text="name.dataset.type ?? ''" /></pre>
      <p v-if="name.dataset.summary"><InlineMarkdown :text="name.dataset.summary" /></p>
    </div>
  </div>
</template>

<style scoped>
/* A row as wide as the window, whose first column gives way when the card would not fit beside the name. */
.hover-card {
  position: fixed;
  inset-inline: 8px;
  z-index: 50;
  display: flex;
  pointer-events: none;
}

.hover-card::before {
  flex: 0 1 calc(var(--left) - 20px);
  content: "";
}

[role="tooltip"] {
  flex: none;
  max-width: min(600px, 100%);
  overflow: auto;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
  font-size: 13px;
  line-height: 20px;
  pointer-events: auto;
}

pre,
p {
  margin: 0;
  padding: 8px 12px;
  overflow-wrap: anywhere;
}

pre {
  white-space: pre-wrap;
}

p {
  border-top: 1px solid var(--vp-c-divider);
  color: var(--vp-c-text-2);
  line-height: inherit;
}
</style>
