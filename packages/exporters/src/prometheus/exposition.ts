// What Prometheus's formats have in common.
import type { NativeBuckets } from './native-buckets.js';

export type MetricType = 'counter' | 'gauge' | 'summary' | 'untyped' | 'histogram';

export interface Labels {
  /** As the text format has them between the braces. */
  readonly text: string;
  /** Names and values in turn. */
  readonly pairs: readonly string[];
}

export interface ExposedExemplar {
  readonly labels: Labels;
  readonly value: number;
  /** In seconds since 1970. */
  readonly time: number;
}

export interface CountAndSum {
  readonly count: number;
  readonly sum: number;
  /** When they were last zero, in seconds since 1970, if that is known. */
  readonly created?: number;
}

export interface SummaryValues extends CountAndSum {
  readonly quantiles: readonly number[];
  /** One for each quantile, or none. */
  readonly answers: readonly number[];
}

export interface HistogramValues extends CountAndSum {
  /** Finite, and ascending. */
  readonly edges: readonly number[];
  /** The weight up to each edge. */
  readonly upTo: readonly number[];
  readonly native?: NativeBuckets;
  /** For each edge, and last for infinity. */
  readonly exemplars?: readonly (ExposedExemplar | undefined)[];
}

/** Writes a scrape: `begin` for each metric, and then its series. */
export interface Exposition {
  readonly contentType: string;
  readonly hasNativeBuckets: boolean;
  readonly hasExemplars: boolean;
  /** `name` ends in the `unit`, if one is given. */
  begin(name: string, help: string, type: MetricType, unit?: string): void;
  value(labels: Labels, value: number, exemplar?: ExposedExemplar, created?: number): void;
  summary(labels: Labels, values: SummaryValues): void;
  histogram(labels: Labels, values: HistogramValues): void;
  /** The bytes, in chunks that are each quick to make. */
  finish(): Iterable<Uint8Array>;
}

export const CHUNK_BYTES = 2 ** 16;
