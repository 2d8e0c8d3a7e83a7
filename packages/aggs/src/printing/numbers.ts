// Numbers as the servers print them.
import type { JSONNumber } from '../response.js';

export function jsonNumber(number: number): JSONNumber {
  return Number.isFinite(number) ? number : (String(number) as JSONNumber);
}

/** A number as Java prints a double, which is how Elasticsearch makes keys. */
export function javaDouble(number: number): string {
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (number === 0 || (Math.abs(number) >= 1e-3 && Math.abs(number) < 1e7)) return withPoint(String(number));
  const [digits, exponent] = number.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

/** The shortest decimal that means the same 32-bit float, as Java prints one. */
export function shortFloat(number: number): number {
  let digits = 1;
  while (digits < 9 && Math.fround(Number(number.toPrecision(digits))) !== number) digits++;
  return Number(number.toPrecision(digits));
}
