// The text that goes beside a figure, as in `value_as_string`.
import { show } from '@ogive/core';
import { DateNotation } from '../dates/notation.js';
import type { MappedField } from '../fields/catalog.js';
import type { Params } from '../params.js';
import { decimalFormat } from './decimal-format.js';

export type Print = (number: number) => string | boolean;

/** How figures are printed, if at all. For a field with no mapping, that depends on the documents so far. */
export type LabelPrinter = () => Print | undefined;

const asBoolean: Print = (number) => number !== 0;

/** Whether the parameter `format` is one of dates, for a field that no mapping says anything of. */
export function hasDateFormat(params: Params): boolean {
  const format = params.text('format');
  return format !== undefined && !/(^|[^a-z\d])0|#/.test(format.replace(/'[^']*'/g, ''));
}

export function labelsOf(params: Params, { name, type }: MappedField): LabelPrinter {
  const format = params.text('format');
  if (type ? type.family === 'date' : hasDateFormat(params) || params.given.time_zone !== undefined) {
    const { print } = new DateNotation(params, type?.format);
    return () => print;
  }
  if (format !== undefined) {
    if (type && type.family !== 'number' && type.family !== 'other')
      throw params.error('format', `cannot go with a field of the type ${type.name}`);
    const print = decimalFormat(format);
    if (print) return () => print;
    throw params.error('format', `must be a pattern of numbers such as "0.00", but is ${show(format)}`);
  }
  if (type) return () => (type.family === 'boolean' ? asBoolean : undefined);
  return () => {
    const look = params.context.corpus.looksOf(name);
    return look && (look === 'date' ? new DateNotation(params).print : asBoolean);
  };
}

/** For each of `figures` that has a value, its text under its name with `suffix`. */
export function textsOf(
  figures: object,
  print: Print | undefined,
  suffix = '_as_string',
): Record<string, string | boolean> {
  if (!print) return {};
  const known = Object.entries(figures).filter(([, figure]) => figure !== null);
  return Object.fromEntries(known.map(([name, figure]) => [name + suffix, print(Number(figure))]));
}

export function inWords(print: Print | undefined): Print | undefined {
  return print && ((number) => String(print(number)));
}

/** A single-valued result. */
export function labelled(result: { value: unknown }, labels: LabelPrinter): object {
  return { ...result, ...textsOf(result, inWords(labels())) };
}
