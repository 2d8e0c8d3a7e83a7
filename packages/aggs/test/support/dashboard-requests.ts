// Requests as dashboards send them, for the documents of `accessLog`.
const ms = { field: 'ms' };
const time = { field: 'time' };
const mean = { mean: { avg: ms } };
const march = { range: { time: { gte: '2024-03-09', lte: '2024-03-11' } } };
const one = (agg, aggs?) => ({ aggs: { it: { ...agg, ...(aggs ? { aggs } : {}) } } });
const counting = (query) => ({ query, aggs: { ids: { stats: { field: 'id' } } } });
const each = (label, items, make) =>
  Object.fromEntries(items.map((item) => [`${label} ${JSON.stringify(item)}`, make(item)]));

export const DASHBOARD = {
  'latency over time': {
    size: 0,
    track_total_hits: true,
    stored_fields: ['*'],
    script_fields: {},
    docvalue_fields: [{ field: 'time', format: 'date_time' }],
    _source: { excludes: [] },
    query: { bool: { must: [], filter: [{ match_all: {} }, march], should: [], must_not: [] } },
    ...one(
      { date_histogram: { ...time, fixed_interval: '30m', time_zone: 'America/New_York', min_doc_count: 1 } },
      mean,
    ),
  },
  'a panel in epoch milliseconds': {
    query: {
      bool: { filter: [{ range: { time: { gte: 1710046800000, lte: 1710068400000, format: 'epoch_millis' } } }] },
    },
    ...one(
      { terms: { field: 'route', size: 500, order: { _key: 'asc' }, min_doc_count: 0 } },
      {
        t: {
          date_histogram: {
            ...time,
            fixed_interval: '1h',
            extended_bounds: { min: 1710046800000, max: 1710068400000 },
            format: 'epoch_millis',
          },
        },
      },
    ),
  },
  'the slowest requests': {
    size: 3,
    from: 1,
    sort: [{ ms: 'desc' }, 'id'],
    _source: ['route', 'client.*'],
    query: march,
  },
  'the last day': { query: { range: { time: { gte: 'now-100y/d', lt: 'now/d' } } }, ...one({ max: time }) },
  'bounds with an offset': {
    query: march,
    ...one({
      date_histogram: {
        ...time,
        fixed_interval: '1d',
        offset: '+6h',
        extended_bounds: { min: '2024-03-07T03:00Z', max: '2024-03-12' },
      },
    }),
  },
  'hard bounds': one({
    date_histogram: { ...time, calendar_interval: 'month', hard_bounds: { min: '2024-03-15', max: '2024-03-15||+7M' } },
  }),
  'an apdex': one(
    {
      filters: {
        filters: { good: { range: { ms: { lte: 50 } } }, bearable: { range: { ms: { gt: 50, lte: 200 } } } },
        other_bucket_key: 'bad',
      },
    },
    mean,
  ),
  'anonymous filters': one({
    filters: { filters: [{ term: { status: 200 } }, { prefix: { route: '/api' } }], other_bucket: true },
  }),
  'routes by their errors': one(
    { terms: { field: 'route', order: { 'errors>mean': 'desc' } } },
    { errors: { filter: { range: { status: { gte: 500 } } }, aggs: mean } },
  ),
  'routes by their count of errors': one(
    { terms: { field: 'route', order: { errors: 'desc' } } },
    { errors: { filter: { terms: { status: [500, '503'] } } } },
  ),
  'a total with a note': one({ sum: ms, meta: { unit: 'ms' } }),
  'a matrix': one({ matrix_stats: { fields: ['ms', 'cpu'] } }),
  'a weighted mean': one({ weighted_avg: { value: ms, weight: { field: 'weight', missing: 2 }, format: '0.0' } }),
  ...each('calendar', ['1h', 'day', '1w', 'month', '1q', 'year'], (calendar_interval) =>
    one({
      date_histogram: {
        ...time,
        calendar_interval,
        time_zone: 'America/Santiago',
        min_doc_count: Number(calendar_interval === '1h'),
      },
    }),
  ),
  ...each(
    'dates as',
    [
      'yyyy-MM-dd',
      "yyyy-MM-dd'T'HH:mm:ssXXX",
      'd MMM yy, h:mm a',
      'EEE D Q Z',
      'yyyyMMddHHmmss.SSSSSS x',
      'yyyy[-MM] VV',
      'epoch_second',
      'date_time',
      'strict_date_time_no_millis',
      'basic_date',
      'basic_date_time',
      'year_month',
      'date_hour_minute',
      'hour_minute_second',
      'ordinal_date',
      'weekyear_week',
      'week_date',
      'strict_date_optional_time_nanos',
      'date_optional_time',
      'time',
      'YYYY-ww-e',
    ],
    (format) =>
      one({
        date_histogram: { ...time, calendar_interval: 'day', min_doc_count: 1, time_zone: 'Asia/Kolkata', format },
      }),
  ),
  ...each(
    'numbers as',
    ['0', '0.00', '#.#', '#,##0.0', '000.0#', '0.0%', "0.0' ms'", '$#,###', '0.00E0', '#.00', '0.0;(0.0)'],
    (format) => ({
      aggs: Object.fromEntries(['bytes', 'cpu', 'load'].map((field) => [field, { extended_stats: { field, format } }])),
    }),
  ),
  ...each(
    'terms of',
    [
      'status',
      'status.text',
      'note.keyword',
      'route.keyword',
      'agent.raw',
      'tags',
      'labels',
      'cached',
      'flag',
      'cpu',
      'load',
      'bytes',
      'stamp',
      'local',
      'client.ip',
      'absent',
    ],
    (field) => one({ terms: { field, execution_hint: 'map', collect_mode: 'breadth_first', shard_size: 1000 } }),
  ),
  ...each(
    'terms with',
    [
      { include: '/api/.*' },
      { exclude: '/[a-c]+.*|()' },
      { include: '"/api"@', exclude: '.*s{2}?ers' },
      { include: '^/.$' },
      { include: '/.' },
      { include: '\\d' },
      { include: ['/', '/cart', 'nowhere'], min_doc_count: 0 },
      { missing: 'N/A', show_term_doc_count_error: true },
    ],
    (params) => one({ terms: { field: 'route', ...params } }),
  ),
  ...each(
    'statistics of',
    ['took', 'bytes', 'time', 'stamp', 'cached', 'seen', 'flag', 'never', 'weight'],
    (field) => ({
      aggs: Object.fromEntries(
        ['min', 'max', 'avg', 'value_count', 'cardinality', 'missing'].map((type) => [type, { [type]: { field } }]),
      ),
    }),
  ),
  ...each('the latest by', ['time', 'seen', 'local', 'bytes', 'cpu', 'client.ip', 'note.keyword', 'cached'], (field) =>
    one({
      top_hits: {
        size: 4,
        sort: [{ [field]: { order: 'desc' } }, 'id'],
        _source: { includes: ['id', 'client'], excludes: '*.zone' },
      },
    }),
  ),
  ...each('date ranges with', [{}, { time_zone: 'Europe/Paris' }, { format: 'yyyy-MM-dd', keyed: true }], (params) =>
    one({
      date_range: {
        ...time,
        ...params,
        ranges: [
          { to: '2024-03-31' },
          { from: '2024-03-31||/M', to: '2024-03-31||+1M/w' },
          { from: '2024-10-27', key: 'late' },
        ],
      },
    }),
  ),
  ...each(
    'the query',
    [
      { term: { 'note.keyword': 'Fast' } },
      { term: { route: { value: '/api', case_insensitive: true } } },
      { term: { 'agent.raw': 'FIREFOX 1' } },
      { term: { 'client.ip': '10.0.0.0/16' } },
      { term: { time: '2024-03-10' } },
      { term: { seen: '2024-03-10' } },
      { term: { retries: '2' } },
      { term: { flag: 'true' } },
      { term: { cpu: 0.1 } },
      { exists: { field: 'client' } },
      { exists: { field: 'agent' } },
      { exists: { field: 'note.keyword' } },
      { range: { stamp: { gte: 1711843200 } } },
      { range: { seen: { gt: '2024-03-10||/d', time_zone: '-08:00' } } },
      { range: { time: { from: '10/2024', to: null, include_lower: false, format: 'MM/yyyy' } } },
      { range: { 'status.text': { gte: '41', lt: 6 } } },
      { constant_score: { filter: { match_none: {} } } },
    ],
    counting,
  ),
};

/** The server refuses each of these too. */
export const REFUSED = [
  one({ terms: { field: 'agent' } }),
  one({ avg: { field: 'route' } }),
  one({ terms: { field: 'status', include: '2.*' } }),
  one({ max: { field: 'cached', format: '0' } }),
  one({ date_histogram: { ...time, calendar_interval: '2d' } }),
  one({ date_histogram: { ...time, calendar_interval: '1d', fixed_interval: '1d' } }),
  one({ date_histogram: { ...time, calendar_interval: '1d', time_zone: 'Mars/Olympus' } }),
  one({ histogram: { ...ms, interval: 5, hard_bounds: { min: 0, max: 9 }, extended_bounds: { min: 0, max: 99 } } }),
  one({ weighted_avg: { value: ms, weight: { field: 'bytes' } } }),
  counting({ range: { time: { gte: 'yesterday' } } }),
  counting({ range: { time: { gte: 'now-1x' } } }),
  counting({ term: { status: 'ok' } }),
  counting({ prefix: { status: '2' } }),
  counting({ term: { status: 200, route: '/' } }),
];
