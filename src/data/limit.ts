/** Refuses to enter an array or object that has 1,000 others around it, well before the stack would overflow. */
export function checkNesting(ancestors: number): void {
  if (ancestors >= 1000) throw new RangeError("Data is nested beyond the limit of 1,000 levels");
}
