// OTLP over HTTP, in protobuf and in JSON.
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { OgiveError, show } from '@ogive/core';
import { jsonReply, type Point, parseJson, pointsIn, Refusal, type Reject, refusalFor } from '@ogive/ingest';
import { decodeOtlpRequest, encodeOtlpPartialSuccess, encodeOtlpStatus } from '@ogive/interop';
import type { ServedStore } from '@ogive/store';
import { MINUTE, startOf } from '@ogive/store';
import { Batch, type Incoming, paced, type Reply } from '@ogive/telemetry';
import {
  answerPost,
  bodyOf,
  fingerprintOf,
  type Gate,
  notAllowed,
  publishChecked,
  withOnlyAllowed,
} from './posting.js';

/** Of a body, packed or not. */
const MAX_BYTES = 2 ** 22;
const MAX_LEAD_MS = 10 * MINUTE;
const MAX_REASONS = 3;
const [JSON_TYPE, PROTOBUF_TYPE] = ['application/json', 'application/x-protobuf'];

export interface OtlpListener {
  onUnit(name: string, unit: string): void;
  onRejected(count: number, reason: string): void;
}

/** A request that comes again has the same bytes, and so makes the same batches, which a store counts once. */
export function receiveOtlp(request: Incoming, gate: Gate, store: ServedStore, listener: OtlpListener): Promise<Reply> {
  const type = request.header('content-type')?.split(';')[0].trim().toLowerCase();
  const reply = (status: number, json: object, protobuf: () => Uint8Array): Reply =>
    type === PROTOBUF_TYPE
      ? { status, headers: { 'content-type': type }, body: [protobuf()] }
      : jsonReply(status, json);

  async function take(): Promise<Reply> {
    if (type !== JSON_TYPE && type !== PROTOBUF_TYPE) {
      throw new Refusal(415, 'UNSUPPORTED_TYPE', `The Content-Type must be ${PROTOBUF_TYPE} or ${JSON_TYPE}.`);
    }
    const body = await unpackedBodyOf(request);
    const reasons = new Set<string>();
    let rejected = 0;
    const reject: Reject = (count, reason) => {
      rejected += count;
      if (count > 0 && reasons.size < MAX_REASONS) reasons.add(reason);
    };
    const points = await paced(pointsIn(type === JSON_TYPE ? parseJson(body) : decodeOtlpRequest(body), reject));
    const source = `otlp ${await fingerprintOf(body)}`;
    const areNew = await Promise.all(byWindow(points).map((each, place) => publish(each, source, place, reject)));
    if (areNew.some((isNew) => isNew !== undefined))
      gate.oversight?.onOutcome(areNew.includes(true) ? 'accepted' : 'repeated');
    if (rejected === 0) return reply(200, {}, () => new Uint8Array(0));
    const errorMessage = [...reasons].join(' ');
    listener.onRejected(rejected, errorMessage);
    const partialSuccess = { rejectedDataPoints: String(rejected), errorMessage };
    return reply(200, { partialSuccess }, () => encodeOtlpPartialSuccess(rejected, errorMessage));
  }

  function byWindow(points: readonly Point[]): Point[][] {
    const windows = new Map<number, Point[]>();
    for (const point of points) {
      const start = startOf(point.time, store.settings.windowMs);
      if (!windows.get(start)?.push(point)) windows.set(start, [point]);
    }
    return [...windows.values()];
  }

  /** Whether the points were new. Nothing if they were rejected. */
  async function publish(
    records: Point[],
    source: string,
    sequence: number,
    reject: Reject,
  ): Promise<boolean | undefined> {
    try {
      const now = Math.floor(store.settings.now());
      const time = records[0].time || (await store.timeOf(`${sequence} ${source}`, now));
      // If this clock has leapt and the sender's agrees with the time before the leap, the sender is trusted.
      const isBySteadyClock = Math.abs(time - now + store.leapMs()) <= MAX_LEAD_MS;
      if (time > now + MAX_LEAD_MS && !isBySteadyClock) {
        throw new Refusal(400, 'CLOCK_SKEW', `A point's time is ${time - now} ms ahead of the server's clock.`);
      }
      const data = { source, sequence, startTime: time, time, first: 0, records, isBySteadyClock };
      const isNew = await publishChecked(store, Batch.of(withOnlyAllowed(data, gate.oversight)));
      for (const { name, unit } of records) {
        if (gate.oversight?.allows?.(name) === false) reject(1, notAllowed(name));
        else listener.onUnit(name, unit);
      }
      return isNew;
    } catch (error) {
      const refusal = refusalFor(error);
      if (!refusal) throw error;
      return void reject(records.length, refusal.message);
    }
  }

  return answerPost(request, gate, take, ({ status, code, message }) =>
    reply(code === 'LIMIT_EXCEEDED' ? 413 : status, { message }, () => encodeOtlpStatus(message)),
  );
}

async function unpackedBodyOf(request: Incoming): Promise<Uint8Array> {
  const encoding = request.header('content-encoding')?.toLowerCase() || 'identity';
  if (encoding !== 'gzip' && encoding !== 'identity') {
    throw new Refusal(415, 'UNSUPPORTED_TYPE', `The Content-Encoding must be gzip or none, but is ${show(encoding)}.`);
  }
  const body = await bodyOf(request, MAX_BYTES, 'Export fewer points at a time');
  if (encoding === 'identity') return body;
  return promisify(gunzip)(body, { maxOutputLength: MAX_BYTES }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ERR_BUFFER_TOO_LARGE'
      ? new OgiveError(
          'LIMIT_EXCEEDED',
          `Unpacked, the body is over ${MAX_BYTES} bytes. Export fewer points at a time.`,
        )
      : new OgiveError('CORRUPT_DATA', `The body is not gzip (${error.message}).`);
  });
}
