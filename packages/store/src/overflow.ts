// Which series lose a tag, and which metrics their name, at a limit. It is decided by weight and by presence in
// earlier windows, never by order of arrival.
import { OVERFLOW, parseKey, type Steps, seriesKey } from '@ogive/telemetry';

/** The share of `maxMetrics` that heavy newcomers get even when established metrics fill it. */
const NEWCOMERS = 0.1;
/** As many tags as one series can have. A metric that has more has runaway names of tags. */
const MAX_TAG_NAMES = 64;

/** A series or a metric that may overflow. */
export interface Candidate {
  /** Its key, or its name. */
  readonly id: string;
  /** The number of earlier windows that had it. */
  readonly presence: number;
  readonly weight: number;
}

export function isOverflow(key: string): boolean {
  return key.includes(`"${OVERFLOW}"`) && OVERFLOW in parseKey(key).tags;
}

/** The metrics that are kept whatever their weight, and how many of the others can be kept too. */
export function establishedOf(
  names: readonly string[],
  presenceOf: (name: string) => number,
  limit: number,
): { established: Set<string>; places: number } {
  const present = names.filter((name) => presenceOf(name) > 0).sort((a, b) => presenceOf(b) - presenceOf(a));
  const established = new Set(present.slice(0, limit));
  return { established, places: Math.max(limit - established.size, Math.floor(NEWCOMERS * limit)) };
}

/** The `candidates` that are not among the heaviest `places`. */
export function lightest(candidates: readonly Omit<Candidate, 'presence'>[], places: number): string[] {
  return [...candidates]
    .sort((a, b) => b.weight - a.weight)
    .slice(places)
    .map(({ id }) => id);
}

/**
 * For a metric with more `series` than the `limit`: the tag to blame, and the key that each of the series which
 * lose that tag goes to. Only series that have the tag do, so totals by the other tags stay exact.
 */
export function* seriesToReduce(
  series: readonly Candidate[],
  limit: number,
): Steps<{ tag: string; moves: Map<string, string> }> {
  const parsed = new Map<string, ReturnType<typeof parseKey>>();
  const values = new Map<string, Set<string>>();
  for (const { id } of series) {
    const { name, tags } = parseKey(id);
    parsed.set(id, { name, tags });
    for (const [tag, value] of Object.entries(tags))
      if (!values.get(tag)?.add(value)) values.set(tag, new Set([value]));
    yield;
  }
  values.delete(OVERFLOW);
  const blamed = blamedTags(values, parsed.values(), limit);
  const hasBlamed = ({ id }: Candidate): boolean =>
    Object.keys(parsed.get(id)?.tags ?? {}).some((tag) => blamed.has(tag));
  const candidates = series.filter(hasBlamed);
  // A heavy newcomer outranks most that are established, as a new metric does.
  const heavy = new Set(candidates.map(({ id }) => id));
  for (const id of lightest(candidates, Math.floor(NEWCOMERS * limit))) heavy.delete(id);
  const rankOf = ({ id, presence }: Candidate): number => (heavy.has(id) ? Math.max(presence, 1) : presence);
  candidates.sort((a, b) => rankOf(b) - rankOf(a) || b.weight - a.weight);
  const moves = new Map<string, string>();
  for (const { id } of candidates.slice(Math.max(candidates.length - (series.length - limit), 0))) {
    const { name, tags } = parsed.get(id) ?? parseKey(id);
    yield void moves.set(
      id,
      overflowKey(
        name,
        Object.entries(tags).filter(([tag]) => !blamed.has(tag)),
      ),
    );
  }
  return { tag: [...blamed][0], moves };
}

/**
 * The tags to drop: the one with the most values, and any other past the limit. If tag names run away, the rare tags.
 */
function blamedTags(
  values: ReadonlyMap<string, ReadonlySet<string>>,
  series: Iterable<{ tags: object }>,
  limit: number,
): Set<string> {
  const [first, ...others] = [...values].sort(([, a], [, b]) => b.size - a.size);
  if (values.size - MAX_TAG_NAMES <= first[1].size)
    return new Set([first, ...others.filter(([, { size }]) => size > limit)].map(([tag]) => tag));
  const uses = new Map<string, number>();
  for (const { tags } of series) for (const tag of Object.keys(tags)) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  const byUse = [...values.keys()].sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  return new Set(byUse.slice(MAX_TAG_NAMES));
}

function overflowKey(name: string, tags: readonly [string, string][]): string {
  try {
    return seriesKey(name, Object.fromEntries([...tags, [OVERFLOW, 'true']]));
  } catch {
    // The mark is longer than the tag that it replaces, and the key was at its limit.
    return seriesKey(name);
  }
}
