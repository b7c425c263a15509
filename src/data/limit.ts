/** How many arrays and objects may lie inside one another. The stack would overflow some way beyond it. */
export const MAX_NESTING = 1000;

/** Refuses to enter an array or object that already has the most ancestors allowed. */
export function checkNesting(ancestors: number): void {
  if (ancestors >= MAX_NESTING) throw new RangeError("Data is nested beyond the limit of 1,000 levels");
}
