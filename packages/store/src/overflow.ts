// Which series lose a tag, and which metrics their name, at a limit. It is decided by weight and by presence in
// earlier windows, never by order of arrival.
import { OVERFLOW, type Steps, seriesKey } from '@ogive/telemetry';
import type { Settings } from './settings.js';
import { type TagUsage, tagsOf, usageOfTags } from './tag-usage.js';

export type WindowLimits = Pick<Settings, 'maxSeries' | 'maxMetrics' | 'onError'>;

/** The number of earlier windows that had a metric, by its name, or a series, by its key. */
export type Presence = (id: string) => number;

/** A series or a metric that may overflow. */
export interface Candidate {
  /** The key of a series, or the name of a metric. */
  readonly id: string;
  readonly weight: number;
  /** The length of a series' sketches. */
  readonly bytes?: number;
}

/** The share of a limit that heavy newcomers get even when established series or metrics fill it. */
const NEWCOMERS = 0.1;
/**
 * The most tag names in one metric, which is as many as one series can have. A metric that has more has runaway names
 * of tags.
 */
const MAX_TAG_NAMES = 64;

/** The room that is left in a window: in series or metrics, in characters of their keys or names, and in bytes. */
export class Room {
  private constructor(
    readonly count: number,
    private readonly characters: number,
    private readonly bytes: number,
  ) {}

  /** The room for one metric's series. A `maxSeries` below the default lowers only the count, and not the sizes. */
  static forSeries({ maxSeries }: WindowLimits): Room {
    const scale = Math.max(maxSeries / 10_000, 1);
    return new Room(maxSeries, 5e6 * scale, 128e6 * scale);
  }

  static forMetrics({ maxMetrics }: WindowLimits): Room {
    return new Room(maxMetrics, 256 * Math.max(maxMetrics, 1000), 0);
  }

  /** How many of `items` fit, taken in order. */
  fitting(items: readonly Omit<Candidate, 'weight'>[]): number {
    let [characters, total] = [0, 0];
    const first = items.findIndex(({ id, bytes = 0 }, place) => {
      characters += id.length;
      total += bytes;
      return place >= this.count || characters > this.characters || total > this.bytes;
    });
    return first < 0 ? items.length : first;
  }

  holds(items: readonly Omit<Candidate, 'weight'>[]): boolean {
    return this.fitting(items) === items.length;
  }

  part(share: number): Room {
    return new Room(Math.floor(share * this.count), share * this.characters, share * this.bytes);
  }

  /** What is left beside `items`, but at least `share` of this room. */
  without(items: readonly Omit<Candidate, 'weight'>[], share = 0): Room {
    const left = (whole: number, used: number): number => Math.max(whole - used, Math.floor(share * whole));
    return new Room(
      left(this.count, items.length),
      left(
        this.characters,
        items.reduce((sum, { id }) => sum + id.length, 0),
      ),
      left(
        this.bytes,
        items.reduce((sum, { bytes = 0 }) => sum + bytes, 0),
      ),
    );
  }
}

export function isOverflow(key: string): boolean {
  return key.includes(`"${OVERFLOW}"`) && tagsOf(key).some(([tag]) => tag === OVERFLOW);
}

/** The metrics that must compete by weight, and the room that the established ones leave them. None if all fit. */
export function contestOf(
  names: readonly string[],
  presenceOf: Presence,
  limits: WindowLimits,
): { rivals: string[]; room: Room } {
  const whole = Room.forMetrics(limits);
  const present = names.filter((name) => presenceOf(name) > 0).sort((a, b) => presenceOf(b) - presenceOf(a));
  const established = new Set(present.slice(0, whole.fitting(named(present))));
  const room = whole.without(named([...established]), NEWCOMERS);
  const rivals = names.filter((name) => !established.has(name));
  return { rivals: room.holds(named(rivals)) ? [] : rivals, room };
}

export function named(names: readonly string[]): { id: string }[] {
  return names.map((id) => ({ id }));
}

/** The `candidates` that are left when the heaviest have taken the `room`. */
export function lightest(candidates: readonly Candidate[], room: Room): string[] {
  const sorted = [...candidates].sort((a, b) => b.weight - a.weight);
  return sorted.slice(room.fitting(sorted)).map(({ id }) => id);
}

/**
 * For a metric whose `series` do not fit the `room`: the tag to blame, the series that lose it, and the key that each
 * goes to. Only series that have the tag do, so totals by the other tags stay exact. Nothing if they have no tags.
 */
export function* seriesToReduce(
  name: string,
  series: readonly Candidate[],
  presenceOf: Presence,
  room: Room,
): Steps<{ tag: string; losers: string[]; reduce(key: string): string } | undefined> {
  const usages = yield* usageOfTags(series.map(({ id }) => id));
  usages.delete(OVERFLOW);
  if (usages.size === 0) return undefined;
  const { tag, isBlamed } = blameIn(usages, room.count);
  const [candidates, others]: Candidate[][] = [[], []];
  for (const each of series)
    yield void (tagsOf(each.id).some(([own]) => isBlamed(own)) ? candidates : others).push(each);

  // A heavy newcomer outranks most that are established, as a new metric does.
  const light = new Set(lightest(candidates, room.part(NEWCOMERS)));
  const ranked = candidates
    .map((each) => ({ ...each, rank: Math.max(presenceOf(each.id), light.has(each.id) ? 0 : 1) }))
    .sort((a, b) => b.rank - a.rank || b.weight - a.weight);
  return {
    tag,
    losers: ranked.slice(room.without(others).fitting(ranked)).map(({ id }) => id),
    reduce: (key) =>
      overflowKey(
        name,
        tagsOf(key).filter(([own]) => !isBlamed(own)),
      ),
  };
}

/**
 * The tags to drop: the one with the most values, and any other past the limit. If tag names run away, the rare tags.
 */
function blameIn(
  usages: ReadonlyMap<string, TagUsage>,
  limit: number,
): { tag: string; isBlamed(tag: string): boolean } {
  const [[first, { values }]] = [...usages].sort(([, a], [, b]) => b.values.size - a.values.size);
  if (usages.size - MAX_TAG_NAMES <= values.size) {
    return { tag: first, isBlamed: (tag) => tag === first || (usages.get(tag)?.values.size ?? 0) > limit };
  }
  const byUse = [...usages].sort(([, a], [, b]) => b.series - a.series).map(([tag]) => tag);
  const common = new Set([OVERFLOW, ...byUse.slice(0, MAX_TAG_NAMES)]);
  return { tag: byUse[MAX_TAG_NAMES], isBlamed: (tag) => !common.has(tag) };
}

function overflowKey(name: string, tags: readonly [string, string][]): string {
  try {
    return seriesKey(name, Object.fromEntries([...tags, [OVERFLOW, 'true']]));
  } catch {
    // The mark is longer than the tag that it replaces, and the key was at its limit.
    return seriesKey(name);
  }
}
