import { expect } from "vitest";
import { EnvError } from "../../src/index.js";

export const seeded = { seed: 1, numRuns: 300 };

/** The `EnvError` that a call throws. */
export function errorOf(call: () => unknown) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(EnvError);
    return error as EnvError;
  }
  return expect.unreachable("the call did not throw");
}

/** The faults of a call, as the lines of its message. */
export function faultsOf(call: () => unknown) {
  return errorOf(call).issues.map(({ variable, message }) => `${variable}: ${message}`);
}

/** `{ a: { a: … leaf } }`, with `levels` objects in all. */
export function nestedTo(levels: number, leaf: unknown = 1) {
  let value = { a: leaf };
  for (let level = 1; level < levels; level++) value = { a: value };
  return value;
}

/** Objects that all link to each other. A walk that forgets what it has seen never ends on it. */
export function denseGraph(size: number) {
  const nodes = Array.from({ length: size }, (): Record<string, unknown> => ({}));
  for (const node of nodes) for (const [index, other] of nodes.entries()) node[`n${index}`] = other;
  return nodes[0];
}
