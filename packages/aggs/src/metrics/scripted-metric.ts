import { errorOf, show } from '@ogive/core';
import type { Agg } from '../agg.js';
import type { Params } from '../params.js';
import { storedList, storedText } from '../stored.js';

interface Shards {
  /** This aggregator's own state, once a document has come. */
  own?: { state: unknown };
  /** As JSON text: what `combine_script` gave for each aggregator that was merged in. */
  readonly combined: string[];
}

type MetricScript = (...args: unknown[]) => unknown;

export function scriptedMetric(params: Params): Agg<Shards> {
  const { path } = params;
  const [init, map, combine, reduce] = ['init', 'map', 'combine', 'reduce'].map((step) =>
    params.script<MetricScript>(`${step}_script`),
  );
  if (!map) throw params.error('map_script', 'is needed');
  const shared = params.given.params ?? {};
  params.context.alwaysRehearses = true;
  let doc: object;
  /** States that the rehearsal made for buckets that had none, in the order in which they are visited. */
  let fresh: { state: unknown }[] = [];

  const start = (): { state: unknown } => {
    const state = {};
    const returned = init?.(state, shared);
    // `state => (state.list = [])` returns the list, and means the state.
    return { state: returned === undefined || Object.keys(state).length > 0 ? state : returned };
  };
  const asText = (data: unknown): string =>
    JSON.stringify(data ?? null, (_, value: unknown) => {
      const isPlain =
        typeof value !== 'object' || value === null || Array.isArray(value) || !(Symbol.iterator in value);
      if (isPlain && typeof value !== 'bigint' && (typeof value !== 'number' || Number.isFinite(value))) return value;
      throw errorOf(
        'INVALID_VALUE',
        `${path}: combine_script must give JSON data, but there is ${show(value)} that is not`,
      );
    });
  // Jest 30's jsdom has no structuredClone.
  const copyOf = (state: unknown): unknown =>
    typeof structuredClone === 'function' ? structuredClone(state) : JSON.parse(asText(state));
  // On a copy, since a script may change its argument and more documents may come.
  const combineOwn = ({ state }: { state: unknown }): string =>
    asText(combine ? combine(copyOf(state), shared) : state);
  const all = ({ own, combined }: Shards): string[] => (own ? [...combined, combineOwn(own)] : combined);

  return {
    read(next) {
      doc = next;
      fresh = [];
      return 0;
    },
    // The script runs here, so that its throwing leaves the other aggregations as they were.
    rehearse(shards) {
      const own = shards?.own ?? start();
      map(own.state, doc, shared);
      if (!shards?.own) fresh.push(own);
    },
    collect(shards) {
      shards.own ??= fresh.shift();
    },
    create: () => ({ combined: [] }),
    merge(shards, other) {
      for (const text of all(other)) shards.combined.push(text);
    },
    save: all,
    load: (data) => ({ combined: storedList(path, data).map((text) => storedText(path, text)) }),
    result(shards) {
      const texts = all(shards);
      const states = (texts.length > 0 ? texts : [combineOwn(start())]).map((text): unknown => JSON.parse(text));
      return { value: reduce ? reduce(states, shared) : states };
    },
  };
}
