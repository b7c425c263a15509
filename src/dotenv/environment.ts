export type EnvironmentVariables = Record<string, string | undefined>;

/** Own properties only, or `constructor` and `toString` would always look set. */
export function variableOf(environment: Readonly<EnvironmentVariables>, name: string): string | undefined {
  return Object.hasOwn(environment, name) ? environment[name] : undefined;
}

/** A copy to add to. Its names ignore letter case if the original's do, as those of `process.env` do on Windows. */
export function copyEnvironment(environment: Readonly<EnvironmentVariables>): EnvironmentVariables {
  const copy = { ...environment };
  const probe = Object.keys(copy)
    .map((name) => name.toLowerCase())
    .find((name) => !Object.hasOwn(copy, name));
  return probe !== undefined && Object.hasOwn(environment, probe) ? ignoringCase(copy) : copy;
}

function ignoringCase(variables: EnvironmentVariables): EnvironmentVariables {
  const spellings = new Map(Object.keys(variables).map((name) => [name.toUpperCase(), name]));
  const keyOf = (name: string | symbol): string | symbol => spellings.get(String(name).toUpperCase()) ?? name;
  return new Proxy(variables, {
    get: (target, name) => Reflect.get(target, keyOf(name)),
    getOwnPropertyDescriptor: (target, name) => Reflect.getOwnPropertyDescriptor(target, keyOf(name)),
    deleteProperty: (target, name) => Reflect.deleteProperty(target, keyOf(name)),
    set(target, name: string, value) {
      // The newer spelling stays, so that an issue names the variable as the line that set it does.
      Reflect.deleteProperty(target, keyOf(name));
      spellings.set(name.toUpperCase(), name);
      return Reflect.set(target, name, value);
    },
  });
}
