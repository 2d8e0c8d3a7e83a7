import { type AnySketch, BufferBudget, fromBytes, isObservable, OgiveError, skipInvalid } from '@ogive/core/parts';
import { checkFresh } from '../factory.js';
import type { MetricSettings } from '../metrics/declaration.js';
import { Notices } from '../notices.js';
import type { TimeSlices } from '../windows/time-slices.js';
import type { Window } from '../windows/window-options.js';
import type { Declaration } from './series.js';
import type { RegistryTimeline } from './timeline.js';

export interface RegistrySettings<S> {
  readonly create: (name: string) => S;
  readonly maxSeries: number;
  readonly window: Window | undefined;
  readonly idleMs: number | undefined;
  readonly skipsInvalid: boolean;
  readonly onError: (error: unknown) => void;
}

/** By series, the values that were drained and that a reader still needs. Bytes are a third of a sketch's size. */
export type DrainBacklog = WeakMap<object, Uint8Array>;

/** By series, a copy of each value in the slice of time in which it came. With no window, no value expires. */
export interface SliceMirror {
  readonly window?: Window;
  readonly slices: WeakMap<object, TimeSlices>;
}

/** What the series of one registry share. */
export class Scope<S extends AnySketch = AnySketch> {
  /** An identity that no other registry of this process has. */
  readonly id = {};
  readonly buffers = new BufferBudget();
  /** By name: the metrics that were declared here. */
  readonly metrics = new Map<string, { settings: MetricSettings<S>; readonly unitMs: number | undefined }>();
  /** By name: what was declared here, or in a registry that was merged in. */
  readonly declarations = new Map<string, Declaration>();
  readonly notices: Notices;
  readonly backlogs = new Set<DrainBacklog>();
  readonly mirrors = new Set<SliceMirror>();
  /** The mirror that is the registry's own window. */
  readonly recent: SliceMirror | undefined;
  /** The backlog that all open cumulative readers share, and the last drain whose values it lacks. */
  totals: { readonly backlog: DrainBacklog; readonly since: number | undefined; readers: number } | undefined =
    undefined;
  /** How many cumulative reads have begun. */
  reads = 0;

  constructor(
    readonly timeline: RegistryTimeline,
    readonly settings: RegistrySettings<S>,
  ) {
    this.notices = new Notices(settings.onError);
    this.recent = settings.window && { window: settings.window, slices: new WeakMap() };
    if (this.recent) this.mirrors.add(this.recent);
  }

  /** The registry's own window, for the `question` that needs it. */
  windowFor(question: string): SliceMirror {
    if (this.recent) return this.recent;
    throw new OgiveError(
      'INVALID_OPTION',
      `${question} needs a registry with a window, as from new Registry({ window: {} }).`,
    );
  }

  /** The sketch for a new series of the metric `name`: that of `bytes`, or else an empty one. */
  newSketch(name: string, bytes?: Uint8Array): S {
    const metric = this.metrics.get(name);
    const given = bytes ? fromBytes(bytes) : checkFresh((metric?.settings.create ?? this.settings.create)(name));
    const sketch = isObservable(given) ? given : fromBytes(given.toBytes());
    if (metric || this.settings.skipsInvalid) skipInvalid(sketch);
    return sketch as S;
  }
}
