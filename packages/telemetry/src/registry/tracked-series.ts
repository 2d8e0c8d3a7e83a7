import { type Addition, type AnySketch, announceNext, mergeAll, replaceContents, type Watcher } from '@ogive/core';
import type { TimedRecord } from '../registry-format.js';
import { parseKey, type Series } from '../series.js';
import { RecentValues } from './recent-values.js';
import type { Timeline } from './timeline.js';

/** So many values of a tick each read the clock. That costs little, and keeps a quiet series right when a timer is late. */
const TIMED_VALUES = 8;

/** What a series needs of the table that it is in. */
export interface Owner<S extends AnySketch> {
  readonly timeline: Timeline;
  /** Whoever wants the values since they last asked. */
  readonly followers: ReadonlySet<object>;
  used(series: TrackedSeries<S>, time: number): void;
}

const TRACKED = Symbol('tracked');
type View = { [TRACKED]: TrackedSeries<AnySketch> };

/** Not enumerable, so that copying or printing a series computes nothing. */
const VIEW_PROPERTIES: PropertyDescriptorMap & ThisType<View> = {
  recent: {
    get() {
      return this[TRACKED].recentSketch();
    },
  },
  startTime: {
    get() {
      return this[TRACKED].startAfter(this[TRACKED].owner.timeline.drainedAt);
    },
  },
};

/** A registry's series, and all that is kept beside its sketch. */
export class TrackedSeries<S extends AnySketch> implements Watcher {
  /** What users see. */
  readonly view: Series<S>;
  recent: RecentValues | undefined;
  /** What drains took, where totals are kept. */
  drained: S | undefined = undefined;
  lastUsed = 0;
  /** For each follower, the values that it has not had. */
  private unseen: Map<object, AnySketch> | undefined = undefined;
  private announced = 0;
  private notBefore: number;
  /** Fixed once it is asked for: a reader takes a new start for new values. */
  private start: number | undefined = undefined;

  constructor(
    readonly key: string,
    readonly sketch: S,
    readonly owner: Owner<S>,
  ) {
    const { window, forgottenAt } = owner.timeline;
    const view = Object.defineProperty({ ...parseKey(key), sketch }, TRACKED, { value: this });
    this.view = Object.freeze(Object.defineProperties(view, VIEW_PROPERTIES));
    this.recent = window && new RecentValues(window, this);
    this.notBefore = forgottenAt;
  }

  get hasValues(): boolean {
    return this.sketch.count > 0 || this.sketch.skipped > 0;
  }

  get hasTotals(): boolean {
    return this.hasValues || this.drained !== undefined;
  }

  /** Whether a drain or a follower is still to have some of its values. */
  get isOwed(): boolean {
    this.sketch.flush();
    return Boolean(this.unseen?.size) || (this.hasValues && this.owner.timeline.drainedAt !== undefined);
  }

  emptySketch(): S {
    return this.sketch.clone().reset() as S;
  }

  recentSketch(): S | undefined {
    if (!this.recent) return undefined;
    this.settle();
    return this.recent.snapshot(this.owner.timeline.steadyTime()) as S;
  }

  startAfter(drain: number | undefined): number {
    this.start ??= Math.max(this.owner.timeline.origin, this.notBefore);
    return Math.max(this.start, drain ?? this.start);
  }

  /** The series with what drains took of it, which began after the last drain whose values were not kept. */
  total(lastLostDrain: number | undefined): Series<S> {
    const sketch = this.drained ? mergeAll([this.drained, this.sketch]) : this.sketch;
    const recent = (): S | undefined => this.recentSketch();
    return {
      ...this.view,
      sketch,
      startTime: this.startAfter(lastLostDrain),
      get recent() {
        return recent();
      },
    };
  }

  record(): TimedRecord {
    const bytes = this.sketch.toBytes();
    return {
      name: this.view.name,
      key: this.key,
      bytes,
      slices: this.recent?.slices(this.owner.timeline.steadyTime()),
    };
  }

  /** Empties the sketch for a drain, and leaves the window as it is. */
  drain(keepsTotals: boolean): void {
    this.settle();
    if (keepsTotals) this.drained = mergeAll(this.drained ? [this.drained, this.sketch] : [this.sketch]);
    replaceContents(this.sketch, this.emptySketch());
  }

  /** Starts its totals afresh. */
  forget(): void {
    this.drain(false);
    this.cleared();
  }

  /** Gives each of `followers` more values to take. */
  show(repeat: Addition, followers: Iterable<object> = this.owner.followers): void {
    for (const follower of followers) {
      this.unseen ??= new Map();
      const sketch = this.unseen.get(follower) ?? this.emptySketch();
      repeat(sketch);
      this.unseen.set(follower, sketch.flush());
    }
  }

  takeUnseen(follower: object): AnySketch | undefined {
    this.settle();
    const sketch = this.unseen?.get(follower);
    this.unseen?.delete(follower);
    return sketch;
  }

  /** Has the buffered values reach the window and the followers. */
  settle(): void {
    void this.sketch.sum;
  }

  expect(): number {
    const time = this.owner.timeline.ticker?.readFor(this);
    if (time === undefined) return Number.POSITIVE_INFINITY;
    this.owner.used(this, time);
    if (this.recent && !this.recent.isOpenAt(time)) {
      this.settle();
      this.recent.openAt(time);
    }
    return ++this.announced < TIMED_VALUES ? 1 : Number.POSITIVE_INFINITY;
  }

  tickEnded(): void {
    this.announced = 0;
    announceNext(this.sketch);
  }

  added(repeat: Addition): void {
    this.recent?.add(repeat);
    this.show(repeat);
  }

  scaled(factor: number): void {
    this.recent?.scale(factor);
    this.drained?.scale(factor);
  }

  cleared(): void {
    this.recent?.clear();
    this.drained = this.start = undefined;
    this.notBefore = this.owner.timeline.wallTime();
  }

  checkpoint(): () => void {
    const recent = this.recent?.clone();
    const unseen = this.unseen && new Map(Array.from(this.unseen, ([follower, sketch]) => [follower, sketch.clone()]));
    return () => Object.assign(this, { recent, unseen });
  }
}
