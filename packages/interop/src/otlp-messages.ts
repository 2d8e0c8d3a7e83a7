// OTLP's messages for metrics, between protobuf and the objects of its JSON form. Fields that ogive has no use for
// are skipped.
import { type BinaryReader, WireType } from '@bufbuild/protobuf/wire';
import { corrupt, OgiveError } from '@ogive/core';
import { asCorruption, newReader, newWriter } from './protobuf.js';

type Scalar = readonly [type: WireType, read: (reader: BinaryReader) => unknown];
type ProtobufField = readonly [name: string, type: Scalar | Schema, isList?: true];
interface Schema {
  readonly [number: number]: ProtobufField;
}

/** Bounds memory: a message can be two bytes on the wire, and its decoded object takes far more. */
const MAX_MESSAGES = 500_000;
const FIELDS_PER_STEP = 1024;

const STRING: Scalar = [WireType.LengthDelimited, (reader) => reader.string()];
const BOOL: Scalar = [WireType.Varint, (reader) => reader.bool()];
const UINT32: Scalar = [WireType.Varint, (reader) => reader.uint32()];
const SINT32: Scalar = [WireType.Varint, (reader) => reader.sint32()];
const INT64: Scalar = [WireType.Varint, (reader) => String(reader.int64())];
const UINT64: Scalar = [WireType.Varint, (reader) => Number(reader.uint64())];
const FIXED64: Scalar = [WireType.Bit64, (reader) => String(reader.fixed64())];
const DOUBLE: Scalar = [WireType.Bit64, (reader) => reader.double()];

const PLAIN_VALUE: Schema = {
  1: ['stringValue', STRING],
  2: ['boolValue', BOOL],
  3: ['intValue', INT64],
  4: ['doubleValue', DOUBLE],
};
const ATTRIBUTE: Schema = {
  1: ['key', STRING],
  2: ['value', { ...PLAIN_VALUE, 5: ['arrayValue', { 1: ['values', PLAIN_VALUE, true] }] }],
};
const BUCKETS: Schema = { 1: ['offset', SINT32], 2: ['bucketCounts', UINT64, true] };
const POINT: Schema = {
  1: ['attributes', ATTRIBUTE, true],
  3: ['timeUnixNano', FIXED64],
  4: ['count', FIXED64],
  5: ['sum', DOUBLE],
  6: ['scale', SINT32],
  7: ['zeroCount', FIXED64],
  8: ['positive', BUCKETS],
  9: ['negative', BUCKETS],
  10: ['flags', UINT32],
  12: ['min', DOUBLE],
  13: ['max', DOUBLE],
  14: ['zeroThreshold', DOUBLE],
};
/** Metric types that ogive does not keep. Their points are only counted. */
const OTHER_DATA: Schema = { 1: ['dataPoints', {}, true] };
const METRIC: Schema = {
  1: ['name', STRING],
  3: ['unit', STRING],
  5: ['gauge', OTHER_DATA],
  7: ['sum', OTHER_DATA],
  9: ['histogram', { ...OTHER_DATA, 2: ['aggregationTemporality', UINT32] }],
  10: ['exponentialHistogram', { 1: ['dataPoints', POINT, true], 2: ['aggregationTemporality', UINT32] }],
  11: ['summary', OTHER_DATA],
};
const RESOURCE_METRICS: Schema = {
  1: ['resource', { 1: ['attributes', ATTRIBUTE, true] }],
  2: ['scopeMetrics', { 2: ['metrics', METRIC, true] }, true],
};

/** An `ExportMetricsServiceRequest`. The generator yields wherever the work may pause. */
export function* decodeOtlpRequest(bytes: Uint8Array): Generator<void, object, void> {
  let [messages, fields] = [0, 0];
  const reader = newReader(bytes);
  /** Where the length-delimited field that comes next ends. It must lie inside what holds it. */
  function endOfField(outerEnd: number): number {
    const end = reader.uint32() + reader.pos;
    if (end > outerEnd) throw new RangeError('premature EOF');
    return end;
  }
  function* decode(schema: Schema, end: number): Generator<void, object, void> {
    if (++messages > MAX_MESSAGES)
      throw new OgiveError('LIMIT_EXCEEDED', `The request has over ${MAX_MESSAGES} parts.`);
    const message: Record<string, unknown> = {};
    while (reader.pos < end) {
      if (++fields % FIELDS_PER_STEP === 0) yield;
      const [number, wireType] = reader.tag();
      if (!schema[number]) {
        reader.skip(wireType, number);
        continue;
      }
      const [name, type, isList] = schema[number];
      if (isList) message[name] ??= [];
      const list = isList && (message[name] as unknown[]);
      if (wireType === (isScalar(type) ? type[0] : WireType.LengthDelimited)) {
        const value = isScalar(type) ? type[1](reader) : yield* decode(type, endOfField(end));
        if (list) list.push(value);
        else message[name] = value;
      } else if (list && isScalar(type) && wireType === WireType.LengthDelimited) {
        const last = endOfField(end);
        while (reader.pos < last) if (list.push(type[1](reader)) % FIELDS_PER_STEP === 0) yield;
        if (reader.pos > last) throw new RangeError('premature EOF');
      } else {
        throw corrupt(`the request has a field ${number} of the wrong type`);
      }
    }
    if (reader.pos > end) throw new RangeError('premature EOF');
    return message;
  }
  try {
    return yield* decode({ 1: ['resourceMetrics', RESOURCE_METRICS, true] }, bytes.length);
  } catch (cause) {
    throw asCorruption('the request', cause);
  }
}

/** An `ExportMetricsServiceResponse` that says how many points were rejected, and why. */
export function encodeOtlpPartialSuccess(rejected: number, reason: string): Uint8Array {
  const writer = newWriter().tag(1, WireType.LengthDelimited).fork();
  return writer.tag(1, WireType.Varint).int64(rejected).tag(2, WireType.LengthDelimited).string(reason).join().finish();
}

/** A `google.rpc.Status`, which is the body of a refusal. OTLP has no use for its code. */
export function encodeOtlpStatus(message: string): Uint8Array {
  return newWriter().tag(2, WireType.LengthDelimited).string(message).finish();
}

function isScalar(type: Scalar | Schema): type is Scalar {
  return Array.isArray(type);
}
