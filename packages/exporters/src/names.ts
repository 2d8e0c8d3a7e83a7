import type { Steps } from '@ogive/telemetry';

/** How another system restricts names. */
export interface Rules {
  /** A legal name for `name`, which is `name` itself if that is legal. */
  legal(name: string): string;
  /** What is appended to a name in use. No two names may meet by these. */
  readonly suffixes: readonly string[];
  readonly reserved: readonly string[];
}

/** Gives names distinct legal ones, for good: where two collide, the later one gets a number. */
export class Names {
  private readonly assigned = new Map<string, string>();
  private readonly foreign = new Map<string, string>();
  private readonly taken: Set<string>;
  /** For a legal name, the number to try next. */
  private readonly numbers = new Map<string, number>();

  constructor(private readonly rules: Rules) {
    this.taken = new Set(rules.reserved);
  }

  get size(): number {
    return this.assigned.size;
  }

  /** Takes in those of `names` that are new. One that is legal as it is has first choice. */
  *learn(names: Iterable<string>): Steps {
    const others: string[] = [];
    for (const name of names) {
      if (this.assigned.has(name)) continue;
      if (this.rules.legal(name) === name) this.of(name);
      else others.push(name);
      yield;
    }
    for (const name of others) {
      this.of(name);
      yield;
    }
  }

  of(name: string): string {
    return this.assigned.get(name) ?? this.assign(this.assigned, name, name, this.rules.suffixes);
  }

  /** The same for something of another source, known there by `key`, whose name may be like one of these. */
  ofForeign(name: string, key: string, suffixes: readonly string[]): string {
    return this.foreign.get(key) ?? this.assign(this.foreign, key, name, suffixes);
  }

  /** Frees the legal name of `name` for others. */
  forget(name: string): void {
    for (const suffix of this.rules.suffixes) this.taken.delete(this.of(name) + suffix);
    this.assigned.delete(name);
  }

  private assign(names: Map<string, string>, key: string, name: string, suffixes: readonly string[]): string {
    const { legal } = this.rules;
    const plain = legal(name);
    let candidate = plain;
    while (suffixes.some((suffix) => this.taken.has(candidate + suffix))) {
      const number = this.numbers.get(plain) ?? 2;
      this.numbers.set(plain, number + 1);
      candidate = legal(`${plain}_${number}`);
    }
    for (const suffix of suffixes) this.taken.add(candidate + suffix);
    names.set(key, candidate);
    return candidate;
  }
}
