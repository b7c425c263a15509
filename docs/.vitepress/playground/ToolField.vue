<script setup lang="ts">
import { MAX_LENGTH } from "./messages.js";
import type { Field } from "./tools.js";

defineProps<{ field: Field }>();

const value = defineModel<string | boolean>();
</script>

<template>
  <label v-if="field.kind === 'boolean'" class="flag"><input v-model="value" type="checkbox">{{ field.name }}</label>
  <div v-else class="field" :class="{ wide: field.wide }">
    <label :for="`field-${field.name}`">{{ field.name }}</label>
    <select v-if="field.choices" :id="`field-${field.name}`" v-model="value">
      <option v-for="choice in field.choices" :key="choice" :value="choice">
        {{ choice || (field.kind === "callback" ? "choose one" : "default") }}
      </option>
    </select>
    <input
      v-else
      :id="`field-${field.name}`"
      v-model="value"
      type="text"
      :placeholder="field.placeholder"
      :maxlength="MAX_LENGTH"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
    >
  </div>
</template>
