// Each library is loaded on demand, so that a new process can load just one.

export const converters = {
  async typetwin() {
    const { camelize, snakify } = await import("../../dist/index.js");
    return { camel: camelize, snake: snakify };
  },
  async "fast-case"() {
    const { camelizeKeys, decamelizeKeys } = await import("fast-case");
    return { camel: camelizeKeys, snake: decamelizeKeys };
  },
  async "camelcase-keys, snakecase-keys"() {
    const [camel, snake] = await Promise.all([import("camelcase-keys"), import("snakecase-keys")]);
    return { camel: (value) => camel.default(value, { deep: true }), snake: snake.default };
  },
  async "es-toolkit"() {
    const { toCamelCaseKeys, toSnakeCaseKeys } = await import("es-toolkit/object");
    return { camel: toCamelCaseKeys, snake: toSnakeCaseKeys };
  },
  async "ts-case-convert"() {
    const { objectToCamel, objectToSnake } = await import("ts-case-convert");
    return { camel: objectToCamel, snake: objectToSnake };
  },
  async humps() {
    const { camelizeKeys, decamelizeKeys } = (await import("humps")).default;
    return { camel: camelizeKeys, snake: decamelizeKeys };
  },
  async "string-ts"() {
    const { deepCamelKeys, deepSnakeKeys } = await import("string-ts");
    return { camel: deepCamelKeys, snake: deepSnakeKeys };
  },
};

/** Every library's function for one style, each shown to convert at depth. */
export async function loadAll(style) {
  const spellings = { snake: '{"a_one":[{"b_two":1}]}', camel: '{"aOne":[{"bTwo":1}]}' };
  const input = spellings[style === "camel" ? "snake" : "camel"];
  const loaded = {};
  for (const [name, load] of Object.entries(converters)) {
    loaded[name] = (await load())[style];
    if (JSON.stringify(loaded[name](JSON.parse(input))) !== spellings[style]) throw new Error(`${name} is misused`);
  }
  return loaded;
}

/** The least that a copy can do: `for…in` is faster than `Object.keys`, but it would also copy inherited keys. */
export function bareCopy(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(bareCopy);
  const copy = {};
  for (const key in value) copy[key] = bareCopy(value[key]);
  return copy;
}

/** The yardstick: a recursive copy that converts nothing, and minds neither cycles nor instances nor symbols. */
export function plainCopy(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(plainCopy);
  const copy = {};
  for (const key of Object.keys(value)) copy[key] = plainCopy(value[key]);
  return copy;
}
