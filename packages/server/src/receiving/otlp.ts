// OTLP over HTTP, in protobuf and in JSON.
import { createGunzip } from 'node:zlib';
import { joined, OgiveError, show } from '@ogive/core';
import {
  jsonReply,
  metricsIn,
  parseJson,
  type ReceivedPoint,
  Refusal,
  type Reject,
  readPoints,
  refusalFor,
} from '@ogive/ingest';
import { decodeOtlpRequest, encodeOtlpPartialSuccess, encodeOtlpStatus } from '@ogive/interop';
import { MINUTE, type ServedStore, startOf } from '@ogive/store';
import { atOnce, Batch, grouped, type Incoming, type Reply } from '@ogive/telemetry';
import type { Declarations } from '../declarations.js';
import type { Monitor } from '../monitor.js';
import type { Intake } from './intake.js';
import { answerPost, fingerprintOf, type Gate, notAllowed, publishChecked, screened } from './posting.js';

/** Of a body, packed or not. */
const MAX_BYTES = 2 ** 22;
/** What zlib takes for each stream. */
const GUNZIP_BYTES = 2 ** 16;
const MAX_LEAD_MS = 10 * MINUTE;
const MAX_REASONS = 3;
const WINDOWS_AT_ONCE = 64;
const [JSON_TYPE, PROTOBUF_TYPE] = ['application/json', 'application/x-protobuf'];

export interface OtlpRouteOptions {
  readonly store: ServedStore;
  readonly declarations: Declarations;
  readonly monitor: Monitor;
}

/** A request that comes again has the same bytes, and so makes the same batches, which a store counts once. */
export function receiveOtlp(request: Incoming, gate: Gate, options: OtlpRouteOptions): Promise<Reply> {
  const { store, declarations, monitor } = options;
  const type = request.header('content-type')?.split(';')[0].trim().toLowerCase();
  const reply = (status: number, json: object, protobuf: () => Uint8Array): Reply =>
    type === PROTOBUF_TYPE
      ? { status, headers: { 'content-type': type }, body: [protobuf()] }
      : jsonReply(status, json);
  const isAllowed = (name: unknown): boolean => typeof name !== 'string' || (gate.oversight?.allows?.(name) ?? true);
  const rejections = new Rejections();
  const { reject } = rejections;

  async function take(intake: Intake): Promise<Reply> {
    if (type !== JSON_TYPE && type !== PROTOBUF_TYPE) {
      throw new Refusal(415, 'UNSUPPORTED_TYPE', `The Content-Type must be ${PROTOBUF_TYPE} or ${JSON_TYPE}.`);
    }
    const body = await unpackedBodyOf(request, intake);
    const points = await intake.decoding(body, () => pointsIn(body, intake));
    const source = `otlp ${await fingerprintOf(body)}`;
    const windows = [...atOnce(grouped(points, ({ time }) => String(startOf(time, store.settings.windowMs)))).values()];
    const areNew: (boolean | undefined)[] = [];
    while (areNew.length < windows.length) {
      const some = windows.slice(areNew.length, areNew.length + WINDOWS_AT_ONCE);
      areNew.push(...(await Promise.all(some.map((each, place) => publish(each, source, areNew.length + place)))));
    }
    if (areNew.some((isNew) => isNew !== undefined))
      gate.oversight?.onOutcome(areNew.includes(true) ? 'accepted' : 'repeated');
    if (rejections.count === 0) return reply(200, {}, () => new Uint8Array(0));
    const { count, message: errorMessage, toMend } = rejections;
    monitor.onRejected(count, toMend);
    const partialSuccess = { rejectedDataPoints: String(count), errorMessage };
    return reply(200, { partialSuccess }, () => encodeOtlpPartialSuccess(count, errorMessage));
  }

  async function pointsIn(body: Uint8Array, intake: Intake): Promise<ReceivedPoint[]> {
    const message =
      type === JSON_TYPE
        ? parseJson(body, 'Send an ExportMetricsServiceRequest')
        : await intake.run(decodeOtlpRequest(body));
    const language = /^OTel-OTLP-Exporter-JavaScript/.test(request.header('user-agent') ?? '') ? 'nodejs' : undefined;
    const metrics = await intake.run(metricsIn(message, language, reject));
    const points: ReceivedPoint[] = [];
    const onPoint = (point: ReceivedPoint): void => {
      points.push(point);
      intake.keep(point);
    };
    await declarations.learn(metrics.filter(({ name }) => isAllowed(name)));
    await intake.run(readPoints(metrics, { unitOf: (name) => declarations.of(name)?.unit, reject, onPoint }));
    return points;
  }

  /** Whether the points were new. Nothing if they were rejected. */
  async function publish(records: ReceivedPoint[], source: string, sequence: number): Promise<boolean | undefined> {
    try {
      const now = Math.floor(store.settings.now());
      const time = records[0].time || (await store.timeOf(`${sequence} ${source}`, now));
      // If this clock has leapt and the sender's agrees with the time before the leap, the sender is trusted.
      const isBySteadyClock = Math.abs(time - now + store.leapMs()) <= MAX_LEAD_MS;
      if (time > now + MAX_LEAD_MS && !isBySteadyClock) {
        throw new Refusal(400, 'CLOCK_SKEW', `A point's time is ${time - now} ms ahead of the server's clock.`);
      }
      const data = { source, sequence, startTime: time, time, first: 0, records, isBySteadyClock };
      const isNew = await publishChecked(store, Batch.of(screened(data, gate.oversight)));
      for (const { name, metric } of records) {
        if (isAllowed(name)) monitor.onKept(metric);
        else reject(1, notAllowed(name), metric);
      }
      return isNew;
    } catch (error) {
      const refusal = refusalFor(error);
      if (!refusal) throw error;
      return void reject(records.length, refusal.message, records[0].metric);
    }
  }

  return answerPost(request, gate, take, ({ status, code, message }) =>
    reply(code === 'LIMIT_EXCEEDED' ? 413 : status, { message }, () => encodeOtlpStatus(message)),
  );
}

/** The points of one request that were not kept. */
class Rejections {
  count = 0;
  /** The first that its sender can do something about. */
  toMend: Parameters<Monitor['onRejected']>[1];
  private readonly reasons = new Set<string>();

  get message(): string {
    return [...this.reasons].join(' ');
  }

  readonly reject: Reject = (count, reason, metric) => {
    if (count === 0) return;
    this.count += count;
    if (this.reasons.size < MAX_REASONS) this.reasons.add(reason);
    this.toMend ??= metric && { metric, reason };
  };
}

async function unpackedBodyOf(request: Incoming, intake: Intake): Promise<Uint8Array> {
  const encoding = request.header('content-encoding')?.toLowerCase() || 'identity';
  if (encoding !== 'gzip' && encoding !== 'identity') {
    throw new Refusal(415, 'UNSUPPORTED_TYPE', `The Content-Encoding must be gzip or none, but is ${show(encoding)}.`);
  }
  const body = await intake.read(MAX_BYTES, 'Export fewer points at a time');
  if (encoding === 'identity') return body;
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of intake.mayKeep(GUNZIP_BYTES) ? createGunzip().end(body) : []) {
      length += chunk.length;
      if (length > MAX_BYTES || !intake.mayKeep(chunk.length)) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new OgiveError('CORRUPT_DATA', `The body is not gzip (${(error as Error).message}).`);
  }
  intake.checkRoom();
  if (length <= MAX_BYTES) return joined(chunks);
  throw new OgiveError(
    'LIMIT_EXCEEDED',
    `Unpacked, the body is over ${MAX_BYTES} bytes. Export fewer points at a time.`,
  );
}
