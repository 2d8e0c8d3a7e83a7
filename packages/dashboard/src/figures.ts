// Numbers as the page writes them.
import { TIMINGS_IN_MS, VITALS_IN_MS } from './browser-metrics.js';

export type NumberFormatter = (value: number | null | undefined) => string;

const [PLAIN, COMPACT, SCIENTIFIC] = (['standard', 'compact', 'scientific'] as const).map(
  // In other locales a million is `m`, which beside latencies reads as a thousandth.
  (notation) =>
    new Intl.NumberFormat(notation === 'compact' ? 'en-US' : undefined, { notation, maximumSignificantDigits: 3 }),
);

type Scale = readonly (readonly [symbol: string, size: number])[];
const TIME: Scale = [
  ['µs', 1e-3],
  ['ms', 1],
  ['s', 1e3],
];
const SIZE: Scale = [
  ['B', 1],
  ['kB', 1e3],
  ['MB', 1e6],
  ['GB', 1e9],
];
const SYMBOLS = new Map(
  Object.entries({ milliseconds: 'ms', seconds: 's', microseconds: 'µs', us: 'µs', bytes: 'B', By: 'B' }),
);

export const figure: NumberFormatter = (value) => {
  if (value === null || value === undefined) return '–';
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return SCIENTIFIC.format(value);
  return size >= 1e5 ? COMPACT.format(value) : size >= 1000 ? Math.round(value).toLocaleString() : PLAIN.format(value);
};

/** The metric's declared unit, or else the one that its name ends in. Empty if there is neither. */
export function unitOf({ name, unit }: { name: string; unit?: string }): string {
  const ending = /[._](ms|(?:milli|micro)?seconds|bytes)$/.exec(name)?.[1];
  const stated = unit ?? ending ?? ([...VITALS_IN_MS, ...TIMINGS_IN_MS].includes(name) ? 'ms' : '');
  // In UCUM these mean that there is no unit.
  return /^(1|\{.*\})$/.test(stated) ? '' : (SYMBOLS.get(stated) ?? stated);
}

/** Writes values that are in `unit`, as 1.5 s for 1500 in ms. */
export function formatIn(unit: string): NumberFormatter {
  const scale = [TIME, SIZE].find((each) => each.some(([symbol]) => symbol === unit)) ?? [[unit, 1]];
  const base = scale.find(([symbol]) => symbol === unit)?.[1] ?? 1;
  return (value) => {
    if (!value || !unit) return figure(value);
    const [symbol, size] = scale.filter(([, each]) => each <= 1.0005 * Math.abs(value) * base).pop() ?? scale[0];
    return `${figure(value * (base / size))} ${symbol}`;
  };
}

/** The number in text such as `300` or `0.3 s`, in `unit`. NaN if it is none, or has a unit that does not convert. */
export function amountIn(text: string, unit: string): number {
  const [, number, given] = /^([-+]?[\d.]+(?:e[-+]?\d+)?) *(.*)$/i.exec(text.trim()) ?? [];
  const symbol = SYMBOLS.get(given) ?? given;
  // The library's timers record milliseconds, and their metrics need not say so.
  if (symbol === '' || symbol === (unit || 'ms')) return Number(number);
  const sizeOf = (scale: Scale, wanted: string): number => scale.find(([each]) => each === wanted)?.[1] ?? Number.NaN;
  const factor = [TIME, SIZE].map((scale) => sizeOf(scale, symbol) / sizeOf(scale, unit)).find(Number.isFinite);
  return Number((Number(number) * (factor ?? Number.NaN)).toPrecision(15));
}

export function mistakeInThreshold(text: string, unit: string): string | undefined {
  if (text === '' || Number.isFinite(amountIn(text, unit))) return undefined;
  return `The threshold must be a number${unit ? ` in ${unit}, or in a unit that converts to it` : ', since this metric has no known unit'}.`;
}

/** A length of time, roughly. */
export function lengthInWords(ms: number): string {
  const minutes = Math.max(Math.round(ms / 60_000), 1);
  if (minutes < 120) return minutes === 1 ? 'minute' : `${minutes} minutes`;
  return minutes < 2880 ? `${Math.round(minutes / 60)} hours` : `${Math.round(minutes / 1440)} days`;
}

/** A share below 1 never rounds to 100%. */
export const share: NumberFormatter = (value) =>
  value === null || value === undefined ? '–' : `${(Math.floor(1000 * value + 1e-9) / 10).toLocaleString()}%`;

/** 0.5 is +50%. */
export const percentChange: NumberFormatter = (value) =>
  value === null || value === undefined || !Number.isFinite(value)
    ? '–'
    : `${value <= -0.005 ? '−' : value >= 0.005 ? '+' : ''}${figure(Math.round(100 * Math.abs(value)))}%`;

export const percentile = (q: number): string => `p${Number((100 * q).toPrecision(6))}`;

export function groupLabel(tags: Readonly<Record<string, string>>, tag: string): string {
  return Object.hasOwn(tags, tag) ? tags[tag] || '(empty)' : '(none)';
}
