import { type AnySketch, mergeAll, type Observer, observe, replaceContents, useBudget } from '@ogive/core/parts';
import type { Exemplar } from '../metrics/exemplars.js';
import type { StoredSlice } from '../registry-format.js';
import { TimeSlices } from '../windows/time-slices.js';
import { FOR_EVER } from '../windows/window-options.js';
import type { DrainBacklog, Scope, SliceMirror } from './scope.js';
import { type Declaration, parseKey, type Series } from './series.js';

/** The part of a change that cannot fail. A change with several parts prepares all of them, and then commits all. */
export type Commit = () => void;

const TRACKED = Symbol('tracked');
/**
 * The computed properties of a series' view. They are not enumerable, so that copying or printing a series computes
 * nothing.
 */
const VIEW_PROPERTIES: PropertyDescriptorMap = {};
for (const name of ['recent', 'declaration', 'exemplars', 'startTime'] as const) {
  VIEW_PROPERTIES[name] = {
    get(this: { [TRACKED]: TrackedSeries }) {
      return this[TRACKED][name];
    },
  };
}

/**
 * A registry's series. Its sketch, which the user inserts into, holds the values since the last drain. A drain moves
 * them to the scope's backlogs, so those cost an insert nothing. The scope's mirrors get each value as it is inserted.
 */
export class TrackedSeries<S extends AnySketch = AnySketch> implements Observer {
  /** The series as users see it. */
  readonly view: Series<S>;
  exemplars: Exemplar[] | undefined = undefined;
  /** While it is active, when it last had a value, by the steady clock. Only with `idleMs` does each value count. */
  lastUsedAt = Number.NEGATIVE_INFINITY;
  /** The number of cumulative reads that had begun when the series last had a value. */
  lastUse = 0;
  /** Whether a merge made this series. It then takes the most accurate options merged in, whatever the order. */
  isImported = false;
  /** Whether it was the user who last emptied its sketch. */
  wasReset = false;
  /** The last restart of any series before this one began, since this may be that series again. */
  private earliestStart: number;
  /** The start time, which is fixed once it is asked for: a receiver takes a new start for new values. */
  private fixedStart: number | undefined = undefined;
  /** Its slices in the scope's one mirror, which spares each value a lookup. */
  private onlySlices: TimeSlices | undefined = undefined;

  constructor(
    readonly key: string,
    readonly sketch: S,
    private readonly scope: Scope,
    private readonly table: { used(series: TrackedSeries, time: number): void },
  ) {
    // With a spread here, Node 20's V8 gives each view a shape of its own, and reading them all is slow.
    const { name, tags } = parseKey(key);
    const view = Object.defineProperty({ name, tags, sketch }, TRACKED, { value: this });
    this.view = Object.freeze(Object.defineProperties(view, VIEW_PROPERTIES));
    this.earliestStart = scope.timeline.lastRestart;
    useBudget(sketch, scope.buffers);
    this.watch();
  }

  get isActive(): boolean {
    return this.lastUsedAt > Number.NEGATIVE_INFINITY;
  }

  get hasValues(): boolean {
    return this.sketch.count > 0 || this.sketch.skipped > 0;
  }

  get declaration(): Declaration | undefined {
    return this.scope.declarations.get(this.view.name);
  }

  get recent(): S | undefined {
    const { recent, timeline } = this.scope;
    return recent && (this.slicesIn(recent).snapshot(timeline.steadyTime()) as S);
  }

  get startTime(): number {
    return this.startAfter(this.scope.timeline.drainedAt);
  }

  /** When the values began, of those that came after the drain at `drainedAt`. */
  startAfter(drainedAt: number | undefined): number {
    const { timeline } = this.scope;
    const start = this.fixedStart ?? Math.max(timeline.origin, this.earliestStart);
    if (timeline.hasOrigin) this.fixedStart = start;
    return timeline.handedOut(Math.max(start, drainedAt ?? start));
  }

  /** The values of the sketch and of `backlog`. The result may be the sketch itself. */
  valuesWith(backlog: DrainBacklog | undefined): AnySketch {
    const drained = backlog?.get(this);
    return drained ? mergeAll([this.sketch, drained]) : this.sketch;
  }

  slicesIn(mirror: SliceMirror): TimeSlices {
    let slices = mirror.slices.get(this);
    if (!slices) {
      slices = new TimeSlices(mirror.window ?? FOR_EVER, () => this.emptySketch(), this.scope.buffers);
      mirror.slices.set(this, slices);
    }
    return slices;
  }

  /** The slices that `mirror` holds now, as they are stored. */
  storedSlices(mirror: SliceMirror | undefined): StoredSlice[] | undefined {
    return mirror?.slices.get(this)?.slices(this.scope.timeline.steadyTime());
  }

  /** Prepares to empty the sketch into every backlog but that of the `taker`, which has the values. */
  prepareDrain(taker: DrainBacklog): Commit {
    const others = this.hasValues ? [...this.scope.backlogs].filter((backlog) => backlog !== taker) : [];
    const drained = others.map((backlog) => this.valuesWith(backlog).toBytes());
    return () => {
      for (const [place, backlog] of others.entries()) backlog.set(this, drained[place]);
      taker.delete(this);
      replaceContents(this.sketch, this.emptySketch());
    };
  }

  /** Has the sketch report each value, if the scope needs that. In workerd (2026-12), it does to learn the time. */
  watch(): void {
    const { mirrors, settings, timeline } = this.scope;
    this.onlySlices = undefined;
    observe(this.sketch, this, mirrors.size > 0 || settings.idleMs !== undefined || !timeline.hasOrigin);
  }

  mirrors(): readonly AnySketch[] {
    const { mirrors, settings, timeline } = this.scope;
    const time = timeline.steadyTime();
    if (settings.idleMs !== undefined) this.table.used(this, time);
    if (this.onlySlices) return this.onlySlices.receiversAt(time);
    if (mirrors.size === 0 && settings.idleMs === undefined && timeline.origin !== 0) this.watch();
    const receivers: AnySketch[] = [];
    for (const mirror of mirrors) {
      const slices = this.slicesIn(mirror);
      if (mirrors.size === 1) this.onlySlices = slices;
      receivers.push(...slices.receiversAt(time));
    }
    return receivers;
  }

  scaled(factor: number): void {
    for (const { window, slices } of this.scope.mirrors) if (window) slices.get(this)?.scale(factor);
    for (const backlog of this.scope.backlogs) {
      const drained = backlog.get(this);
      if (drained) backlog.set(this, mergeAll([drained]).scale(factor).toBytes());
    }
  }

  /** Starts afresh. A mirror with no window holds what was inserted, so it keeps that unless the series `isLeaving`. */
  cleared(isLeaving = false): void {
    for (const { window, slices } of this.scope.mirrors) if (window || isLeaving) slices.get(this)?.clear();
    for (const backlog of this.scope.backlogs) backlog.delete(this);
    this.earliestStart = this.scope.timeline.restart();
    this.wasReset = !isLeaving;
    this.fixedStart = this.exemplars = undefined;
  }

  emptySketch(): S {
    return this.sketch.clone().reset() as S;
  }
}
