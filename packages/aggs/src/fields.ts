import { invalidOption, isRecord, OgiveError, show, within } from '@ogive/core';
import { type Kind, NUMBER, TERM } from './kinds.js';
import type { Context, Params } from './params.js';

const MAX_DEPTH = 20;

/** The values of the current document, from a field or a script. The array is reused, and holds `length` of them. */
export class Field<T> {
  readonly values: T[] = [];
  length = 0;
  private turn = -1;
  private readonly context: Context;
  private readonly path: string;
  private readonly kind: Kind<T>;
  private readonly get: (doc: object) => unknown;
  /** The property to read in place of calling `get`, where that is all that it does. */
  private readonly key: string | undefined;
  private readonly missing: T | undefined;
  private readonly takesNumbers: boolean;
  private readonly takesText: boolean;

  constructor(
    context: Context,
    path: string,
    kind: Kind<T>,
    source: string | ((doc: object) => unknown),
    missing?: unknown,
  ) {
    this.context = context;
    this.path = path;
    this.kind = kind;
    this.get = typeof source === 'string' ? (doc) => lookUp(doc, source, 0) : source;
    this.key =
      typeof source === 'string' && !source.includes('.') && !(source in Object.prototype) ? source : undefined;
    this.takesNumbers = (kind as Kind<unknown>) === NUMBER;
    this.takesText = (kind as Kind<unknown>) === TERM;
    this.missing = missing === undefined || missing === null ? undefined : kind.parse(missing);
    if (this.missing === undefined && missing !== undefined && missing !== null) {
      throw invalidOption(`${path}: missing`, kind.name, missing);
    }
  }

  /** The source that `params` name. Where `takesSummaries` is false, an aggregate metric gives its default metric. */
  static of<T>(params: Params, kind: Kind<T>, takesSummaries = false): Field<T> {
    const { field, missing } = params.given;
    const script = params.script<(doc: object) => unknown>('script');
    if (script && field === undefined) {
      return new Field(params.context, `${params.path} (its script)`, kind, script, missing);
    }
    if (script) throw params.error('script', 'cannot go with a field. Read the field in the script');
    return Field.named(params, field, kind, missing, takesSummaries);
  }

  static named<T>(params: Params, field: unknown, kind: Kind<T>, missing?: unknown, takesSummaries = false): Field<T> {
    if (typeof field !== 'string' || field === '') {
      throw params.error('field', `must be a field's name, but is ${show(field)}`);
    }
    const mapping = takesSummaries ? undefined : params.context.mappings.get(field);
    if (mapping && !mapping.default_metric) {
      const lack = mapping.type === 'aggregate_metric_double' ? ' without a default_metric' : '';
      throw params.error('field', `is of the type ${mapping.type}${lack}, which this aggregation does not take`);
    }
    const name = mapping ? `${field}.${mapping.default_metric}` : field;
    const own = new Field(params.context, `${params.path} (field ${show(name)})`, kind, name, missing);
    if (!own.takesNumbers || own.missing !== undefined) return own;
    const { sharedFields } = params.context;
    if (!sharedFields.has(name)) sharedFields.set(name, own);
    return sharedFields.get(name) as Field<T>;
  }

  read(doc: object): void {
    if (this.turn === this.context.turn) return;
    this.turn = this.context.turn;
    // Nearly every value is a plain number or text. Each has a look-up and a store of its own, since the
    // runtime specializes those by the key and the type that they meet.
    const { key } = this;
    if (key === undefined) this.take(this.get(doc));
    else if (this.takesNumbers) this.takeNumber((doc as Record<string, unknown>)[key]);
    else this.takeText((doc as Record<string, unknown>)[key]);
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
    if (value === undefined || value === null) return;
    if (Array.isArray(value) && depth < MAX_DEPTH && !this.kind.isOne?.(value)) {
      for (const item of value) this.add(item, depth + 1);
      return;
    }
    const parsed = within(this.path, () => this.kind.parse(value));
    if (parsed === undefined) {
      throw new OgiveError('INVALID_VALUE', `${this.path}: ${show(value)} is not ${this.kind.name}.`);
    }
    this.values[this.length++] = parsed;
  }
}

/** A dot may go into an object, into each object of an array, or be part of a key. */
function lookUp(holder: unknown, path: string, depth: number): unknown {
  if (Array.isArray(holder)) return depth < MAX_DEPTH ? holder.map((item) => lookUp(item, path, depth + 1)) : undefined;
  if (!isRecord(holder)) return undefined;
  const own = (key: string): unknown =>
    key in Object.prototype && !Object.hasOwn(holder, key) ? undefined : holder[key];
  let found = own(path);
  for (let dot = path.indexOf('.'); found === undefined && dot >= 0; dot = path.indexOf('.', dot + 1)) {
    found = lookUp(own(path.slice(0, dot)), path.slice(dot + 1), depth);
  }
  return found;
}
