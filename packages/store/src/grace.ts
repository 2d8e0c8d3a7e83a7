// A wrong flag or a wrong clock must be possible to undo. So when the retention shrinks or the clock leaps ahead,
// what the store deletes unasked goes on as before for a day of running time.
import { isFiniteNumber } from '@ogive/core';
import { inWords, Notice } from './notices.js';
import { checkSettings, DAY, HOUR, MINUTE, type Settings } from './settings.js';
import { horizonOf, isShorter, type Retention, type StoredOptions, storable } from './stored-options.js';

const GRACE_MS = DAY;
/** A *leap* is a gain or loss between two readings of a quarter of the retention, clamped to these limits. */
const [LEAST_LEAP_MS, SURE_LEAP_MS] = [15 * MINUTE, 2 * HOUR];

/** What a compaction may delete and roll up. */
export interface Policy extends Retention {
  readonly now: number;
  readonly horizonMs: number;
}

/** What a store keeps of its grace period between runs, beside its options. */
export interface GraceState {
  readonly steadyAt?: number;
  readonly latest?: number;
  readonly leapWaitedMs?: number;
  /** The shorter retention that is waiting, as JSON, and for how long it has. */
  readonly wanted?: string;
  readonly shrinkWaitedMs?: number;
}

export class Grace {
  /** The latest time that the clock has shown. */
  latest = Number.NEGATIVE_INFINITY;
  /** The sum of the leaps that are not yet taken to be right. */
  private skew = 0;
  private last: { readonly time: number; readonly tick: number } | undefined;
  private leapWaitedMs = 0;
  private shrinkWaitedMs = 0;
  /** The longer retention that the store had, while the shorter waits. */
  private kept: Retention | undefined;

  constructor(private readonly settings: Settings) {}

  /**
   * Takes up the state of the last run. `newest` is the end of the store's newest window, which stands in for a time
   * that was not stored.
   */
  restore(stored: StoredOptions | undefined, state: GraceState, newest: number | undefined): void {
    const { steadyAt = newest, latest, leapWaitedMs, wanted, shrinkWaitedMs } = state;
    const known = (number: unknown, otherwise = 0): number => (isFiniteNumber(number) ? number : otherwise);
    if (isFiniteNumber(steadyAt)) [this.last, this.skew] = [{ time: steadyAt, tick: performance.now() }, 0];
    this.latest = known(latest, this.latest);
    this.steadyNow();
    this.leapWaitedMs = this.skew === 0 ? 0 : known(leapWaitedMs);
    const kept = stored && checkSettings(stored);
    if (!kept || !isShorter(this.settings, kept)) return;
    this.kept = retentionOf(kept);
    this.shrinkWaitedMs = wanted === this.wanted ? known(shrinkWaitedMs) : 0;
    const change = `The retention is shorter than the store had: ${retentionInWords(this.settings)}, not ${retentionInWords(kept)}`;
    const effect = `Nothing is deleted for that until it has run so for ${inWords(GRACE_MS - this.shrinkWaitedMs)} more`;
    this.settings.onError(new Notice('waiting', `${change}. ${effect}. To undo it, start again as before.`));
  }

  /** The time without the leaps of the last day. */
  steadyNow(): number {
    const [{ now, retentionMs, onError }, { last }] = [this.settings, this];
    const [time, tick] = [now(), performance.now()];
    this.last = { time, tick };
    this.latest = Math.max(this.latest, time);
    if (!last) return time;
    const [gap, leap] = [time - last.time, time - last.time - (tick - last.tick)];
    const threshold = Math.min(Math.max(retentionMs / 4, LEAST_LEAP_MS), SURE_LEAP_MS);
    const [isLeap, wasSkewed] = [Math.abs(leap) > threshold, this.skew !== 0];
    const ran = Math.max(isLeap ? Math.max(tick - last.tick, gap <= SURE_LEAP_MS ? gap : 0) : gap, 0);
    if (isLeap) this.skew += leap;
    this.leapWaitedMs = wasSkewed ? this.leapWaitedMs + ran : 0;
    if (Math.abs(this.skew) <= threshold || this.leapWaitedMs >= GRACE_MS) this.skew = 0;
    this.shrinkWaitedMs += ran;
    if (this.shrinkWaitedMs >= GRACE_MS) this.kept = undefined;
    if (isLeap && this.skew > 0 && !wasSkewed) {
      const cause = `The clock is ${inWords(Math.round(this.skew))} later than when the store last read it`;
      onError(
        new Notice(
          'waiting',
          `${cause}. In case it is wrong, what that would delete or roll up waits for a day of running time.`,
        ),
      );
    }
    return time - this.skew;
  }

  /** By how much the clock is ahead of the steady time. */
  leapMs(): number {
    this.steadyNow();
    return this.skew;
  }

  /** The earlier of the clock's time and the steady time. What is old by this is old by both. */
  safeNow(): number {
    return this.steadyNow() + Math.min(this.skew, 0);
  }

  /** What a compaction may do now. an explicit `compact()` trusts the clock and the options, with no grace period. */
  policy(isAskedFor: boolean): Policy {
    const now = this.safeNow();
    if (isAskedFor) this.kept = undefined;
    const policy = {
      ...retentionOf(this.settings),
      horizonMs: this.horizonMs,
      now: isAskedFor ? this.settings.now() : now,
    };
    return this.kept ? { ...policy, rollups: [] } : policy;
  }

  /** How long data has to last. */
  get horizonMs(): number {
    return Math.max(this.settings.horizonMs, this.kept ? horizonOf(this.kept) : 0);
  }

  /** What to store: a shorter retention counts as the store's own only once it has waited. */
  toStored(options: StoredOptions): { options: StoredOptions; state: GraceState } {
    const steadyAt = Math.floor(this.steadyNow());
    const { kept, latest, leapWaitedMs, shrinkWaitedMs } = this;
    const state = { steadyAt, latest, leapWaitedMs, ...(kept && { wanted: this.wanted, shrinkWaitedMs }) };
    const lateMs = Math.min(Number(options.lateMs), (kept ?? this.settings).retentionMs) || undefined;
    return { options: storable({ ...options, ...(kept ?? retentionOf(this.settings)), lateMs }), state };
  }

  private get wanted(): string {
    return JSON.stringify(retentionOf(this.settings));
  }
}

function retentionOf({ windowMs, retentionMs, rollups }: Retention): Retention {
  return { windowMs, retentionMs, rollups };
}

/** A retention in words, such as `minutes for 1 day, hours for 30 days`. */
export function retentionInWords(retention: Retention): string {
  const nameOf = (windowMs: number): string =>
    inWords(windowMs).replace(/^1 (\w+)$|^(.*)$/, (_, unit, other) => (unit ? `${unit}s` : `windows of ${other}`));
  return [retention, ...retention.rollups]
    .map(({ windowMs, retentionMs }) => `${nameOf(windowMs)} for ${inWords(retentionMs)}`)
    .join(', ');
}
