import { type AnySketch, fromBytes, mergeAll } from '@ogive/core/parts';
import { addVariant } from '../merge-compatible.js';
import type { Notices } from '../notices.js';
import type { Steps } from '../pacing.js';
import type { TimedRecord } from '../registry-format.js';
import { type Declaration, parseKey, type Series } from '../series/series.js';
import type { NodeChannel } from './channel.js';
import { Link, type Received } from './link.js';
import { type Gathered, unpacked, type WorkerPart } from './protocol.js';

/** Past this many registries that are no longer asked for, the oldest is taken to have ended. */
const MAX_ABSENT_SOURCES = 64;
/** The totals of series that no worker has are remembered for this many, and as many again as the workers have. */
const SPARE_SERIES = 10_000;
const FORGETTING =
  `More than ${SPARE_SERIES} series have left the workers, by idleMs or by delete(), so the endpoint forgets the totals ` +
  'of the oldest, which start from zero if they return. Raise maxSeries in the workers, or use fewer tags.';

/** Some values of one series. */
interface SeriesTotals {
  readonly variants: readonly Uint8Array[];
  readonly declaration: Declaration | undefined;
  /** With a window: its slices, and when each leaves it. */
  readonly slices?: readonly { readonly bytes: Uint8Array; readonly expiry: number }[];
}

interface WorkerSeries extends SeriesTotals {
  readonly generation: number | undefined;
  readonly isEvicted: boolean;
}

/** What one worker's registry last gave. */
interface WorkerRegistry {
  readonly channel: NodeChannel;
  readonly entries: Map<string, WorkerSeries>;
  readonly idleAt: number;
  readonly sequence: number;
}

/**
 * Keeps totals by source, so that a series' count does not fall when a worker dies, is silent, or resets the series.
 * A gathered registry has what the workers hold now, and this supplies the rest.
 */
export class FleetTotals {
  /**
   * What each worker's registry last gave: by the registry's id, or by the channel for a worker of an earlier release.
   */
  private readonly sources = new Map<unknown, WorkerRegistry>();
  /** By key: the values that no worker holds any more, and until when the series is exported for their sake alone. */
  private readonly settled = new Map<string, SeriesTotals & { readonly shownUntil: number }>();
  private readonly seenFarewells = new WeakSet<Received>();

  constructor(private readonly notices: Notices) {}

  /**
   * The series to add to the registry of `gathered`, with those of the `departed` workers, which it may never have asked.
   * Calls must come one after another, and in the gathers' order.
   */
  *complete({ answers, time }: Gathered, departed: readonly Link[]): Steps<Series[]> {
    const current = new Map<unknown, WorkerRegistry>();
    for (const [channel, parts] of answers) for (const part of parts ?? []) yield addPart(current, channel, part, time);
    const shown = new Set<string>();
    for (const [id, source] of current) yield* this.replace(id, source, shown);
    const known = [...answers.keys(), ...Array.from(this.sources.values(), ({ channel }) => channel)];
    const links = new Set([...known.map(Link.to), ...departed]);
    // Only a link that is over before its farewells are read can have no more of them.
    const ended = new Set([...links].flatMap(({ isOver, channel }) => (isOver ? channel : [])));
    for (const link of links) yield* this.takeFarewells(link, current, shown);
    const isSilent = (channel: NodeChannel): boolean =>
      answers.has(channel) && !answers.get(channel) && !ended.has(channel);
    const absent = [...this.sources].filter(([id, { channel }]) => !current.has(id) && !isSilent(channel));
    yield* this.settleEnded(absent, ended);

    const inRegistry = new Set<string>();
    for (const [id, { entries }] of this.sources) {
      for (const [key, { isEvicted }] of entries) {
        if (!isEvicted) shown.add(key);
        if (!isEvicted && current.has(id)) inRegistry.add(key);
        yield;
      }
    }
    const now = Date.now();
    for (const [key, { shownUntil }] of this.settled) if (now < shownUntil) shown.add(key);
    yield* this.forgetOldest(shown);

    const series: Series[] = [];
    for (const [id, { entries }] of [...this.sources, [undefined, { entries: this.settled }] as const]) {
      for (const [key, totals] of entries) {
        if (shown.has(key) && !(current.has(id) && inRegistry.has(key))) series.push(...seriesOf(key, totals, now));
        yield;
      }
    }
    return series;
  }

  /** `shown` gets the series whose last values came between two scrapes, and which are evicted already. */
  private *replace(id: unknown, source: WorkerRegistry, shown: Set<string>): Steps {
    const before = this.sources.get(id)?.entries;
    for (const [key, entry] of before ?? []) {
      const successor = source.entries.get(key);
      if (!successor || successor.generation !== entry.generation)
        this.settle(key, { ...entry, slices: entry.slices && [] }, 0);
      yield;
    }
    for (const [key, { isEvicted, variants }] of source.entries) {
      if (isEvicted && !areEqual(variants[0], before?.get(key)?.variants[0])) shown.add(key);
      yield;
    }
    this.sources.delete(id);
    this.sources.set(id, source);
  }

  private *takeFarewells(
    { channel, farewells }: Link,
    current: ReadonlyMap<unknown, WorkerRegistry>,
    shown: Set<string>,
  ): Steps {
    for (const [id, farewell] of [...farewells]) {
      const isNews = (farewell.parts[0].sequence ?? 0) > (this.sources.get(id)?.sequence ?? -1);
      // The gathered registry has a current source's totals, so newer ones wait for the next scrape.
      if (this.seenFarewells.has(farewell) || (isNews && current.has(id))) continue;
      this.seenFarewells.add(farewell);
      const last = new Map<unknown, WorkerRegistry>();
      for (const part of isNews ? farewell.parts : []) yield addPart(last, channel, unpacked(part), farewell.time);
      for (const source of last.values()) yield* this.replace(id, source, shown);
    }
  }

  private *settleEnded(absent: readonly [unknown, WorkerRegistry][], ended: ReadonlySet<NodeChannel>): Steps {
    for (const [place, [id, { channel, entries, idleAt }]] of absent.entries()) {
      if (!ended.has(channel) && absent.length - place <= MAX_ABSENT_SOURCES) continue;
      this.sources.delete(id);
      for (const [key, entry] of entries) yield this.settle(key, entry, entry.isEvicted ? 0 : idleAt);
    }
  }

  private settle(key: string, { variants: [bytes], declaration, slices }: SeriesTotals, shownUntil: number): void {
    const before = this.settled.get(key);
    const variants = addVariant(before?.variants.map(fromBytes), fromBytes(bytes));
    const now = Date.now();
    this.settled.delete(key);
    this.settled.set(key, {
      variants: variants.map((sketch) => sketch.toBytes()),
      declaration,
      // The slices are copied, or one would keep its whole part alive.
      slices:
        slices &&
        [...(before?.slices ?? []), ...slices]
          .filter(({ expiry }) => now < expiry)
          .map(({ bytes, expiry }) => ({ bytes: Uint8Array.from(bytes), expiry })),
      shownUntil: Math.max(shownUntil, before?.shownUntil ?? 0),
    });
  }

  private *forgetOldest(shown: ReadonlySet<string>): Steps {
    const limit = SPARE_SERIES + 2 * shown.size;
    for (const key of this.settled.keys()) {
      if (this.settled.size <= limit) break;
      if (!shown.has(key) && this.settled.delete(key))
        this.notices.tell('forgotten', 'LIMIT_EXCEEDED', () => FORGETTING);
      yield;
    }
  }
}

function addPart(sources: Map<unknown, WorkerRegistry>, channel: NodeChannel, part: WorkerPart, time: number): void {
  const { contents, generations, sequence = 0, resting = false, idleMs = Number.POSITIVE_INFINITY } = part;
  const id = part.source ?? channel;
  const source = sources.get(id) ?? {
    channel,
    entries: new Map<string, WorkerSeries>(),
    idleAt: time + idleMs,
    sequence,
  };
  sources.set(id, source);
  const slicesOf = ({ slices }: TimedRecord): SeriesTotals['slices'] =>
    slices?.map(({ age, bytes }) => ({ bytes, expiry: time - age + (contents.window?.windowMs ?? 0) }));
  const declarations = new Map(contents.annotations?.declarations);
  for (const [place, record] of contents.records.entries()) {
    const totals = { variants: [record.bytes], declaration: declarations.get(record.name), slices: slicesOf(record) };
    source.entries.set(record.key, { ...totals, generation: generations?.[place], isEvicted: resting });
  }
}

function seriesOf(key: string, { variants, declaration, slices }: SeriesTotals, now: number): Series[] {
  return variants.map((bytes) => {
    const sketch = fromBytes(bytes);
    const recent = slices?.filter(({ expiry }) => now < expiry).map((slice) => fromBytes(slice.bytes));
    const alike = recent?.filter(({ kind }) => kind === sketch.kind);
    return {
      ...parseKey(key),
      sketch,
      declaration,
      recent: alike && (mergeAll([sketch.clone().reset(), ...alike]) as AnySketch),
    };
  });
}

function areEqual(bytes: Uint8Array, other: Uint8Array | undefined): boolean {
  return bytes.length === other?.length && bytes.every((byte, place) => byte === other[place]);
}
