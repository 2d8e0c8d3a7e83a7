import type { AnySketch, Observer } from '@ogive/core';
import type { Exemplar } from '../metrics/exemplars.js';
import { type Declaration, parseKey, type Series } from './series.js';

/** What a series needs of the table that it is in. */
export interface Owner {
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly exemplars: WeakMap<object, Exemplar[]>;
  mirrorsOf(series: TrackedSeries): readonly AnySketch[];
  changed(series: TrackedSeries, change: number | 'reset'): void;
  recentOf(series: TrackedSeries): AnySketch | undefined;
  startOf(series: TrackedSeries): number;
}

const TRACKED = Symbol('tracked');
type View = { [TRACKED]: TrackedSeries };

/** Not enumerable, so that copying or printing a series computes nothing. */
const VIEW_PROPERTIES: PropertyDescriptorMap & ThisType<View> = {
  recent: {
    get() {
      return this[TRACKED].owner.recentOf(this[TRACKED]);
    },
  },
  declaration: {
    get() {
      return this[TRACKED].owner.declarations.get(this[TRACKED].view.name);
    },
  },
  exemplars: {
    get() {
      return this[TRACKED].owner.exemplars.get(this[TRACKED].sketch);
    },
  },
  startTime: {
    get() {
      return this[TRACKED].owner.startOf(this[TRACKED]);
    },
  },
};

/** A registry's series. What readers keep of it is with them. */
export class TrackedSeries<S extends AnySketch = AnySketch> implements Observer {
  /** What users see. */
  readonly view: Series<S>;
  /** When it last had a value, by the steady clock. Kept only in a registry with `idleMs`, as is `lastUse`. */
  lastUsedAt = Number.NEGATIVE_INFINITY;
  /** The number of cumulative reads that had begun by then. */
  lastUse = 0;
  /** By the wall clock. Fixed once it is asked for: a receiver takes a new start for new values. */
  startTime: number | undefined = undefined;
  /** Whether a merge made this series. It then takes the most accurate options merged in, whatever the order. */
  isImported = false;

  constructor(
    readonly key: string,
    readonly sketch: S,
    readonly owner: Owner,
    /** Changes whenever its totals start afresh. */
    public generation: Generation,
  ) {
    // With a spread here, Node 20's V8 gives each view a shape of its own, and reading them all is slow.
    const { name, tags } = parseKey(key);
    const view = Object.defineProperty({ name, tags, sketch }, TRACKED, { value: this });
    this.view = Object.freeze(Object.defineProperties(view, VIEW_PROPERTIES));
  }

  get hasValues(): boolean {
    return this.sketch.count > 0 || this.sketch.skipped > 0;
  }

  emptySketch(): S {
    return this.sketch.clone().reset() as S;
  }

  mirrors(): readonly AnySketch[] {
    return this.owner.mirrorsOf(this);
  }

  scaled(factor: number): void {
    this.owner.changed(this, factor);
  }

  cleared(): void {
    this.owner.changed(this, 'reset');
  }
}

/** The period since any series last lost its totals. A series that starts in this period may be that series again. */
export interface Generation {
  readonly number: number;
  readonly startTime: number;
}
