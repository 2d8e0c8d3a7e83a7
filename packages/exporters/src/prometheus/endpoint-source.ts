import { checkIterable } from '@ogive/core';
import {
  ClusterDepartures,
  FleetTotals,
  MAX_DEPARTURES,
  Notices,
  Registry,
  type Scrape,
  type Steps,
  tolerating,
} from '@ogive/telemetry';
import { type Listed, listsIn, TotalsReaders } from '../families.js';
import type { IncludedMetric } from './included.js';

type GatheredRegistry = Registry & { readonly gathered: NonNullable<Registry['gathered']> };

const isGathered = (list: unknown): list is GatheredRegistry => list instanceof Registry && list.gathered !== undefined;

/** A source with its functions called, and the endpoint's own metrics about that. */
export interface Fetched {
  readonly source: unknown;
  readonly metrics: readonly IncludedMetric[];
}

const SILENT_WORKERS = {
  name: 'ogive_silent_workers',
  help: 'Workers that did not answer for this scrape, and whose last totals stand in.',
  type: 'gauge',
};

const isFunction = (source: unknown): source is () => unknown => typeof source === 'function';

/** What an endpoint exports: its source's series, with totals that outlive drains and workers. */
export class EndpointSource {
  private readonly readers = new TotalsReaders();
  /** One for each gathered registry in a scrape, in their order. */
  private readonly fleets: { readonly totals: FleetTotals; newest: GatheredRegistry }[] = [];
  private readonly departures: ClusterDepartures | undefined;
  private readonly notices: Notices;
  private hasMetSilence = false;

  constructor(
    private readonly source: unknown,
    private readonly report: (error: unknown) => void,
  ) {
    if (!isFunction(source)) checkIterable("An endpoint's source, unless it is a function,", source);
    for (const list of this.lasting) this.readers.readerOf(list);
    this.departures = [source].flat().some(isFunction) ? new ClusterDepartures() : undefined;
    this.notices = new Notices(report);
  }

  /** Calls the source's functions. The gathers that they start wait at most `patienceMs` for a worker. */
  async fetch(patienceMs: number): Promise<Fetched> {
    const { source: given } = this;
    const call = (each: unknown): unknown => (isFunction(each) ? each() : each);
    const scrape: Scrape = { patienceMs, omissions: [] };
    const isMixed = Array.isArray(given) && given.some(isFunction);
    const source = await tolerating(scrape, () => (isMixed ? Promise.all(given.map(call)) : call(given)));
    const ofTotals = scrape.omissions.find(({ isDraining }) => !isDraining);
    // Totals can be completed only in the gathered registry itself, and not in a list that was made of it.
    if (ofTotals && !listsIn(source).some(isGathered)) throw ofTotals.error;
    for (const { error } of scrape.omissions) this.report(error);
    const value = scrape.omissions.reduce((sum, { workers }) => sum + workers, 0);
    this.hasMetSilence ||= value > 0;
    return { source, metrics: this.hasMetSilence ? [{ ...SILENT_WORKERS, values: [{ value }] }] : [] };
  }

  /** The series of what `fetch` gave. Reads must not overlap. */
  *read(fetched: unknown): Steps<Listed[]> {
    const lists = listsIn(fetched);
    const parts = yield* this.readers.read(lists.filter((list) => !isGathered(list)));
    const departed = this.departures?.take() ?? [];
    for (const [place, registry] of lists.filter(isGathered).entries()) {
      this.fleets[place] ??= { totals: new FleetTotals(this.notices), newest: registry };
      const fleet = this.fleets[place];
      // Of two scrapes at once, the one that asked first may finish last.
      if (registry.gathered.number >= fleet.newest.gathered.number) fleet.newest = registry;
      const { gathered } = fleet.newest;
      const series = yield* fleet.totals.complete(gathered, gathered.isWholeCluster ? departed.splice(0) : []);
      if (gathered.isWholeCluster && this.departures?.hasLostSome) {
        const problem = `More than ${MAX_DEPARTURES} cluster workers left between two scrapes`;
        this.notices.tell('departures', 'LIMIT_EXCEEDED', () => `${problem}, so the values of the others are lost.`);
      }
      parts.push(...(yield* this.readers.read([fleet.newest])), { series });
    }
    return parts;
  }

  close(): void {
    for (const list of this.lasting) this.readers.readerOf(list)?.close();
  }

  /** The lists that are the same at each scrape. */
  private get lasting(): unknown[] {
    return listsIn(Array.isArray(this.source) ? this.source.filter((each) => !isFunction(each)) : this.source);
  }
}
