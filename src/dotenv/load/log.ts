/** Always standard error: standard output belongs to the program, and may be piped or be a protocol. */
export function log(message: string): void {
  console.error(`typetwin: ${message}`);
}

export function logSkipped(name: string): void {
  log(`skipped ${name}, which is already set`);
}
