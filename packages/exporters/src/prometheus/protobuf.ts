// The messages of Prometheus's `metrics.proto`: a MetricFamily for each metric, each after its length.
import { BinaryWriter, WireType } from '@bufbuild/protobuf/wire';
import {
  CHUNK_BYTES,
  type Encoding,
  type Exemplar,
  type HistogramValues,
  type Labels,
  type MetricType,
  type SummaryValues,
} from './exposition.js';
import type { NativeBuckets, SparseSide } from './native-buckets.js';

const { Bit64, LengthDelimited, Varint } = WireType;

const TYPES: readonly MetricType[] = ['counter', 'gauge', 'summary', 'untyped', 'histogram'];
const FAMILY = { name: 1, help: 2, type: 3, metric: 4 };
const METRIC = { label: 1, gauge: 2, counter: 3, summary: 4, untyped: 5, histogram: 7 };
const COUNTER = { value: 1, exemplar: 2 };
const SUMMARY = { count: 1, sum: 2, quantile: 3 };
const HISTOGRAM = { count: 1, sum: 2, bucket: 3, countFloat: 4, schema: 5, zeroThreshold: 6, zero: 7, zeroFloat: 8 };
const NEGATIVE = { span: 9, deltas: 10, weights: 11 };
const POSITIVE = { span: 12, deltas: 13, weights: 14 };
const BUCKET = { count: 1, edge: 2, exemplar: 3, countFloat: 4 };
const EXEMPLAR = { label: 1, value: 2, time: 3 };

export class ProtobufEncoding implements Encoding {
  readonly contentType = 'application/vnd.google.protobuf; proto=io.prometheus.client.MetricFamily; encoding=delimited';
  readonly hasNativeBuckets = true;
  private readonly encoder = new TextEncoder();
  private readonly writer = new BinaryWriter((text) => this.encoder.encode(text));
  private readonly output = new Chunks();
  /** The current family, whose length must be known before it can be written. */
  private family = new Chunks();
  private type: MetricType = 'untyped';

  begin(name: string, help: string, type: MetricType): void {
    this.endFamily();
    this.type = type;
    this.string(FAMILY.name, name)
      .string(FAMILY.help, help)
      .writer.tag(FAMILY.type, Varint)
      .uint32(TYPES.indexOf(type));
    this.family.add(this.writer.finish());
  }

  value(labels: Labels, value: number, exemplar?: Exemplar): void {
    this.metric(labels, () => {
      this.double(COUNTER.value, value);
      if (this.type === 'counter') this.exemplar(COUNTER.exemplar, exemplar);
    });
  }

  summary(labels: Labels, { count, sum, quantiles, answers }: SummaryValues): void {
    this.metric(labels, () => {
      // A summary has no field for a fraction.
      this.count(SUMMARY.count, Math.min(Math.round(count), 2 ** 63)).double(SUMMARY.sum, sum);
      for (const [index, answer] of answers.entries()) {
        this.message(SUMMARY.quantile, () => this.double(1, quantiles[index]).double(2, answer));
      }
    });
  }

  histogram(labels: Labels, { count, sum, edges, upTo, native, exemplars }: HistogramValues): void {
    const isWhole = Number.isSafeInteger(count) && upTo.every(Number.isInteger) && native?.isWhole !== false;
    const weight = (wholeField: number, floatField: number, value: number): unknown =>
      isWhole ? this.count(wholeField, value) : this.double(floatField, value);
    const bucket = (index: number): void =>
      this.message(HISTOGRAM.bucket, () => {
        weight(BUCKET.count, BUCKET.countFloat, upTo[index] ?? count);
        this.double(BUCKET.edge, edges[index] ?? Number.POSITIVE_INFINITY).exemplar(
          BUCKET.exemplar,
          exemplars?.[index],
        );
      });
    this.metric(labels, () => {
      weight(HISTOGRAM.count, HISTOGRAM.countFloat, count);
      this.double(HISTOGRAM.sum, sum);
      for (const index of edges.keys()) bucket(index);
      if (exemplars?.[edges.length]) bucket(edges.length);
      if (!native) return;
      weight(HISTOGRAM.zero, HISTOGRAM.zeroFloat, native.zeroWeight);
      this.native(native, isWhole);
    });
  }

  finish(): Uint8Array[] {
    this.endFamily();
    return this.output.finish();
  }

  private native({ schema, zeroThreshold, negative, positive }: NativeBuckets, isWhole: boolean): void {
    this.double(HISTOGRAM.zeroThreshold, zeroThreshold).writer.tag(HISTOGRAM.schema, Varint).sint32(schema);
    this.side(NEGATIVE, negative, isWhole);
    this.side(POSITIVE, positive, isWhole);
  }

  /** A span is a run of buckets, with its distance from the run before. Whole weights are written as differences. */
  private side(fields: typeof POSITIVE, { indexes, weights }: SparseSide, isWhole: boolean): void {
    const { writer } = this;
    for (let first = 0, last = 0; last < indexes.length; last++) {
      if (indexes[last + 1] === indexes[last] + 1) continue;
      const offset = first > 0 ? indexes[first] - indexes[first - 1] - 1 : indexes[first];
      const length = last - first + 1;
      this.message(fields.span, () => writer.tag(1, Varint).sint32(offset).tag(2, Varint).uint32(length));
      first = last + 1;
    }
    if (weights.length === 0) return;
    this.message(isWhole ? fields.deltas : fields.weights, () => {
      for (let index = 0, previous = 0; index < weights.length; previous = weights[index++]) {
        const delta = weights[index] - previous;
        if (!isWhole) writer.double(weights[index]);
        else if (delta === (delta | 0)) writer.sint32(delta);
        else writer.sint64(BigInt(delta));
      }
    });
  }

  private metric(labels: Labels, writeValue: () => void): void {
    this.message(FAMILY.metric, () => {
      this.labels(METRIC.label, labels);
      this.message(METRIC[this.type], writeValue);
    });
    this.family.add(this.writer.finish());
  }

  private labels(field: number, { pairs }: Labels): void {
    for (let index = 0; index < pairs.length; index += 2) {
      this.message(field, () => this.string(1, pairs[index]).string(2, pairs[index + 1]));
    }
  }

  private exemplar(field: number, exemplar: Exemplar | undefined): void {
    if (!exemplar) return;
    const { labels, value, time } = exemplar;
    this.message(field, () => {
      this.double(EXEMPLAR.value, value).labels(EXEMPLAR.label, labels);
      this.message(EXEMPLAR.time, () => this.count(1, Math.floor(time)).count(2, Math.floor(1e9 * (time % 1))));
    });
  }

  private endFamily(): void {
    if (this.family.length === 0) return;
    this.output.add(this.writer.uint32(this.family.length).finish());
    for (const chunk of this.family.finish()) this.output.add(chunk);
    this.family = new Chunks();
  }

  private message(field: number, writeFields: () => void): void {
    this.writer.tag(field, LengthDelimited).fork();
    writeFields();
    this.writer.join();
  }

  private string(field: number, text: string): this {
    this.writer.tag(field, LengthDelimited).string(text);
    return this;
  }

  private double(field: number, value: number): this {
    this.writer.tag(field, Bit64).double(value);
    return this;
  }

  /** The bytes are the same either way, and a BigInt is slow. */
  private count(field: number, value: number): this {
    if (value < 2 ** 32) this.writer.tag(field, Varint).uint32(value);
    else this.writer.tag(field, Varint).uint64(BigInt(value));
    return this;
  }
}

/** Bytes in order, with small pieces joined. */
class Chunks {
  length = 0;
  private readonly joined: Uint8Array[] = [];
  private pieces: Uint8Array[] = [];
  private pending = 0;

  add(bytes: Uint8Array): void {
    this.length += bytes.length;
    if (bytes.length >= CHUNK_BYTES) {
      this.finish().push(bytes);
      return;
    }
    this.pieces.push(bytes);
    this.pending += bytes.length;
    if (this.pending >= CHUNK_BYTES) this.finish();
  }

  finish(): Uint8Array[] {
    if (this.pending === 0) return this.joined;
    const chunk = new Uint8Array(this.pending);
    let position = 0;
    for (const piece of this.pieces) {
      chunk.set(piece, position);
      position += piece.length;
    }
    this.joined.push(chunk);
    this.pieces = [];
    this.pending = 0;
    return this.joined;
  }
}
