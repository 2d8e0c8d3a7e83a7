// The field that an aggregation's parameters name.
import { invalidOption, OgiveError, show, withContext } from '@ogive/core';
import { DateNotation } from '../dates/notation.js';
import type { Params } from '../params.js';
import { type MappedField, unmapped } from './catalog.js';
import { Field } from './field.js';
import { exactNumber, fieldType, isOff } from './field-types.js';
import { DATE, NUMBER, type ValueKind } from './kinds.js';
import { lookUp } from './look-up.js';
import { defaultMetricOf, isSummary } from './summaries.js';

export const SOURCE_PARAMS = ['field', 'script', 'missing', 'value_type'];

const TEXT_TYPE = /text$|^search_as_you_type$/;

/** The mapping type for each `value_type`. */
const VALUE_TYPES: Record<string, string> = {
  ...Object.fromEntries(['long', 'double', 'date', 'boolean', 'ip'].map((type) => [type, type])),
  ...Object.fromEntries(['byte', 'short', 'integer'].map((type) => [type, 'long'])),
  ...Object.fromEntries(['float', 'number', 'numeric'].map((type) => [type, 'double'])),
  string: 'keyword',
};

/** The `field` or the `script`, with `missing`. */
export function sourceOf<T>(params: Params, kind: ValueKind<T>): Field<T> {
  const { field, missing } = params.given;
  const script = params.script<MappedField['get']>('script');
  if (!script) return fieldNamed(params, field, kind, missing);
  if (field !== undefined) throw params.error('script', 'cannot go with a field. Read the field in the script');
  const column = { name: params.path, mapping: {}, type: undefined, paths: [], get: script };
  return fieldOf(params, `${params.path} (its script)`, column, kind, missing);
}

export function columnNamed(params: Params, name: unknown): MappedField {
  if (typeof name !== 'string' || name === '')
    throw params.error('field', `must be a field's name, but is ${show(name)}`);
  return withContext(params.path, () => params.context.catalog.column(name));
}

export function fieldNamed<T>(params: Params, name: unknown, kind: ValueKind<T>, missing?: unknown): Field<T> {
  const column = columnNamed(params, name);
  if (isOff(column.mapping.doc_values) && params.context.catalog.isStrict)
    throw params.error('field', `is ${show(name)}, whose mapping has no doc_values`);
  return fieldOf(params, `${params.path} (field ${show(name)})`, column, kind, missing);
}

export function fieldOf<T>(
  params: Params,
  path: string,
  given: MappedField,
  kind: ValueKind<T>,
  missing?: unknown,
): Field<T> {
  const { context } = params;
  const fieldOn = (candidate: MappedField): Field<T> => {
    const column = suited(params, withValueType(params, candidate), kind);
    return new Field(context, path, kind, column, missingValue(params, path, column, kind, missing));
  };
  let own: Field<T>;
  try {
    own = fieldOn(given);
  } catch (error) {
    if (context.catalog.isStrict || isSummary(given.mapping) || !(error instanceof OgiveError)) throw error;
    own = fieldOn(unmapped(given));
  }
  const { column } = own;
  if ((kind as ValueKind<unknown>) !== NUMBER) return own;
  context.numericFields.add(given.name);
  if (column !== given || missing !== undefined) return own;
  if (!context.sharedFields.has(column)) context.sharedFields.set(column, own);
  return context.sharedFields.get(column) as Field<T>;
}

/** Applies `value_type`. A field's mapping takes precedence over it. */
function withValueType(params: Params, column: MappedField): MappedField {
  if (params.given.value_type === undefined) return column;
  const type = VALUE_TYPES[params.choice('value_type', Object.keys(VALUE_TYPES), 'string')];
  return column.type ? column : { ...column, type: fieldType({ type }) };
}

/** Where terms are wanted, an aggregate metric gives its default metric. */
function suited(params: Params, column: MappedField, kind: ValueKind<unknown>): MappedField {
  const { type, name, mapping, get } = column;
  if (!type || (kind.families?.includes(type.family) ?? !TEXT_TYPE.test(type.name))) return column;
  const metric = defaultMetricOf(mapping);
  if (metric) {
    return {
      ...column,
      type: undefined,
      paths: [],
      get: (doc) => lookUp(get(doc), metric) ?? lookUp(doc, `${name}.${metric}`),
    };
  }
  const lack = type.name === 'aggregate_metric_double' ? ' without a default_metric' : '';
  const advice = TEXT_TYPE.test(type.name)
    ? `. Text search is not supported: use a keyword field, such as ${show(`${name}.keyword`)}`
    : '';
  throw params.error('field', `is of the type ${type.name}${lack}, which is not taken here${advice}`);
}

function missingValue<T>(
  params: Params,
  path: string,
  { type }: MappedField,
  kind: ValueKind<T>,
  missing: unknown,
): T | undefined {
  if (missing === undefined || missing === null) return undefined;
  let value: T | null | undefined;
  if (type?.index && kind.ofTerm) {
    const term =
      type.family === 'date'
        ? new DateNotation(params, type.format).resolve(missing)
        : type.family === 'number'
          ? exactNumber(missing)
          : type.index(type.family === 'boolean' && (missing === 0 || missing === 1) ? missing === 1 : missing);
    value = term === undefined || term === null ? undefined : kind.ofTerm(term);
  } else {
    const time = (kind as ValueKind<unknown>) === DATE ? new DateNotation(params).resolve(missing) : undefined;
    value = kind.parse(time ?? missing);
  }
  if (value !== undefined && value !== null) return value;
  throw invalidOption(`${path}: missing`, type?.index ? `a value of the type ${type.name}` : kind.name, missing);
}
