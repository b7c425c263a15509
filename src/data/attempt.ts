/** What `action` gives, or `undefined` if it throws. The error is dropped unread, so no value in it can get out. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
