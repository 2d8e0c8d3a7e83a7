// The metrics in an OTLP request that a store can keep: its delta exponential histograms.
import { corrupt, isRecord, OgiveError, show } from '@ogive/core';
import { readProtobufObject } from '@ogive/interop';
import type { Steps } from '@ogive/telemetry';
import { wellFormed } from '../well-formed.js';
import { adviceFor, NOT_A_HISTOGRAM } from './advice.js';

type Message = Record<string, unknown>;
type AttributeTexts = Record<string, string | undefined>;

export interface ReceivedMetric {
  /** It may be anything but text, and then its points are rejected. */
  readonly name: unknown;
  /** Empty if it states none. */
  readonly unit: string;
  /** What its resource adds to each point's tags. */
  readonly tags: AttributeTexts;
  readonly points: readonly unknown[];
}

/** Points that are not kept. With a `metric`, their sender has something to mend, and the operator is told. */
export type Reject = (count: number, reason: string, metric?: Pick<ReceivedMetric, 'name' | 'tags'>) => void;

const MAX_POINTS = 10_000;
/** A request names a metric and a resource once, and each point's key repeats them. */
const MAX_KEY_CHARACTERS = 2 ** 23;
const DELTA: readonly unknown[] = [1, 'AGGREGATION_TEMPORALITY_DELTA'];
const KINDS = ['gauge', 'sum', 'histogram', 'exponentialHistogram', 'summary'];

/** `language` stands in where a resource does not name its SDK's. A request that is not OTLP throws. */
export function* metricsIn(request: unknown, language: string | undefined, reject: Reject): Steps<ReceivedMetric[]> {
  const root = readProtobufObject('the request', request);
  if ('name' in root && 'values' in root)
    throw corrupt('the request has no resourceMetrics. Plain JSON goes to /collect');
  const metrics: ReceivedMetric[] = [];
  let seen = 0;
  for (const group of messagesIn(root, 'resourceMetrics')) {
    const resource = yield* attributesIn(readProtobufObject('resource', group.resource ?? {}));
    const tags = {
      'service.name': resource['service.name'],
      'service.version': resource['service.version'],
      'deployment.environment.name': resource['deployment.environment.name'] ?? resource['deployment.environment'],
    };
    for (const scope of messagesIn(group, 'scopeMetrics')) {
      for (const message of messagesIn(scope, 'metrics')) {
        const kind = KINDS.find((each) => isRecord(message[each]));
        const data = kind ? readProtobufObject(kind, message[kind]) : {};
        const name = typeof message.name === 'string' ? wellFormed(message.name) : message.name;
        const metric = {
          name,
          unit: typeof message.unit === 'string' ? message.unit : '',
          tags,
          points: listIn(data, 'dataPoints'),
        };
        const [isDelta, isExponential] = [DELTA.includes(data.aggregationTemporality), kind === 'exponentialHistogram'];
        const { length } = metric.points;
        if (!isExponential && kind !== 'histogram') {
          reject(length, NOT_A_HISTOGRAM);
        } else if (!isExponential || !isDelta) {
          reject(
            length,
            adviceFor({ isDelta, isExponential, language: resource['telemetry.sdk.language'] ?? language }),
            metric,
          );
        } else if (length > 0) {
          metrics.push(metric);
          seen += length;
        }
        if (seen > MAX_POINTS)
          throw new OgiveError('LIMIT_EXCEEDED', `The request has over ${MAX_POINTS} histogram points.`);
        yield;
      }
      yield;
    }
    yield;
  }
  checkRepeatedText(metrics);
  return metrics;
}

function checkRepeatedText(metrics: readonly ReceivedMetric[]): void {
  let characters = 0;
  for (const { name, tags, points } of metrics) {
    for (const text of [name, ...Object.values(tags)])
      characters += typeof text === 'string' ? points.length * text.length : 0;
  }
  if (characters <= MAX_KEY_CHARACTERS) return;
  const excess = `Repeated for each point, the names of the metrics and services have ${characters} characters`;
  throw new OgiveError(
    'LIMIT_EXCEEDED',
    `${excess}, and the limit is ${MAX_KEY_CHARACTERS}. Shorten them, or export fewer points at a time.`,
  );
}

export function* attributesIn(message: Message): Steps<AttributeTexts> {
  const attributes: AttributeTexts = Object.create(null);
  for (const { key, value } of messagesIn(message, 'attributes')) {
    const any = readProtobufObject("an attribute's value", value ?? {});
    // A list's items are joined by commas. Bytes and maps make no tag.
    const items: (string | undefined)[] = [];
    for (const item of isRecord(any.arrayValue) ? messagesIn(any.arrayValue, 'values') : [])
      yield void items.push(plainText(item));
    attributes[scalarText(key) ?? ''] = isRecord(any.arrayValue) ? items.join() : plainText(any);
    yield;
  }
  return attributes;
}

function listIn(message: Message, name: string): unknown[] {
  const list = message[name] ?? [];
  if (Array.isArray(list)) return list;
  throw corrupt(`${name} is ${show(list)}, not an array`);
}

function* messagesIn(message: Message, name: string): Iterable<Message> {
  for (const [place, item] of listIn(message, name).entries()) yield readProtobufObject(`${name}[${place}]`, item);
}

function plainText({ stringValue, boolValue, intValue, doubleValue }: Message): string | undefined {
  return scalarText(stringValue ?? boolValue ?? intValue ?? doubleValue);
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === 'object' && value !== null) throw corrupt(`an attribute has ${show(value)} in place of text`);
  return value === undefined || value === null ? undefined : String(value);
}
