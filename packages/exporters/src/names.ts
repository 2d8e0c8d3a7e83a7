import type { Steps } from '@ogive/telemetry';

/** How another system restricts names. */
export interface Rules {
  /** A legal name for `name`, which is `name` itself if that is legal. */
  legal(name: string): string;
  /** The suffixes that a name gets in use, such as `_count`. No two names may collide with these appended. */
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

  isTaken(legalName: string): boolean {
    return this.taken.has(legalName);
  }

  /** Assigns each new one of `names` the name that is `wanted` for it. In a collision, a name that was already legal wins. */
  *learn(names: Iterable<string>, wanted?: ReadonlyMap<string, string>): Steps {
    const others: string[] = [];
    for (const name of names) {
      if (this.assigned.has(name)) continue;
      if (this.rules.legal(name) === name) this.of(name);
      else others.push(name);
      yield;
    }
    for (const name of others) yield void this.of(name, wanted?.get(name));
  }

  of(name: string, wanted = name): string {
    return this.assigned.get(name) ?? this.assign(this.assigned, name, wanted, this.rules.suffixes);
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
