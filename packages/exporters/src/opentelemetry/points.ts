// Series as OpenTelemetry's data points.
import { type AnySketch, type ExponentialHistogram, mergeAll, OgiveError, show } from '@ogive/core';
import { type OtlpHistogramPoint, toOtlpHistogram } from '@ogive/interop';
import { atOnce, grouped, inSeries, type Series, type Steps, standardUnit, tagPairs } from '@ogive/telemetry';
import { type MetricFamily, textFor, wellFormed } from '../families.js';
import { Names, type Rules } from '../names.js';
import type { RisingCounts } from './rising-counts.js';

export type AttributePairs = [key: string, value: string | number][];

export interface ExportedPoint extends Pick<Series, 'startTime' | 'endTime'> {
  readonly attributes: AttributePairs;
  readonly value: OtlpHistogramPoint;
  readonly skipped: number;
}

/** Tags are text, and OpenTelemetry's conventions have this one as an integer. */
const STATUS_CODE = 'http.response.status_code';

/** A name is any UTF-8 that is not empty. */
export const NAME_RULES: Rules = { legal: (name) => wellFormed(name) || 'tag_', suffixes: [''], reserved: [] };

/** The counts of skipped values are sums, so they have a scope of their own beside the histograms'. */
export const SKIPPED_SCOPE = 'ogive.skipped';

/** From an exporter's `help` and `units`, or else from the metric's declaration. */
export function describe(
  [name, , declared]: MetricFamily,
  { help, units }: Record<string, unknown>,
): { description?: string; unit?: string } {
  const description = textFor(help, name) ?? declared?.help;
  const unit = textFor(units, name) ?? standardUnit(declared?.unit) ?? declared?.unit;
  return {
    ...(description !== undefined && { description: wellFormed(description) }),
    ...(unit !== undefined && { unit: wellFormed(unit) }),
  };
}

export function attributesOf(tags: unknown): AttributePairs {
  const pairs = tagPairs(tags);
  const keys = new Names(NAME_RULES);
  atOnce(keys.learn(pairs.map(([key]) => key)));
  return pairs.map(([key, text]) => [
    keys.of(key),
    key === STATUS_CODE && /^[1-9]\d\d$/.test(text) ? Number(text) : wellFormed(text),
  ]);
}

/** Series that a receiver cannot tell apart are merged. `rising` is for totals that are rounded. */
export function* pointsOf(
  [name, family]: MetricFamily,
  { round, rising, skipsEmpty }: { round?: boolean; rising?: RisingCounts; skipsEmpty?: boolean },
): Steps<ExportedPoint[]> {
  const groups = yield* grouped(family, ({ tags, endTime }) => JSON.stringify([attributesOf(tags), endTime]));
  const points: ExportedPoint[] = [];
  for (const [key, members] of groups) {
    const [attributes] = JSON.parse(key) as [AttributePairs];
    const sketches = members.map(({ sketch }) => sketch).filter(({ count, skipped }) => !skipsEmpty || count + skipped);
    if (sketches.length === 0) continue;
    const histograms = sketches.map((sketch) => histogramOf(name, sketch));
    const histogram = histograms.length > 1 ? mergeAll(histograms) : histograms[0];
    const [startTime] = members.flatMap((member) => member.startTime ?? []).sort((a, b) => a - b);
    const point = inSeries(name, () => toOtlpHistogram(histogram, { round }));
    const value = round && rising ? rising.advance(members[0].tags, startTime, point) : point;
    points.push({ attributes, startTime, endTime: members[0].endTime, value, skipped: histogram.skipped });
    yield;
  }
  return points;
}

function histogramOf(name: string, sketch: AnySketch): ExponentialHistogram {
  if (sketch.kind === 'tdigest') return sketch.toHistogram();
  if (sketch.kind === 'exponential-histogram') return sketch;
  const remedy = 'Use a TDigest or an ExponentialHistogram';
  throw new OgiveError('INCOMPATIBLE', `${show(name)} is a ${sketch.kind}, which OTLP cannot hold. ${remedy}.`);
}
