// The memory of the reports that are on their way to the store.
import { Refusal } from '@ogive/ingest';
import { costOfBytes, costOfText } from '@ogive/store';
import type { Incoming, SeriesRecord, Steps } from '@ogive/telemetry';
import { Budget, Lease } from '../budget.js';

export interface IntakeBudgets {
  /** For bodies as they arrive. Past it, a sender is told to come again. */
  readonly bodies: Budget;
  /** For what bodies become. Past it, a body that has arrived waits. */
  readonly decoded: Budget;
}

/** About what Node's objects take for a request, and for each chunk of its body. */
const [REQUEST_BYTES, CHUNK_BYTES] = [8192, 256];
/** The most that a byte of a body takes once it is parsed. */
const PARSED_BYTES = 16;
/** What a store adds to each series until it has written it. */
const RECORD_BYTES = 400;

export function intakeBudgets(limit: number): IntakeBudgets {
  return { bodies: new Budget((2 / 3) * limit), decoded: new Budget(limit / 3) };
}

/** One report's share of the budgets. */
export class Intake {
  private readonly body: Lease;
  private readonly decoded: Lease;
  private isRefused = false;
  private recordBytes = 0;

  constructor(
    private readonly request: Incoming,
    budgets: IntakeBudgets,
  ) {
    this.body = new Lease(budgets.bodies);
    this.decoded = new Lease(budgets.decoded);
  }

  /** A body that there is no room for is still read to its end, or its sender might never see the answer. */
  async read(limit: number, remedy: string): Promise<Uint8Array> {
    const { request } = this;
    const tooLong = (): Refusal => new Refusal(413, 'LIMIT_EXCEEDED', `The body is over ${limit} bytes. ${remedy}.`);
    if (Number(request.header('content-length')) > limit) throw tooLong();
    this.mayKeep(REQUEST_BYTES + request.url.length);
    const body = await request.read(limit, this.mayKeep).catch((error: unknown) => {
      throw new Refusal(400, 'BODY_UNREADABLE', `The body could not be read (${String(error)}).`);
    });
    this.checkRoom();
    if (!body) throw tooLong();
    return body;
  }

  /** Whether there is room for so many bytes more of the body. After one no, the report is refused. */
  readonly mayKeep = (bytes: number): boolean => {
    this.isRefused ||= !this.body.tryHold(bytes + CHUNK_BYTES);
    if (this.isRefused) this.body.end();
    return !this.isRefused;
  };

  checkRoom(): void {
    if (this.isRefused)
      throw new Refusal(503, 'UNAVAILABLE', 'The server has no room for more reports just now. Send it again later.');
  }

  /** Gives what `decode` makes of `body`, once there is room for that. It must `keep` each series that it makes. */
  async decoding<Result>(body: Uint8Array, decode: () => Promise<Result>): Promise<Result> {
    await this.decoded.start(PARSED_BYTES * body.length);
    const result = await decode();
    this.decoded.rest(this.recordBytes);
    return result;
  }

  run<Result>(steps: Steps<Result>): Promise<Result> {
    return this.decoded.run(steps);
  }

  readonly keep = ({ key, bytes }: SeriesRecord): void => {
    const cost = costOfText(key) + costOfBytes(bytes.length) + RECORD_BYTES;
    this.recordBytes += cost;
    this.decoded.hold(cost);
  };

  end(): void {
    this.body.end();
    this.decoded.end();
  }
}
