// Comparing a field's values with those of a query.
import { show } from '@ogive/core';
import { DateNotation } from '../dates/notation.js';
import type { MappedField } from '../fields/catalog.js';
import { exactNumber } from '../fields/field-types.js';
import { parseBlock } from '../fields/ip.js';
import { dateIn, numberIn, TERM } from '../fields/kinds.js';
import { compareTerms, type Term } from '../fields/terms.js';
import type { Params } from '../params.js';

export type TermTest = (value: Term) => boolean;

export interface IntervalEnd {
  readonly given: unknown;
  /** 1 for a lower limit, and −1 for an upper one. */
  readonly side: number;
  readonly isIncluded: boolean;
}

const isWithin = (value: Term, limit: Term, { side, isIncluded }: IntervalEnd): boolean =>
  compareTerms(value, limit, side) >= (isIncluded ? 0 : Number.MIN_VALUE);

/** "Up to that day" takes all of it in, and "after that day" leaves all of it out. */
const roundsUp = ({ side, isIncluded }: IntervalEnd): boolean => side < 0 === isIncluded;

/** A value of the request as a term of a mapped field. */
export function termOf(params: Params, { type, mapping }: MappedField, given: unknown, isRoundedUp = false): Term {
  if (type?.family === 'date') return new DateNotation(params, type.format).required('value', given, isRoundedUp);
  let term: Term | null | undefined;
  if (type?.family === 'number') {
    const number = exactNumber(given);
    term = typeof number === 'number' ? (type.narrow?.(number) ?? number) : number;
  } else if (type?.family === 'keyword') {
    const text = TERM.parse(given)?.toString();
    term = mapping.normalizer ? text?.toLowerCase() : text;
  } else {
    term = type?.index?.(given);
  }
  if (term !== undefined && term !== null) return term;
  throw params.error('value', `must be a value of the type ${type?.name}, but is ${show(given)}`);
}

export function between(params: Params, column: MappedField, limits: readonly IntervalEnd[]): TermTest {
  const tests = limits.map((limit): TermTest => {
    if (!column.type) return unmappedLimit(params, limit);
    const term = termOf(params, column, limit.given, roundsUp(limit));
    return (value) => isWithin(value, term, limit);
  });
  return (value) => tests.every((test) => test(value));
}

/** With no mapping, each value is compared as what both it and the limit look like. */
function unmappedLimit(params: Params, limit: IntervalEnd): TermTest {
  const { given } = limit;
  const term = TERM.parse(given);
  if (term === undefined || term === null) throw params.error('value', `must be ${TERM.name}, but is ${show(given)}`);
  const notation = new DateNotation(params);
  const isOfDates =
    params.given.format !== undefined || params.given.time_zone !== undefined || /^now[-+/]|\|\|/.test(String(term));
  const time = isOfDates
    ? notation.required('value', given, roundsUp(limit))
    : notation.resolve(given, roundsUp(limit));
  const number = isOfDates ? undefined : numberIn(given);
  return (value) => {
    const valueTime = typeof value === 'number' && number === undefined ? value : dateIn(value);
    if (time !== undefined && valueTime !== undefined) return isWithin(valueTime, time, limit);
    const valueNumber = numberIn(value);
    if (number !== undefined && valueNumber !== undefined) return isWithin(valueNumber, number, limit);
    return (
      typeof value !== 'number' &&
      typeof term !== 'number' &&
      !isOfDates &&
      isWithin(String(value), String(term), limit)
    );
  };
}

/** A date stands for all the time that it could mean, and a block of addresses for each in it. */
export function anyOf(params: Params, column: MappedField, list: readonly unknown[]): TermTest {
  const { type } = column;
  const terms = new Set<Term>();
  const spans: TermTest[] = [];
  for (const given of list) {
    const block = type?.family === 'ip' ? parseBlock(String(given)) : undefined;
    if (block) {
      spans.push((value) => typeof value === 'bigint' && value >= block[0] && value <= block[1]);
    } else if (type ? type.family === 'date' : dateIn(given) !== undefined) {
      spans.push(
        between(
          params,
          column,
          [1, -1].map((side) => ({ given, side, isIncluded: true })),
        ),
      );
    } else if (type) {
      terms.add(termOf(params, column, given));
    } else {
      const term = TERM.parse(given);
      if (term === undefined || term === null)
        throw params.error('value', `must be ${TERM.name}, but is ${show(given)}`);
      // 200 and "200" find each other, but "0200" finds only the number.
      const number = numberIn(term);
      terms.add(String(term)).add(Math.abs(number ?? 0) <= Number.MAX_SAFE_INTEGER ? (number ?? term) : term);
      if (term === 'true' || term === 'false') terms.add(term === 'true');
    }
  }
  return (value) => terms.has(value) || spans.some((test) => test(value));
}
