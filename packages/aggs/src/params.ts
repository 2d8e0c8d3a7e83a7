import { checkChoice, checkInteger, checkOptions, checkRange, errorOf, type OgiveError, show } from '@ogive/core';
import { coerced } from './coerced.js';
import type { AggregationContext } from './context.js';

/** The parameters of one aggregation. Every error names its path in the request. */
export class Params {
  readonly path: string;
  readonly given: Record<string, unknown>;
  readonly context: AggregationContext;

  constructor(path: string, given: unknown, known: readonly string[], context: AggregationContext) {
    this.path = path;
    this.given = checkOptions(path, given ?? null, known);
    this.context = context;
  }

  number(name: string, min: number, max: number, fallback?: number): number {
    return checkRange(`${this.path}.${name}`, coerced(this.given[name] ?? fallback), min, max);
  }

  integer(name: string, min: number, max: number, fallback: number): number {
    return checkInteger(`${this.path}.${name}`, coerced(this.given[name] ?? fallback), min, max);
  }

  choice<const T>(name: string, choices: readonly T[], fallback: T): T {
    return checkChoice(`${this.path}.${name}`, this.given[name] ?? fallback, choices);
  }

  flag(name: string, fallback: boolean): boolean {
    const given = this.given[name] ?? fallback;
    return checkChoice(`${this.path}.${name}`, given === 'true' || (given !== 'false' && given), [true, false]);
  }

  text(name: string): string | undefined {
    const text = this.given[name] ?? undefined;
    if (text === undefined || typeof text === 'string') return text;
    throw this.error(name, `must be text, but is ${show(text)}`);
  }

  /** 1 for ascending, and −1 for descending. */
  direction(path: string, given: unknown): number {
    return checkChoice(path, typeof given === 'string' ? given.toLowerCase() : given, ['asc', 'desc']) === 'asc'
      ? 1
      : -1;
  }

  /** An array of 1 to `max` items. */
  list(name: string, max: number, fallback?: unknown[]): unknown[] {
    const list = this.given[name] === undefined ? fallback : this.given[name];
    if (Array.isArray(list) && list.length > 0 && list.length <= max) return Array.from(list);
    throw this.error(name, `must be an array of 1 to ${max} items, but is ${show(list)}`);
  }

  nested(name: string, known: readonly string[], value = this.given[name] ?? {}): Params {
    return new Params(`${this.path}.${name}`, value, known, this.context);
  }

  script<F>(name: string): F | undefined {
    const script = this.given[name];
    if (script === undefined || typeof script === 'function') return script as F | undefined;
    throw this.error(name, `must be a JavaScript function, but is ${show(script)}. Script text is never evaluated`);
  }

  error(name: string, problem: string): OgiveError {
    return errorOf('INVALID_OPTION', `${this.path}.${name} ${problem}`);
  }
}
