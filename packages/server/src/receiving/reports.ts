// Batches, beacons and JSON, for `Collector` and for the server's `/collect`.
import { show } from '@ogive/core';
import { batchIn, formOf, jsonReply, Refusal, type ReportLimits, valuesIn } from '@ogive/ingest';
import { batchId, type ReceivingStore } from '@ogive/store';
import { Batch, type BatchData, type Clock, type Incoming, type Reply, randomId } from '@ogive/telemetry';
import type { Intake } from './intake.js';
import { answerPost, fingerprintOf, type Gate, publishChecked, screened } from './posting.js';

export interface ReportOptions extends ReportLimits {
  readonly store: ReceivingStore;
  readonly maxBodyBytes: number;
  readonly maxClockSkewMs: number;
  readonly now: Clock;
}

export const DEFAULT_LIMITS = {
  maxBodyBytes: 2 ** 20,
  maxSeries: 1000,
  maxBucketsEach: 2 ** 17,
  maxClockSkewMs: 600_000,
  accept: undefined,
};

/** A sender's clock that agrees with its batch's age this closely is taken to be right. */
const AGREEMENT_MS = 5000;
/** A batch that can be revised is kept whole for an hour. */
const MAX_REVISABLE_BYTES = 2 ** 16;

/** When a request came: by the clock, and by what the clock would show if it had not leapt. */
interface ArrivalTime {
  readonly time: number;
  readonly steady: number;
}

export function receiveReport(request: Incoming, gate: Gate, options: ReportOptions): Promise<Reply> {
  async function take(intake: Intake): Promise<Reply> {
    const isNew = await publishChecked(options.store, await datedBatchIn(request, intake, gate, options));
    gate.oversight?.onOutcome(isNew ? 'accepted' : 'repeated');
    return jsonReply(200, { repeated: !isNew });
  }
  return answerPost(request, gate, take, ({ status, code, message }) => jsonReply(status, { code, message }));
}

async function datedBatchIn(request: Incoming, intake: Intake, gate: Gate, options: ReportOptions): Promise<Batch> {
  const { store, maxBodyBytes } = options;
  // Both clocks are read at once, since the clock may leap during the request.
  const now = Math.floor(options.now());
  const arrival = { time: now, steady: now - Math.round(store.leapMs()) };
  const [age, revision] = ['age', 'revision'].map((name) => countIn(request, name));
  const limit = Math.min(maxBodyBytes, revision === undefined ? maxBodyBytes : MAX_REVISABLE_BYTES);
  const body = await intake.read(limit, 'Send less at a time, as with batch.split()');
  const form = formOf(body);
  const whole = await intake.decoding(body, async () => {
    const source = form === 'json' ? await sourceOf(request, body) : '';
    const decoded = await intake.run(
      form === 'batch' ? batchIn(body, options) : valuesIn(body, { time: now - (age ?? 0), source }, options),
    );
    decoded.records.forEach(intake.keep);
    return decoded;
  });
  const data = screened(form === 'batch' ? checkedTime(whole, age, arrival, options) : whole, gate.oversight);
  if (revision !== undefined && data.first !== 0)
    throw new Refusal(400, 'INVALID_VALUE', 'A revision cannot be split.');
  if (age === undefined && form === 'batch') return Batch.of({ ...data, revision });
  if (data.records.length === 0) return Batch.of({ ...data, startTime: now, time: now, isBySteadyClock: false });

  const steady = data.isBySteadyClock ? arrival.steady : undefined;
  const estimate = (steady ?? now) - (age ?? 0);
  // The batch's own time is in its id, so a source name that is reused after a restart is not taken for a repeat.
  const id = form === 'batch' ? `${data.time} ${batchId(data)}` : batchId(data);
  const time = await store.timeOf(id, Math.abs(data.time - estimate) <= AGREEMENT_MS ? data.time : estimate, steady);
  const startTime = Math.max(time - (data.time - data.startTime), Math.min(time, 0));
  const moved = time !== data.time && { time, startTime, encoded: undefined };
  return Batch.of({ ...data, ...moved, revision });
}

/** Without an `age`, the batch's own time is all there is to go by, and must be near this clock's. */
function checkedTime(
  data: BatchData,
  age: number | undefined,
  arrival: ArrivalTime,
  { maxClockSkewMs }: ReportOptions,
): BatchData {
  const lead = data.time + (age ?? 0) - arrival.time;
  const tolerance = age === undefined ? maxClockSkewMs : AGREEMENT_MS;
  // If this clock has leapt and the sender's agrees with the time before the leap, the sender is trusted.
  const isBySteadyClock = Math.abs(lead + arrival.time - arrival.steady) <= tolerance;
  if (age === undefined && Math.abs(lead) > tolerance && !isBySteadyClock) {
    const off = `${Math.abs(lead)} ms ${lead > 0 ? 'ahead of' : 'behind'} the collector's clock`;
    throw new Refusal(400, 'CLOCK_SKEW', `The batch's time is ${off}, and the limit is ${maxClockSkewMs} ms.`);
  }
  return isBySteadyClock ? { ...data, isBySteadyClock } : data;
}

/** A JSON report is a repeat if it has the body and the `Idempotency-Key` of an earlier one. */
async function sourceOf(request: Incoming, body: Uint8Array): Promise<string> {
  const key = request.header('idempotency-key');
  return key === undefined
    ? randomId()
    : `${await fingerprintOf(new TextEncoder().encode(key))} ${await fingerprintOf(body)}`;
}

/**
 * A parameter of `Accept`, or of `Content-Type` from `sendBeacon`: the headers that a page may set without a
 * preflight.
 */
function countIn(request: Incoming, name: string): number | undefined {
  const text = new RegExp(`; *${name}=([^;,]*)`).exec(
    `${request.header('accept')},${request.header('content-type')}`,
  )?.[1];
  if (text === undefined) return undefined;
  if (/^\d{1,13}$/.test(text)) return Number(text);
  throw new Refusal(400, 'INVALID_VALUE', `${name} must be a whole number, 0 or more, but is ${show(text)}.`);
}
