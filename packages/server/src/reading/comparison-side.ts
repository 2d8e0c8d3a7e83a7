// One side of a comparison, read in blocks of time.
import { type AnySketch, snapshotOf } from '@ogive/core';
import { BLOCKS, type TimeBlock, timeBlockOf } from '@ogive/stats';
import type { QueryResult, ServedStore, Span } from '@ogive/store';
import { costOfBytes, MAX_KINDS, Selection, WINDOWS_IN_SPAN } from '@ogive/store';
import { mergeCompatible, type Steps, seriesKey } from '@ogive/telemetry';
import type { Lease } from '../budget.js';
import type { GroupSample } from './changes.js';
import { checkRankedGroups } from './limits.js';

type GroupTags = QueryResult['tags'];

export interface SideQuery {
  readonly query: object;
  /** Windows that overlap this are left out. */
  readonly except?: Span;
}

/** The range of a side, widened to whole windows, and the part of it from its first values to its last. */
export interface Coverage {
  readonly from: number;
  readonly to: number;
  readonly dataFrom: number | null;
  readonly dataTo: number | null;
}

export interface ComparisonSide {
  /** By their keys. */
  readonly groups: ReadonlyMap<string, { readonly tags: GroupTags; readonly sample: GroupSample }>;
  readonly coverage: Coverage;
  readonly isPartial: boolean;
}

/** A group's values so far. */
interface GroupParts extends Pick<QueryResult, 'name' | 'tags'> {
  readonly startTime: number;
  parts: AnySketch[];
  /** The memory of `parts`. */
  cost: number;
  readonly blocks: TimeBlock[];
  endTime: number;
}

const BLOCK_BYTES = 350;
/** A group's blocks are merged at the end, which is quickest, or as they come once the side holds this much. */
const MAX_UNMERGED_BYTES = 2 ** 24;

/** Values that fill under half of the range, as after a deploy, are read again in shorter blocks. */
export async function readSide(
  store: ServedStore,
  asked: SideQuery,
  now: number,
  lease: Lease,
): Promise<ComparisonSide> {
  const { settings } = store;
  const stepFor = (length: number): number => {
    // A store has the windows of a span merged beforehand, and uses that if a step is whole spans.
    const unit = settings.windowMs * (length / BLOCKS >= WINDOWS_IN_SPAN * settings.windowMs ? WINDOWS_IN_SPAN : 1);
    return Math.max(Math.round(length / BLOCKS / unit), 1) * unit;
  };
  const { from, to } = new Selection(asked.query, settings, { present: () => {} });
  const step = stepFor(Math.min(to, now) - from);
  const first = new SideReader(store, asked, step, lease);
  const side = await first.read(now);
  const { dataFrom, dataTo } = side.coverage;
  const finer = dataFrom === null || dataTo === null ? step : stepFor(dataTo - dataFrom);
  if (finer > step / 2) return side;
  first.release();
  return new SideReader(store, asked, finer, lease).read(now);
}

class SideReader {
  private readonly selection: Selection<GroupParts>;
  /** A group's results share one object of tags. */
  private readonly byTags = new Map<GroupTags, GroupParts>();
  private held = 0;

  constructor(
    private readonly store: ServedStore,
    { query, except }: SideQuery,
    step: number,
    private readonly lease: Lease,
  ) {
    this.selection = new Selection({ ...query, step }, store.settings, {
      present: (result, kind) => this.gather(result, kind),
      meter: lease,
      checkGroups: checkRankedGroups,
      maxKinds: MAX_KINDS,
      except,
    });
  }

  async read(now: number): Promise<ComparisonSide> {
    await this.store.scan(this.selection);
    return this.lease.run(this.finish(now));
  }

  /** Gives back the memory of a side that is not used. */
  release(): void {
    this.hold(-this.held);
  }

  private gather({ name, tags, sketch, startTime = 0, endTime = 0 }: QueryResult, kind: number): GroupParts {
    const group: GroupParts = this.byTags.get(tags) ?? {
      name,
      tags,
      startTime,
      endTime,
      parts: [],
      cost: 0,
      blocks: [],
    };
    this.byTags.set(tags, group);
    group.endTime = endTime;
    if (kind === 0 && sketch.kind !== 'moments' && sketch.count > 0) {
      group.blocks.push(timeBlockOf(sketch));
      this.hold(BLOCK_BYTES);
    }
    const parts = [...group.parts, sketch];
    if (this.held < MAX_UNMERGED_BYTES) this.setParts(group, parts, group.cost + costOf([sketch]));
    else this.setParts(group, mergeCompatible(parts));
    return group;
  }

  private setParts(group: GroupParts, parts: AnySketch[], cost = costOf(parts)): void {
    this.hold(cost - group.cost);
    Object.assign(group, { parts, cost });
  }

  private *finish(now: number): Steps<ComparisonSide> {
    const { selection } = this;
    const groups = new Map<string, { tags: GroupTags; sample: GroupSample }>();
    let [isPartial, start, end] = [selection.damaged.length > 0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const [group] of yield* selection.results()) {
      const { name, tags, blocks, startTime, endTime } = group;
      this.setParts(group, mergeCompatible(group.parts));
      const [values, ...otherKinds] = group.parts;
      isPartial ||= values.kind === 'moments' || otherKinds.length > 0;
      if (values.kind === 'moments' || values.count === 0) continue;
      [start, end] = [Math.min(start, startTime), Math.max(end, endTime)];
      yield void groups.set(seriesKey(name, tags), { tags, sample: { values, blocks, duration: endTime - startTime } });
    }
    const [dataFrom, dataTo] = groups.size > 0 ? [start, start < now ? Math.min(end, now) : end] : [null, null];
    return { groups, isPartial, coverage: { ...selection.covered(now), dataFrom, dataTo } };
  }

  private hold(bytes: number): void {
    this.held += bytes;
    this.lease.hold(bytes);
  }
}

function costOf(sketches: readonly AnySketch[]): number {
  return sketches.reduce((cost, sketch) => cost + costOfBytes(snapshotOf(sketch).state.byteLength), 0);
}
