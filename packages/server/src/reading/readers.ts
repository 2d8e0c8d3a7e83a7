// Reads share a budget of memory. Each waits its turn for it, and stops when its client leaves.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refusal } from '@ogive/ingest';
import { costOfBytes } from '@ogive/store';
import { Budget, Lease } from '../budget.js';
import { onRequestEnd } from '../request-end.js';

const BUDGET_BYTES = 2 ** 25;
const MAX_BYTES_EACH = 80 * 2 ** 20;
const MAX_WAITING = 500;
/** While others wait for its memory, an answer has this long to be taken. */
const SENDING_MS = 10_000;
const CLIENT_LEFT = new Refusal(499, 'CLIENT_LEFT', 'The client has left.');

/** What a read holds before it can know its size: for a query, two pages of a store. */
export const RESERVED = { query: 2 ** 22, list: 2 ** 24, scrape: BUDGET_BYTES / 2 + 1 };

export class Readers {
  private readonly budget = new Budget(BUDGET_BYTES, MAX_BYTES_EACH);

  /** Runs `answer`, which writes the response, and resolves when that has been sent. */
  async read(
    request: IncomingMessage,
    response: ServerResponse,
    reserved: number,
    answer: (lease: Lease) => Promise<unknown>,
  ): Promise<void> {
    const { budget } = this;
    if (budget.waiting >= MAX_WAITING)
      throw new Refusal(503, 'UNAVAILABLE', `Over ${MAX_WAITING} reads are waiting. Try again.`);
    const lease = new Lease(budget);
    const ended = new Promise<void>((resolve) => onRequestEnd(request, response, resolve));
    void ended.then(() => lease.cancel(CLIENT_LEFT));
    let timer: NodeJS.Timeout | undefined;
    try {
      await lease.start(reserved);
      await answer(lease);
      lease.rest(costOfBytes(response.writableLength));
      timer = setInterval(() => budget.waiting > 0 && request.socket.destroy(), SENDING_MS);
      await ended;
    } finally {
      clearInterval(timer);
      lease.end();
    }
  }
}
