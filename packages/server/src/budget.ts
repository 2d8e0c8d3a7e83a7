// Limits that count things multiply each other. So memory is also bounded directly: whatever a request holds, it
// holds under a lease from a budget of bytes.
import { OgiveError } from '@ogive/core';
import type { Meter } from '@ogive/store';
import { paced, type Steps } from '@ogive/telemetry';

interface Waiter {
  readonly lease: Lease;
  /** Takes what the lease waits for, if that can be had now. */
  tryNow(): boolean;
  resolve(): void;
  reject(reason: unknown): void;
}

/** A request that held more than this share has probably kept the event loop, which should turn before the next starts. */
const LARGE_SHARE = 1 / 64;

/**
 * Leases start in the order in which they asked. One that has started may overdraw the budget, and then all wait but the
 * oldest, so some work always goes on, and the total stays below `limit` plus `mostEach`.
 */
export class Budget {
  used = 0;
  /** The leases that have started and are still at work, the oldest first. */
  readonly working = new Set<Lease>();
  private waiters: Waiter[] = [];

  constructor(
    readonly limit: number,
    readonly mostEach = Number.POSITIVE_INFINITY,
  ) {}

  get waiting(): number {
    return this.waiters.length;
  }

  /** Resolves once `tryNow` has succeeded. With `isInTurn`, those who wait already come first. */
  async until(lease: Lease, tryNow: () => boolean, isInTurn: boolean): Promise<void> {
    if (!(isInTurn && this.waiting > 0) && tryNow()) return;
    await new Promise<void>((resolve, reject) => this.waiters.push({ lease, tryNow, resolve, reject }));
  }

  /** Lets those go on who can. A lease that has not started never passes one that waits before it. */
  wake(): void {
    let isBlocked = false;
    this.waiters = this.waiters.filter(({ lease, tryNow, resolve }) => {
      const mustWait = (isBlocked && !this.working.has(lease)) || !tryNow();
      if (mustWait) isBlocked = true;
      else resolve();
      return mustWait;
    });
  }

  reject(lease: Lease, reason: unknown): void {
    for (const waiter of this.waiters) if (waiter.lease === lease) waiter.reject(reason);
    this.waiters = this.waiters.filter((waiter) => waiter.lease !== lease);
    this.wake();
  }
}

/** One request's part of a budget. */
export class Lease implements Meter {
  private held = 0;
  private isEnded = false;
  private cancellation: Error | undefined;

  constructor(private readonly budget: Budget) {}

  get isFirst(): boolean {
    return this.budget.working.values().next().value === this;
  }

  /** Waits its turn, and for room to hold `bytes`. */
  start(bytes: number): Promise<void> {
    const { budget } = this;
    return budget.until(
      this,
      () => this.tryHold(Math.min(bytes, budget.limit)) && Boolean(budget.working.add(this)),
      true,
    );
  }

  /** Holds `bytes` more only if the budget has room for them. */
  tryHold(bytes: number): boolean {
    const fits = !this.isEnded && this.budget.used + bytes <= this.budget.limit;
    if (fits) this.resize(this.held + bytes);
    return fits;
  }

  hold(bytes: number): void {
    if (this.isEnded) return;
    this.resize(this.held + bytes);
    if (this.held <= this.budget.mostEach) return;
    const limit = `${this.budget.mostEach / 2 ** 20} MiB, which is the limit of one read`;
    throw new OgiveError(
      'LIMIT_EXCEEDED',
      `The query needs more memory than ${limit}. Ask for fewer groups or steps, or filter.`,
    );
  }

  async wait(until: 'room' | 'first' = 'room'): Promise<void> {
    const { budget } = this;
    if (this.cancellation) throw this.cancellation;
    await budget.until(this, () => this.isFirst || (until === 'room' && budget.used <= budget.limit), false);
  }

  /** Runs `steps`, which pause while the budget is overdrawn. */
  async run<Result>(steps: Steps<Result>): Promise<Result> {
    await this.wait();
    return paced(steps, () => this.wait());
  }

  /** Makes the work throw `reason` at its next pause. */
  cancel(reason: Error): void {
    this.cancellation = reason;
    this.budget.reject(this, reason);
  }

  /** The work is done, and only `bytes` are still held. */
  rest(bytes: number): void {
    this.budget.working.delete(this);
    this.resize(bytes);
    this.budget.wake();
  }

  end(): void {
    if (this.isEnded) return;
    this.isEnded = true;
    if (this.held > LARGE_SHARE * this.budget.limit) setImmediate(() => this.rest(0));
    else this.rest(0);
  }

  private resize(bytes: number): void {
    // Whole numbers add up exactly, so the budget returns to zero.
    const change = Math.round(bytes) - this.held;
    this.held += change;
    this.budget.used += change;
    if (change < 0 && this.budget.waiting > 0) this.budget.wake();
  }
}
