import { Buffer } from "node:buffer";
import { type Definition, yieldsToEnvironment } from "../definitions.js";
import { type Environment, variableOf } from "../environment.js";
import { DotenvError } from "../error.js";
import { MAX_BYTES, MAX_BYTES_TEXT } from "../limits.js";
import type { Warn } from "../warning.js";
import { checkDepth, parseTemplate, type Reference, type Template } from "./template.js";

export interface Scope {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly environment: Readonly<Environment>;
  readonly override: boolean;
  /** Values that win over the files and the environment alike. */
  readonly forced?: Readonly<Environment> | undefined;
  readonly warn: Warn;
}

interface Expansion {
  readonly text: string;
  /** The longest run of references behind the text. It is kept so that the limit does not depend on line order. */
  readonly depth: number;
}

/** Expands each definition at most once, when it is first needed. */
export class Expander {
  readonly #scope: Scope;
  readonly #finished = new Map<Definition, Expansion>();
  /** The definitions being expanded, outermost first, each with the unset names it has been warned of. */
  readonly #underWay = new Map<Definition, Set<string> | undefined>();
  #size = 0;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  valueOf(definition: Definition): string {
    return this.#expand(definition, 0).text;
  }

  #expand(definition: Definition, level: number): Expansion {
    const finished = this.#finished.get(definition);
    if (finished !== undefined) return finished;
    if (this.#underWay.has(definition)) throw this.#cycleError(definition);

    this.#underWay.set(definition, undefined);
    const expansion = this.#render(parseTemplate(definition.value, definition.quote, definition), definition, level);
    this.#underWay.delete(definition);
    this.#size += Buffer.byteLength(expansion.text);
    this.#checkSize(0, definition);
    this.#finished.set(definition, expansion);
    return expansion;
  }

  /** `level` counts the references followed to get here. */
  #render(template: Template, owner: Definition, level: number): Expansion {
    let text = "";
    let depth = 0;
    for (const part of template) {
      if (typeof part === "string") {
        text += part;
      } else {
        checkDepth(level + 1, owner);
        const inner = this.#substitute(part, owner, level + 1);
        text += inner.text;
        depth = Math.max(depth, inner.depth + 1);
        checkDepth(depth, owner);
      }
      this.#checkSize(text.length, owner);
    }
    return { text, depth };
  }

  #substitute(reference: Reference, owner: Definition, level: number): Expansion {
    const found = this.#lookUp(reference.name, owner, level);
    if (!("word" in reference)) return found ?? { text: this.#textForUnset(reference, owner), depth: 0 };

    const isSet = found !== undefined && !(reference.colon && found.text === "");
    if (reference.form === "+") return isSet ? this.#render(reference.word, owner, level) : { text: "", depth: 0 };
    if (isSet) return found;
    if (reference.form === "-") return this.#render(reference.word, owner, level);

    // The message is shown as it is written. Expanding it could put a secret in a log.
    const problem = `needs ${reference.name}, which is ${found === undefined ? "not set" : "empty"}`;
    const reason = reference.wordAsWritten === "" ? problem : `${problem}: ${reference.wordAsWritten}`;
    throw new DotenvError("REQUIRED_VARIABLE", reason, owner);
  }

  /** The value that wins in the end or, for a name that refers to itself, the value that it replaces. */
  #lookUp(name: string, owner: Definition, level: number): Expansion | undefined {
    const { definitions, environment, override, forced } = this.#scope;
    const isSelf = name === owner.variable;
    const definition = isSelf ? owner.replaced : definitions.get(name);
    // An earlier line or a weaker file is nearer to a name than the environment is, just as if `override` were on.
    const environmentFirst = definition === undefined || yieldsToEnvironment(definition, override || isSelf);
    const text = (forced && variableOf(forced, name)) ?? (environmentFirst ? variableOf(environment, name) : undefined);
    if (text !== undefined) return { text: String(text), depth: 0 };
    return definition && this.#expand(definition, level);
  }

  #textForUnset({ form, name }: Reference, owner: Definition): string {
    // Most likely part of a password or a hash, as in pa$word.
    if (form !== "braced" && /[a-z]/.test(name)) return `$${name}`;

    // Without braces the "name" may well be the rest of a password, which must not reach a log.
    const subject = form === "braced" ? name : "a name after a $";
    const warned = this.#underWay.get(owner) ?? new Set();
    if (!warned.has(subject)) {
      this.#underWay.set(owner, warned.add(subject));
      const reason = `${subject} is not set, so it expands to nothing; single quotes keep a $ as it is`;
      this.#scope.warn("unset-variable", reason, owner);
    }
    return "";
  }

  #checkSize(pending: number, owner: Definition): void {
    if (this.#size + pending <= MAX_BYTES) return;
    throw new DotenvError("TOO_LARGE", `the expanded values come to more than ${MAX_BYTES_TEXT}`, owner);
  }

  #cycleError(definition: Definition): DotenvError {
    const chain = [...this.#underWay.keys()];
    const names = [...chain.slice(chain.indexOf(definition)), definition].map(({ variable }) => variable);
    return new DotenvError("CYCLE", `references form a cycle: ${names.join(" -> ")}`, definition);
  }
}
