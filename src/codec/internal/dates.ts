/** Unlike `instanceof`, it also knows a date from another realm, as in Jest. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

/** Refuses an Invalid Date, which JSON would write as `null`, and an API would take for "clear this field". */
export function validDate(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw new RangeError("Invalid date");
  return date;
}
