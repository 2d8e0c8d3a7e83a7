import { checkOptions, invalidValue, isFiniteNumber, OgiveError } from '@ogive/core';
import { Grouping, paced, parseKey, type SeriesRecord, type Steps } from '@ogive/telemetry';
import { MergeBuffer } from './merge-buffer.js';
import { costOfBytes, costOfText, type Meter, UNMETERED } from './meter.js';
import type { QueryResult } from './query.js';
import { type Settings, type Span, startOf } from './settings.js';

/** How results are made, and how many there may be. */
export interface Presentation<T> {
  present(result: QueryResult, kind: number): T;
  /** Throws if the query may not have this many groups. */
  checkGroups?(count: number): void;
  readonly maxKinds?: number;
  readonly meter?: Meter;
  /** The keys of the only groups that are wanted. */
  readonly only?: ReadonlySet<string>;
  /** Windows that overlap this are left out. The query's range must not reach into the shortest of them. */
  readonly except?: Span;
}

/** A group's results so far. They share its name and tags, which can be long. */
interface ResultGroup<T> {
  readonly series: Pick<QueryResult, 'name' | 'tags'>;
  readonly results: T[];
}

/** A group's sketches in the current step, and the span of the windows that they came from. */
interface Open {
  readonly parts: MergeBuffer;
  startTime: number;
  endTime: number;
}

/** The most memory that a query spends on remembering each series' group. */
const MAX_REMEMBERED_COST = 2 ** 24;
/** Once what has been added in a step costs this much, each group merges what it has. */
const MAX_WAITING_COST = 2 ** 24;
/**
 * The number of waiting sketches that starts a merge: as many as the engine takes in one call. The limit above bounds
 * their memory.
 */
const FOLD_AT = 255;
const RECORDS_PER_STEP = 32;

/** One query in progress: it says which windows it wants, takes their records in order, and merges them by group. */
export class Selection<T> extends Grouping {
  readonly from: number;
  readonly to: number;
  readonly step: number | undefined;
  /** The windows in its range that have lost data to damage. */
  damaged: readonly Span[] = [];
  /** From the start of the first window that had a matching series to the end of the last. */
  private readonly matched = { start: Number.POSITIVE_INFINITY, end: Number.NEGATIVE_INFINITY };
  readonly meter: Meter;
  /** The costs of the open groups' sketches, merged and not, and of `groupOfSeries`. */
  private readonly costs = { merged: 0, waiting: 0, remembered: 0 };
  /** The query's groups, by their keys. */
  private readonly groups = new Map<string, ResultGroup<T>>();
  private readonly open = new Map<string, Open>();
  private time: number | undefined;
  /** Each series' group, or null where it does not match. A series recurs in every window. */
  private readonly groupOfSeries = new Map<string, string | null>();

  constructor(
    query: unknown,
    { horizonMs, now }: Settings,
    private readonly presentation: Presentation<T>,
  ) {
    const given = checkOptions('A query', query, ['name', 'tags', 'groupBy', 'from', 'to', 'step']);
    super(given);
    const { from, to, step } = given;
    if (step !== undefined && !(Number.isSafeInteger(step) && (step as number) > 0)) {
      throw invalidValue('step', 'a whole number of milliseconds, 1 or more', step);
    }
    const start = timeOf('from', from ?? -Number.MAX_VALUE);
    const end = timeOf('to', to ?? Number.MAX_VALUE);
    if (start > end) {
      throw new OgiveError('INVALID_VALUE', `from must not be after to, but they are ${start} and ${end}.`);
    }
    this.meter = presentation.meter ?? UNMETERED;
    this.step = step as number | undefined;
    this.from = Math.max(start, now() - horizonMs);
    this.to = end;
  }

  /** Those of `windows` that count, in the order in which they must be added. */
  wanted<W extends Span>(windows: readonly W[]): W[] {
    const { from, to } = this;
    const { except } = this.presentation;
    return windows
      .filter(({ start, end }) => end > from && start < to && from < to)
      .filter(({ start, end }) => !except || end <= except.start || start >= except.end)
      .sort((a, b) => a.start - b.start);
  }

  /** The query's range, widened to the whole windows that counted. A range with no end ends `now`. */
  covered(now: number): { from: number; to: number } {
    const to = Math.max(this.to === Number.MAX_VALUE ? now : this.to, this.matched.end);
    return { from: Math.min(this.from, this.matched.start, to), to };
  }

  /** Runs some of this query's work, as its meter allows. */
  async run<Result>(steps: Steps<Result>): Promise<Result> {
    await this.meter.wait();
    return paced(steps, () => this.meter.wait());
  }

  /** Adds some of the `records` of a window. They are views of `loadedBytes`, which stay in memory until they are merged. */
  *add({ start, end }: Span, records: Iterable<SeriesRecord>, loadedBytes = 0): Steps {
    const time = this.step === undefined ? undefined : startOf(start, this.step);
    if (time !== this.time) yield* this.finishStep();
    this.time = time;
    if (this.costs.waiting >= MAX_WAITING_COST) yield* this.foldGroups();
    let [seen, cost] = [0, costOfBytes(loadedBytes)];
    for (const { name, key, bytes } of records) {
      const group = name === this.metric ? this.groupOf(key) : null;
      let hasMerged = false;
      if (group !== null) {
        const open = this.open.get(group) ?? this.opened(group, start, end);
        hasMerged = open.parts.add(bytes);
        open.startTime = Math.min(open.startTime, start);
        open.endTime = Math.max(open.endTime, end);
        cost += costOfBytes(0);
      }
      if (++seen % RECORDS_PER_STEP > 0 && !hasMerged) continue;
      this.setCost('waiting', this.costs.waiting + cost);
      cost = 0;
      yield;
    }
    this.setCost('waiting', this.costs.waiting + cost);
    yield;
  }

  private *foldGroups(): Steps {
    let cost = 0;
    for (const { parts } of this.open.values()) {
      yield parts.detach();
      cost += costOfBytes(parts.bytes);
    }
    this.setCost('waiting', 0);
    this.setCost('merged', cost);
  }

  private setCost(kind: keyof typeof this.costs, cost: number): void {
    const change = cost - this.costs[kind];
    this.costs[kind] = cost;
    this.meter.hold(change);
  }

  /** For each group, in the order of their tags, its results in the order of time. */
  *results(): Steps<T[][]> {
    yield* this.finishStep();
    this.forgetSeries();
    return [...this.groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, { results }]) => results);
  }

  private opened(group: string, startTime: number, endTime: number): Open {
    if (!this.groups.has(group)) {
      this.groups.set(group, { series: parseKey(group), results: [] });
      // The key is kept as it is, parsed, and in the answer.
      this.meter.hold(3 * costOfText(group));
    }
    this.presentation.checkGroups?.(this.groups.size);
    const open = {
      parts: new MergeBuffer(this.presentation.maxKinds ?? Number.POSITIVE_INFINITY, FOLD_AT),
      startTime,
      endTime,
    };
    this.open.set(group, open);
    return open;
  }

  /** Forgets all that was added. */
  restart(): void {
    this.groups.clear();
    this.open.clear();
    this.time = undefined;
  }

  /** Merges what was added for the current step. */
  *finishStep(): Steps {
    const { time, matched } = this;
    for (const [group, { parts, startTime, endTime }] of this.open) {
      this.open.delete(group);
      matched.start = Math.min(matched.start, startTime);
      matched.end = Math.max(matched.end, endTime);
      const { series, results } = this.groups.get(group) as ResultGroup<T>;
      for (const [kind, sketch] of parts.merged().entries()) {
        const result = { name: series.name, tags: series.tags, sketch, startTime, endTime };
        results.push(this.presentation.present(time === undefined ? result : Object.assign(result, { time }), kind));
      }
      yield;
    }
    this.setCost('waiting', 0);
    this.setCost('merged', 0);
  }

  private groupOf(key: string): string | null {
    let group = this.groupOfSeries.get(key);
    if (group === undefined) {
      group = this.groupKey(parseKey(key).tags);
      if (group !== null && this.presentation.only?.has(group) === false) group = null;
      if (this.costs.remembered >= MAX_REMEMBERED_COST) this.forgetSeries();
      this.groupOfSeries.set(key, group);
      this.setCost('remembered', this.costs.remembered + costOfText(key) + 2 * (group?.length ?? 0));
    }
    return group;
  }

  private forgetSeries(): void {
    this.groupOfSeries.clear();
    this.setCost('remembered', 0);
  }
}

/** A store's answer to `query`. */
export async function answer<R>(
  store: { readonly settings: Settings; scan(selection: Selection<unknown>): Promise<void> },
  query: unknown,
): Promise<R[]> {
  const selection = new Selection(query, store.settings, { present: (result) => result as R });
  await store.scan(selection);
  const results = (await selection.run(selection.results())).flat();
  return selection.damaged.length > 0 ? results.map((result) => ({ ...result, partial: true })) : results;
}

function timeOf(name: string, given: unknown): number {
  const time = given instanceof Date ? given.getTime() : given;
  if (isFiniteNumber(time)) return time;
  throw invalidValue(name, 'a Date or milliseconds since 1970', time);
}
