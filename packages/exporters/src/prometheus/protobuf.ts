// The messages of Prometheus's `metrics.proto`: a MetricFamily for each metric, each after its length.
import { ByteWriter } from './byte-writer.js';
import {
  CHUNK_BYTES,
  type ExposedExemplar,
  type Exposition,
  type HistogramValues,
  type Labels,
  type MetricType,
  type SummaryValues,
} from './exposition.js';
import type { NativeBuckets, SparseSide } from './native-buckets.js';

/** Protobuf's wire types. */
const [VARINT, BITS_64, LENGTH_DELIMITED] = [0, 1, 2];

const TYPES: readonly MetricType[] = ['counter', 'gauge', 'summary', 'untyped', 'histogram'];
const FAMILY = { name: 1, help: 2, type: 3, metric: 4, unit: 5 };
const METRIC = { label: 1, gauge: 2, counter: 3, summary: 4, untyped: 5, histogram: 7 };
const COUNTER = { value: 1, exemplar: 2, created: 3 };
const SUMMARY = { count: 1, sum: 2, quantile: 3, created: 4 };
const HISTOGRAM = {
  count: 1,
  sum: 2,
  bucket: 3,
  countFloat: 4,
  schema: 5,
  zeroThreshold: 6,
  zero: 7,
  zeroFloat: 8,
  created: 15,
  exemplar: 16,
};
const NEGATIVE = { span: 9, deltas: 10, weights: 11 };
const POSITIVE = { span: 12, deltas: 13, weights: 14 };
const BUCKET = { count: 1, edge: 2, exemplar: 3, countFloat: 4 };
const EXEMPLAR = { label: 1, value: 2, time: 3 };

export class ProtobufEncoding implements Exposition {
  readonly contentType = 'application/vnd.google.protobuf; proto=io.prometheus.client.MetricFamily; encoding=delimited';
  readonly hasNativeBuckets = true;
  readonly hasExemplars = true;
  private readonly writer = new ByteWriter();
  private readonly chunks: Uint8Array[] = [];
  /** What has left the writer of the current family, whose length must be known before it can go out. */
  private family: Uint8Array[] = [];
  /** Where the current family starts in the writer, while all of it is there. */
  private familyStart: number | undefined;
  private type: MetricType = 'untyped';

  begin(name: string, help: string, type: MetricType, unit?: string): void {
    this.endFamily();
    this.type = type;
    this.familyStart = this.writer.begin();
    this.string(FAMILY.name, name);
    this.string(FAMILY.help, help);
    this.count(FAMILY.type, TYPES.indexOf(type));
    if (unit) this.string(FAMILY.unit, unit);
  }

  value(labels: Labels, value: number, exemplar?: ExposedExemplar, created?: number): void {
    this.metric(labels, () => {
      this.double(COUNTER.value, value);
      if (this.type !== 'counter') return;
      this.exemplar(COUNTER.exemplar, exemplar);
      this.timestamp(COUNTER.created, created);
    });
  }

  summary(labels: Labels, { count, sum, created, quantiles, answers }: SummaryValues): void {
    this.metric(labels, () => {
      // A summary has no field for a fraction.
      this.count(SUMMARY.count, Math.min(Math.round(count), 2 ** 63));
      this.double(SUMMARY.sum, sum);
      this.timestamp(SUMMARY.created, created);
      for (const [index, answer] of answers.entries()) {
        const start = this.open(SUMMARY.quantile);
        this.double(1, quantiles[index]);
        this.double(2, answer);
        this.writer.end(start);
      }
    });
  }

  histogram(labels: Labels, { count, sum, created, edges, upTo, native, exemplars }: HistogramValues): void {
    const isWhole = Number.isSafeInteger(count) && upTo.every(Number.isInteger) && native?.isWhole !== false;
    const weight = (wholeField: number, floatField: number, value: number): void =>
      isWhole ? this.count(wholeField, value) : this.double(floatField, value);
    this.metric(labels, () => {
      weight(HISTOGRAM.count, HISTOGRAM.countFloat, count);
      this.double(HISTOGRAM.sum, sum);
      this.timestamp(HISTOGRAM.created, created);
      // The bucket of infinity is written only for its exemplar.
      for (let index = 0; index < edges.length || exemplars?.[index]; index++) {
        const start = this.open(HISTOGRAM.bucket);
        weight(BUCKET.count, BUCKET.countFloat, upTo[index] ?? count);
        this.double(BUCKET.edge, edges[index] ?? Number.POSITIVE_INFINITY);
        this.exemplar(BUCKET.exemplar, exemplars?.[index]);
        this.writer.end(start);
      }
      if (!native) return;
      weight(HISTOGRAM.zero, HISTOGRAM.zeroFloat, native.zeroWeight);
      this.native(native, isWhole);
      // Prometheus drops an exemplar that is older than the one before it in its series.
      const inTime = exemplars?.flatMap((exemplar) => exemplar ?? []).sort((a, b) => a.time - b.time);
      for (const exemplar of inTime ?? []) this.exemplar(HISTOGRAM.exemplar, exemplar);
    });
  }

  finish(): Uint8Array[] {
    this.endFamily();
    return this.writer.length > 0 ? [...this.chunks, this.writer.take()] : this.chunks;
  }

  private native({ schema, zeroThreshold, negative, positive }: NativeBuckets, isWhole: boolean): void {
    this.double(HISTOGRAM.zeroThreshold, zeroThreshold);
    this.signed(HISTOGRAM.schema, schema);
    this.side(NEGATIVE, negative, isWhole);
    this.side(POSITIVE, positive, isWhole);
  }

  /** A span is a run of buckets, with its distance from the run before. Whole weights are written as differences. */
  private side(fields: typeof POSITIVE, { indexes, weights }: SparseSide, isWhole: boolean): void {
    const { writer } = this;
    for (let first = 0, last = 0; last < indexes.length; last++) {
      if (last + 1 < indexes.length && indexes[last + 1] === indexes[last] + 1) continue;
      const start = this.open(fields.span);
      this.signed(1, first > 0 ? indexes[first] - indexes[first - 1] - 1 : indexes[first] + 1);
      this.count(2, last - first + 1);
      writer.end(start);
      first = last + 1;
    }
    if (weights.length === 0) return;
    const start = this.open(isWhole ? fields.deltas : fields.weights);
    for (let index = 0, previous = 0; index < weights.length; previous = weights[index++]) {
      if (isWhole) writer.signed(weights[index] - previous);
      else writer.double(weights[index]);
    }
    writer.end(start);
  }

  private metric(labels: Labels, writeValue: () => void): void {
    const metric = this.open(FAMILY.metric);
    this.labels(METRIC.label, labels);
    const value = this.open(METRIC[this.type]);
    writeValue();
    this.writer.end(value);
    this.writer.end(metric);
    if (this.writer.length >= CHUNK_BYTES) this.spill();
  }

  private labels(field: number, { pairs }: Labels): void {
    for (let index = 0; index < pairs.length; index += 2) {
      const start = this.open(field);
      this.string(1, pairs[index]);
      this.string(2, pairs[index + 1]);
      this.writer.end(start);
    }
  }

  private exemplar(field: number, exemplar: ExposedExemplar | undefined): void {
    if (!exemplar) return;
    const { labels, value, time } = exemplar;
    const start = this.open(field);
    this.double(EXEMPLAR.value, value);
    this.labels(EXEMPLAR.label, labels);
    this.timestamp(EXEMPLAR.time, time);
    this.writer.end(start);
  }

  private timestamp(field: number, seconds: number | undefined): void {
    if (seconds === undefined || seconds < 0) return;
    const start = this.open(field);
    const milliseconds = Math.round(1000 * seconds);
    this.count(1, Math.floor(milliseconds / 1000));
    this.count(2, 1e6 * (milliseconds % 1000));
    this.writer.end(start);
  }

  /** Empties the writer, in the middle of a family. */
  private spill(): void {
    const [bytes, start] = [this.writer.take(), this.familyStart ?? 0];
    if (start > 1) this.chunks.push(bytes.subarray(0, start - 1));
    this.family.push(bytes.subarray(start));
    this.familyStart = undefined;
  }

  private endFamily(): void {
    if (this.familyStart !== undefined) this.writer.end(this.familyStart);
    this.familyStart = undefined;
    if (this.family.length === 0) return;
    if (this.writer.length > 0) this.spill();
    this.writer.varint(this.family.reduce((length, chunk) => length + chunk.length, 0));
    this.chunks.push(this.writer.take(), ...this.family);
    this.family = [];
  }

  /** Starts a message, which the writer's `end` ends. */
  private open(field: number): number {
    this.writer.varint(8 * field + LENGTH_DELIMITED);
    return this.writer.begin();
  }

  private string(field: number, text: string): void {
    const start = this.open(field);
    this.writer.text(text);
    this.writer.end(start);
  }

  private double(field: number, value: number): void {
    this.writer.varint(8 * field + BITS_64);
    this.writer.double(value);
  }

  private count(field: number, value: number): void {
    this.writer.varint(8 * field + VARINT);
    this.writer.varint(value);
  }

  private signed(field: number, value: number): void {
    this.writer.varint(8 * field + VARINT);
    this.writer.signed(value);
  }
}
