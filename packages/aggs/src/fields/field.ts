import { errorOf, show, withContext } from '@ogive/core';
import type { AggregationContext } from '../context.js';
import type { MappedField } from './catalog.js';
import { isOn } from './field-types.js';
import { ANYTHING, NUMBER, numberIn, TERM, type ValueKind } from './kinds.js';
import { MAX_NESTING } from './look-up.js';
import type { Term } from './terms.js';

/** The values of the current document, from a field or a script. The array is reused, and holds `length` of them. */
export class Field<T> {
  readonly values: T[] = [];
  length = 0;
  private turn = -1;
  private readonly counted = new Set<Term>();
  /** Set where `get` only reads this property, which is then read directly. */
  private readonly key: string | undefined;
  /** Whether a finite number, or text, is taken as it is. */
  private readonly takesNumbers: boolean;
  private readonly takesText: boolean;

  constructor(
    private readonly context: AggregationContext,
    private readonly path: string,
    private readonly kind: ValueKind<T>,
    readonly column: MappedField,
    private readonly missing?: T,
  ) {
    const { name, paths, type } = column;
    const isPlain = paths.length === 1 && paths[0] === name && !name.includes('.') && !(name in Object.prototype);
    this.key = isPlain && !type ? name : undefined;
    this.takesNumbers = (kind as ValueKind<unknown>) === NUMBER;
    this.takesText = (kind as ValueKind<unknown>) === TERM;
  }

  read(doc: object): void {
    if (this.turn === this.context.turn) return;

    // Nearly every value is a plain number or text. Each has a look-up and a store of its own, since the
    // runtime specializes those by the key and the type that they meet.
    const { key } = this;
    if (key === undefined) this.take(this.column.get(doc));
    else if (this.takesNumbers) this.takeNumber((doc as Record<string, unknown>)[key]);
    else this.takeText((doc as Record<string, unknown>)[key]);
    this.turn = this.context.turn;
  }

  /** Reads the document, and gives a copy of its values. */
  valuesIn(doc: object): T[] {
    this.read(doc);
    return this.values.slice(0, this.length);
  }

  private takeNumber(value: unknown): void {
    if (Number.isFinite(value)) {
      this.values[0] = value as T;
      this.length = 1;
    } else {
      this.take(value);
    }
  }

  private takeText(value: unknown): void {
    if (this.takesText && typeof value === 'string') {
      this.values[0] = value as T;
      this.length = 1;
    } else {
      this.take(value);
    }
  }

  private take(value: unknown): void {
    this.length = 0;
    this.add(value, 0);
    if (this.length === 0 && this.missing !== undefined) this.values[this.length++] = this.missing;
  }

  private add(value: unknown, depth: number): void {
    if (Array.isArray(value) && depth < MAX_NESTING && !this.kind.isOne?.(value)) {
      for (const item of value) this.add(item, depth + 1);
      return;
    }
    const { name, type, mapping } = this.column;
    const isNull = value === null || (value === '' && type?.family === 'number');
    const given = isNull ? (mapping.null_value ?? value) : value;
    if (given === undefined || given === null) return;
    const parsed = this.parse(given);
    if (parsed === null || (parsed === undefined && isOn(mapping.ignore_malformed))) return;
    if (parsed === undefined) {
      const wanted = type?.index ? `a value of the type ${type.name}` : this.kind.name;
      throw errorOf('INVALID_VALUE', `${this.path}: ${show(given)} is not ${wanted}`);
    }
    if (this.takesNumbers && !type && numberIn(given) === undefined) {
      this.context.corpus.sight(name, typeof given === 'boolean' ? 'boolean' : 'date');
    }
    this.values[this.length++] = parsed;
  }

  private parse(value: unknown): T | null | undefined {
    const { kind, column } = this;
    if (!column.type?.index || !kind.ofTerm) return withContext(this.path, () => kind.parse(value));
    const term = column.type.index(value);
    const isPassedOver = term === undefined && !this.context.catalog.isStrict && !isOn(column.mapping.ignore_malformed);
    if (isPassedOver) return kind.parse(value);
    if (term === undefined || term === null) return term;
    if (
      kind === (ANYTHING as ValueKind<unknown>) &&
      (column.type.family === 'keyword' || column.type.family === 'ip')
    ) {
      // An index holds a document's keyword once, however often the document has it.
      if (this.length === 0) this.counted.clear();
      if (this.counted.size === this.counted.add(term).size) return null;
    }
    return kind.ofTerm(term);
  }
}
