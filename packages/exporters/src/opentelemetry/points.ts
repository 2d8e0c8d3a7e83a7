// Series as OpenTelemetry's data points.
import { type AnySketch, type ExponentialHistogram, mergeAll, OgiveError, show } from '@ogive/core';
import { type OtlpHistogramPoint, toOtlpHistogram } from '@ogive/interop';
import { atOnce, inSeries, type Series, type Steps, tagPairs } from '@ogive/telemetry';
import { histogramOf, wellFormed } from '../families.js';
import { Names, type Rules } from '../names.js';

export type Attributes = [key: string, value: string][];

export interface Point extends Pick<Series, 'startTime' | 'endTime'> {
  readonly attributes: Attributes;
  readonly value: OtlpHistogramPoint;
}

/** A name is any UTF-8 that is not empty. */
export const NAME_RULES: Rules = { legal: (name) => wellFormed(name) || 'tag_', suffixes: [''], reserved: [] };

export function attributesOf(tags: unknown): Attributes {
  const pairs = tagPairs(tags);
  const keys = new Names(NAME_RULES);
  atOnce(keys.learn(pairs.map(([key]) => key)));
  return pairs.map(([key, value]) => [keys.of(key), wellFormed(value)]);
}

/** Series that a receiver cannot tell apart are merged. */
export function* pointsOf(name: string, family: readonly Series[], round: boolean | undefined): Steps<Point[]> {
  const groups = new Map<string, { attributes: Attributes; members: Series[] }>();
  for (const series of family) {
    const attributes = attributesOf(series.tags);
    const key = JSON.stringify([attributes, series.endTime]);
    if (!groups.get(key)?.members.push(series)) groups.set(key, { attributes, members: [series] });
    yield;
  }
  const points: Point[] = [];
  for (const { attributes, members } of groups.values()) {
    const histograms = members.map(({ sketch }) => checkedHistogram(name, sketch));
    const histogram = histograms.length > 1 ? mergeAll(histograms) : histograms[0];
    const [startTime] = members.flatMap((member) => member.startTime ?? []).sort((a, b) => a - b);
    const value = inSeries(name, () => toOtlpHistogram(histogram, { round }));
    points.push({ attributes, startTime, endTime: members[0].endTime, value });
    yield;
  }
  return points;
}

function checkedHistogram(name: string, sketch: AnySketch): ExponentialHistogram {
  const histogram = histogramOf(sketch);
  if (histogram) return histogram;
  const remedy = 'Use a TDigest or an ExponentialHistogram';
  throw new OgiveError('INCOMPATIBLE', `${show(name)} is a ${sketch.kind}, which OTLP cannot hold. ${remedy}.`);
}
