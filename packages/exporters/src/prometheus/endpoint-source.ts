import { checkIterable } from '@ogive/core';
import { FleetTotals, type Omission, Registry, type Steps, tolerating } from '@ogive/telemetry';
import { type Listed, listsIn, TotalsReaders } from '../families.js';

type GatheredRegistry = Registry & { readonly gathered: NonNullable<Registry['gathered']> };

const isGathered = (list: unknown): list is GatheredRegistry => list instanceof Registry && list.gathered !== undefined;

/** What an endpoint exports: its source's series, with totals that outlive drains and workers. */
export class EndpointSource {
  private readonly readers = new TotalsReaders();
  /** One for each gathered registry in a scrape, in their order. */
  private readonly fleets: { readonly totals: FleetTotals; newest: GatheredRegistry }[] = [];

  constructor(
    private readonly source: unknown,
    private readonly report: (error: unknown) => void,
  ) {
    if (typeof source !== 'function') checkIterable("An endpoint's source, unless it is a function,", source);
    for (const list of listsIn(source)) this.readers.readerOf(list);
  }

  /** Calls the source, if it is a function. */
  async fetch(): Promise<unknown> {
    const { source } = this;
    if (typeof source !== 'function') return source;
    const omissions: Omission[] = [];
    const result = await tolerating(omissions, () => source());
    const ofTotals = omissions.find(({ isDraining }) => !isDraining);
    // Totals can be completed only in the gathered registry itself, and not in a list that was made of it.
    if (ofTotals && !listsIn(result).some(isGathered)) throw ofTotals.error;
    for (const { error } of omissions) this.report(error);
    return result;
  }

  /** The series of what `fetch` gave. Reads must not overlap. */
  *read(fetched: unknown): Steps<Listed[]> {
    const lists = listsIn(fetched);
    const parts = yield* this.readers.read(lists.filter((list) => !isGathered(list)));
    for (const [place, registry] of lists.filter(isGathered).entries()) {
      this.fleets[place] ??= { totals: new FleetTotals(), newest: registry };
      const fleet = this.fleets[place];
      // Of two scrapes at once, the one that asked first may finish last.
      if (registry.gathered.number >= fleet.newest.gathered.number) fleet.newest = registry;
      const series = yield* fleet.totals.complete(fleet.newest.gathered);
      parts.push(...(yield* this.readers.read([fleet.newest])), { series });
    }
    return parts;
  }

  close(): void {
    for (const list of listsIn(this.source)) this.readers.readerOf(list)?.close();
  }
}
