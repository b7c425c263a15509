import { Buffer } from "node:buffer";
import { MAX_BYTES, MAX_BYTES_TEXT } from "../bytes/decode.js";
import { type EnvironmentVariables, variableOf } from "../environment.js";
import { codeOf, DotenvError } from "../error.js";
import { createReport, type Warn } from "../report.js";
import { mayHoldReferences, type Reference, Template, unescapeDollars } from "../syntax/template.js";
import type { Definition, Definitions } from "./definitions.js";

/** How far references may nest, or lead from one to the next. */
const MAX_DEPTH = 1000;

interface ExpansionScope {
  readonly definitions: Definitions;
  readonly environment: Readonly<EnvironmentVariables>;
  /** Values that win over the files and the environment alike. */
  readonly forced?: Readonly<EnvironmentVariables> | undefined;
  readonly warn: Warn;
}

interface Expansion {
  readonly text: string;
  /** The longest run of references behind the text. It is kept so that the limit does not depend on line order. */
  readonly depth: number;
}

/** A reference that is being followed, and the entry that it stands in. */
interface ExpansionStep {
  readonly owner: Definition;
  readonly reference: Reference;
}

/** Adds a name to an entry's set, and tells whether it is new there. */
function addName(sets: Map<Definition, Set<string>>, owner: Definition, name: string): boolean {
  const names = sets.get(owner) ?? new Set();
  const isNew = !names.has(name);
  sets.set(owner, names.add(name));
  return isNew;
}

/** Expands each definition at most once, when it is first needed. */
class Expander {
  readonly #scope: ExpansionScope;
  readonly #finished = new Map<Definition, Expansion>();
  /** The references being followed, outermost first. */
  readonly #trail: ExpansionStep[] = [];
  /** The definitions being expanded, each with the place of its step in the trail. */
  readonly #underWay = new Map<Definition, number>();
  /** The unset names that each entry has been warned of. */
  readonly #warned = new Map<Definition, Set<string>>();
  /** The names for which each entry takes its default, since they lead back to it. */
  readonly #circular = new Map<Definition, Set<string>>();
  /** Why each entry that failed did, for a caller that goes on to the next. */
  readonly #errors = new Map<Definition, unknown>();
  #size = 0;

  constructor(scope: ExpansionScope) {
    this.#scope = scope;
  }

  valueOf(definition: Definition): string {
    const { value, quote } = definition;
    // Most values have no references, and remembering each of those would double the cost of a large file.
    if (!mayHoldReferences(value, quote)) return this.#count(unescapeDollars(value, quote), definition);
    try {
      return this.#expand(definition, 0).text;
    } catch (error) {
      for (const failed of this.#underWay.keys()) this.#errors.set(failed, error);
      this.#underWay.clear();
      this.#trail.length = 0;
      throw error;
    }
  }

  #expand(definition: Definition, level: number): Expansion {
    const { value, quote } = definition;
    const finished = this.#finished.get(definition);
    if (finished !== undefined) return finished;
    if (this.#errors.has(definition)) throw this.#errors.get(definition);
    const cycleStart = this.#underWay.get(definition);
    if (cycleStart !== undefined) this.#leaveCycle(definition, this.#trail.slice(cycleStart));

    if (!mayHoldReferences(value, quote)) {
      const expansion = { text: unescapeDollars(value, quote), depth: 0 };
      this.#finished.set(definition, expansion);
      return expansion;
    }
    this.#underWay.set(definition, this.#trail.length);
    const expansion = this.#render(new Template(value), 0, value.length, definition, level);
    this.#underWay.delete(definition);
    this.#count(expansion.text, definition);
    this.#finished.set(definition, expansion);
    return expansion;
  }

  /** Expands the stretch of the template between two offsets. `level` counts the references followed to get here. */
  #render(template: Template, from: number, to: number, owner: Definition, level: number): Expansion {
    let text = "";
    let depth = 0;
    for (let position = from; ; ) {
      const reference = template.findReference(position, to);
      text += unescapeDollars(template.value.slice(position, reference?.start ?? to), owner.quote);
      this.#checkSize(text.length, owner);
      if (reference === undefined) return { text, depth };

      checkDepth(level + 1, owner);
      // It is followed here and not in `#substitute`, so that the longest chain fits the stack with room to spare.
      const step = { owner, reference };
      const inner = this.#substitute(template, step, this.#follow(step, level + 1), level + 1);
      text += inner.text;
      depth = Math.max(depth, inner.depth + 1);
      checkDepth(depth, owner);
      position = reference.end;
    }
  }

  #substitute(template: Template, step: ExpansionStep, found: Expansion | undefined, level: number): Expansion {
    const { owner, reference } = step;
    const { form, name, colon, wordStart, end } = reference;
    if (form === "bare" || form === "braced") return found ?? { text: this.#textForUnset(reference, owner), depth: 0 };

    const isSet = found !== undefined && !(colon && found.text === "");
    if (form === "+" && !isSet) return { text: "", depth: 0 };
    if (form !== "+" && isSet) return found;
    if (form !== "?") return this.#render(template, wordStart, end - 1, owner, level);

    // The message is shown as it is written. Expanding it could put a secret in a log.
    const message = template.value.slice(wordStart, end - 1);
    const problem = `needs ${name}, which is ${found === undefined ? "not set" : "empty"}`;
    throw new DotenvError("REQUIRED_VARIABLE", message === "" ? problem : `${problem}: ${message}`, owner);
  }

  /** Looks a reference up. If it has a default and a cycle retreats to it, its name counts as unset. */
  #follow(step: ExpansionStep, level: number): Expansion | undefined {
    const { owner, reference } = step;
    const hasDefault = reference.form === "-";
    if (hasDefault && this.#circular.get(owner)?.has(reference.name)) return undefined;
    const length = this.#trail.push(step);
    try {
      const target = this.#lookUp(reference.name, owner);
      const found = typeof target === "string" ? { text: target, depth: 0 } : target && this.#expand(target, level);
      this.#trail.pop();
      return found;
    } catch (thrown) {
      if (thrown !== step) throw thrown;
      for (const abandoned of this.#trail.splice(length)) {
        this.#underWay.delete(abandoned.owner);
        // It will be expanded again. Counting it keeps the work within the limit, however many cycles cross it.
        this.#count(abandoned.owner.value, owner);
      }
      this.#trail.pop();
      addName(this.#circular, owner, reference.name);
      return undefined;
    }
  }

  /** The value that wins in the end or, for a name that refers to itself, the value that it replaces. */
  #lookUp(name: string, owner: Definition): string | Definition | undefined {
    const { definitions, environment, forced } = this.#scope;
    const isSelf = name === owner.variable;
    const definition = isSelf ? owner.replaced : definitions.get(name);
    // An earlier line or a lower-priority file is nearer to a name than the environment is, as if `override` were on.
    const environmentFirst = !definition || (isSelf ? definition.source.isDefaults : !definition.source.overrides);
    const text = (forced && variableOf(forced, name)) ?? (environmentFirst ? variableOf(environment, name) : undefined);
    return text === undefined ? definition : String(text);
  }

  #textForUnset({ form, name }: Reference, owner: Definition): string {
    // Most likely part of a password or a hash, as in pa$word.
    if (form === "bare" && /[a-z]/.test(name)) return `$${name}`;

    // Without braces the "name" may well be the rest of a password, which must not reach a log.
    const subject = form === "braced" ? name : "a name after a $";
    if (addName(this.#warned, owner, subject)) {
      const reason = `${subject} is not set, so it expands to nothing; single quotes keep a $ as it is`;
      this.#scope.warn(createReport("unset-variable", reason, owner));
    }
    return "";
  }

  #count(text: string, owner: Definition): string {
    this.#size += Buffer.byteLength(text);
    this.#checkSize(0, owner);
    return text;
  }

  #checkSize(pending: number, owner: Definition): void {
    if (this.#size + pending <= MAX_BYTES) return;
    throw new DotenvError("TOO_LARGE", `the expanded values come to more than ${MAX_BYTES_TEXT}`, owner);
  }

  /** A shell reads from the top, so the first reference with a default is the one that finds its name unset. */
  #leaveCycle(definition: Definition, cycle: readonly ExpansionStep[]): never {
    const [first] = cycle
      .filter(({ reference }) => reference.form === "-")
      .sort((one, other) => one.owner.line - other.owner.line);
    // The step itself is thrown, back along the cycle to the `#follow` that took it. It never leaves the expander.
    if (first !== undefined) throw first;
    const names = [...cycle.map(({ owner }) => owner.variable), definition.variable];
    throw new DotenvError("CYCLE", `references form a cycle: ${names.join(" -> ")}`, definition);
  }
}

function checkDepth(depth: number, owner: Definition): void {
  if (depth > MAX_DEPTH) throw new DotenvError("TOO_DEEP", "references go more than 1,000 deep", owner);
}

export type OnError = (error: unknown, place: { file: string | undefined; variable?: string }) => void;

/** The files' own values, even where the environment wins. With `onError`, one that fails stays as it is written. */
export function valuesOf(scope: ExpansionScope, expand: boolean, onError?: OnError): Record<string, string> {
  const expander = expand ? new Expander(scope) : undefined;
  const values: Record<string, string> = {};
  let limitError: unknown;
  for (const [name, definition] of scope.definitions) {
    try {
      // Past a limit, each further value could cost as much again.
      if (limitError !== undefined) throw limitError;
      values[name] = expander?.valueOf(definition) ?? definition.value;
    } catch (error) {
      if (onError === undefined) throw error;
      onError(error, definition);
      values[name] = definition.value;
      if (codeOf(error) === "TOO_LARGE" || codeOf(error) === "TOO_DEEP") limitError = error;
    }
  }
  return values;
}
