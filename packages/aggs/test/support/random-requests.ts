import { seeded } from '@ogive/testing';

const NUMBERS = ['ms', 'took', 'cpu', 'load', 'bytes', 'status', 'weight', 'retries', 'never'];
const DATES = ['time', 'stamp', 'seen'];
const KEYWORDS = ['route', 'tags', 'labels', 'status.text', 'note.keyword', 'client.zone'];
const OTHERS = ['cached', 'flag', 'client.ip'];
const ZONES = [
  'UTC',
  '+05:30',
  '-08:00',
  'America/New_York',
  'Europe/Paris',
  'America/Santiago',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
];
const HOUR = 3_600_000;
/** So that the server's digest, too, keeps every value. */
const tdigest = { compression: 2000 };

/** A maker of request bodies for the documents of `accessLog` around `moment`. */
export function randomRequests(seed, moment) {
  const random = seeded(seed);
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const maybe = (params) => Object.fromEntries(Object.entries(params).filter(() => random() < 0.3));
  const several = (make, most) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  const number = () => pick(-1, 0, 0.1, 0.7, 1, 2, 2.5, 5, 10, 50, 200, 404, 1000);
  const word = () => pick('/', '/cart', '/api', 'a', 'b', 'none', '200', '5', 'fast', 'eu', '');
  const iso = (hours) => new Date(moment + Math.floor(hours * HOUR)).toISOString();
  const date = () =>
    iso(8 * random() - 1).slice(0, pick(10, 13, 16, 24)) +
    pick('', '', '||/d', '||/h', '||+1h', '||-1d/d', '||+1M-4w', '||/w');
  const direction = () => pick('asc', 'desc');
  const limits = (make) => ({ ...maybe({ [pick('gt', 'gte')]: make() }), [pick('lt', 'lte', 'gte')]: make() });

  const query = (depth = 0) =>
    pick(
      () => ({ term: { [pick(...NUMBERS)]: number() } }),
      () => ({ term: { [pick(...KEYWORDS)]: word() } }),
      () => ({ term: { [pick('cached', 'flag')]: pick(true, 'false') } }),
      () => ({ terms: { [pick(...KEYWORDS)]: several(word, 4) } }),
      () => ({ terms: { [pick('ms', 'cpu', 'bytes', 'status')]: several(number, 4) } }),
      () => ({ prefix: { [pick(...KEYWORDS)]: word() } }),
      () => ({ exists: { field: pick(...NUMBERS, ...DATES, ...KEYWORDS, ...OTHERS) } }),
      () => ({ range: { [pick(...NUMBERS)]: limits(number) } }),
      () => ({ range: { [pick(...KEYWORDS)]: limits(word) } }),
      () => ({ range: { [pick('time', 'seen')]: { ...limits(date), ...maybe({ time_zone: pick(...ZONES) }) } } }),
      ...Array(depth < 2 ? 4 : 0).fill(() => {
        const clauses = () => several(() => query(depth + 1), 2);
        const should =
          random() < 0.5
            ? {
                should: [...clauses(), ...clauses()],
                ...maybe({ minimum_should_match: pick(1, 2, -1, '50%', '2<-25%') }),
              }
            : {};
        return { bool: { ...should, ...maybe({ must: clauses(), filter: clauses(), must_not: clauses() }) } };
      }),
    )();

  const measure = () => ({ field: pick(...NUMBERS), ...maybe({ missing: pick(0, 3, -2) }) });
  const metric = () =>
    pick(
      () => ({ [pick('min', 'max', 'sum', 'avg', 'stats', 'extended_stats')]: measure() }),
      () => ({ [pick('min', 'max')]: { field: pick(...DATES, 'local', 'cached') } }),
      () => ({ [pick('avg', 'stats', 'extended_stats')]: { field: 'cached' } }),
      () => ({ [pick('value_count', 'cardinality')]: { field: pick(...NUMBERS, 'time', ...KEYWORDS, ...OTHERS) } }),
      () => ({ percentiles: { ...measure(), percents: [1, 33, 99.9], tdigest, ...maybe({ keyed: false }) } }),
      () => ({ percentiles: { field: 'time', percents: [50], tdigest, ...maybe({ keyed: false }) } }),
      () => ({ weighted_avg: { value: measure(), weight: { field: 'weight', ...maybe({ missing: 1 }) } } }),
      () => {
        const options = { order: direction(), ...maybe({ missing: '_first', mode: pick('min', 'max') }) };
        const field = pick('ms', 'cpu', 'bytes', 'status', 'time', 'stamp', 'route', 'tags', 'cached', 'client.ip');
        return {
          top_hits: { size: 2, sort: [{ [field]: options }, 'id'], _source: pick(false, 'id', ['cl*', 'tags']) },
        };
      },
    )();

  const binning = () =>
    maybe({ min_doc_count: pick(1, 3), keyed: true, order: { [pick('_key', '_count')]: direction() } });
  const bucket = (isInHistogram) =>
    pick(
      () => {
        const order = pick(
          { _key: direction() },
          { _count: direction() },
          { [pick('by.min', 'by.max', 'by.count')]: direction() },
        );
        const field = pick('status', 'cpu', 'retries', 'local', ...KEYWORDS, ...OTHERS);
        const params = {
          field,
          shard_size: 1000,
          ...maybe({ size: 3, order, min_doc_count: isInHistogram ? 4 : pick(0, 4) }),
        };
        return { terms: params, aggs: { by: { stats: { field: pick('bytes', 'weight') } } } };
      },
      () => ({
        terms: {
          field: pick(...KEYWORDS),
          shard_size: 1000,
          ...maybe({ missing: word() }),
          [pick('include', 'exclude')]: pick('/.+', '[a-e2].*', several(word, 5)),
        },
      }),
      () => ({
        range: {
          field: pick(...NUMBERS.filter((name) => name !== 'cpu' && name !== 'load')),
          ranges: several(() => pick({ from: number() }, { to: number() }, { from: 0.7, to: 10 + number() }), 3),
        },
      }),
      () => ({
        date_range: {
          field: pick('time', 'seen'),
          ranges: [{ from: date() }, { to: date() }],
          ...maybe({ time_zone: pick(...ZONES), missing: iso(0) }),
        },
      }),
      () => {
        const [field, interval] = pick(['ms', 50], ['cpu', 0.3], ['load', 2.5], ['status', 100], ['never', 7]);
        const bounds = maybe({
          [pick('extended_bounds', 'hard_bounds')]: { min: -interval * random(), max: 4 * interval * random() },
        });
        return {
          histogram: { field, interval, ...bounds, ...binning(), ...maybe({ offset: interval / 4, missing: 0 }) },
        };
      },
      ...Array(2).fill(() => {
        const interval = pick(
          { calendar_interval: pick('hour', '1d', 'week', '1M') },
          { fixed_interval: pick('30m', '45m', '1h', '90m', '3h', '1d', '7d') },
        );
        const bounds = maybe({
          [pick('extended_bounds', 'hard_bounds')]: { min: iso(-4 * random()), max: iso(3 + 5 * random()) },
        });
        const params = {
          ...interval,
          ...bounds,
          ...binning(),
          time_zone: pick(...ZONES),
          ...maybe({ offset: pick('+6h', '-10m') }),
        };
        return { date_histogram: { field: pick('time', 'seen'), ...params } };
      }),
      () => ({ filter: query() }),
      () => ({
        filters: { filters: pick({ z: query(), a: query() }, [query(), query()]), ...maybe({ other_bucket: true }) },
      }),
      () => ({ missing: { field: pick(...NUMBERS, ...KEYWORDS, ...OTHERS) } }),
    )();

  const aggregation = (depth, isInHistogram = false) => {
    if (random() < [0.2, 0.6, 1][depth]) return metric();
    const { aggs, ...outer } = bucket(isInHistogram);
    const isBinned = isInHistogram || 'histogram' in outer || 'date_histogram' in outer;
    return { ...outer, aggs: { ...aggs, ...(random() < 0.7 ? { inner: aggregation(depth + 1, isBinned) } : {}) } };
  };
  return () => ({ ...maybe({ query: query() }), aggs: { it: aggregation(0) } });
}
