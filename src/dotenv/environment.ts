export type EnvironmentVariables = Record<string, string | undefined>;

/** Own properties only, or `constructor` and `toString` would always look set. */
export function variableOf(environment: Readonly<EnvironmentVariables>, name: string): string | undefined {
  return Object.hasOwn(environment, name) ? environment[name] : undefined;
}
