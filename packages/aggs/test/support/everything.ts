/** A request with every aggregation, for documents like those of `docAt`. */
const x = { field: 'x' };
const METRICS = {
  ...Object.fromEntries(
    ['min', 'max', 'sum', 'avg', 'value_count', 'stats', 'extended_stats'].map((type) => [type, { [type]: x }]),
  ),
  ...Object.fromEntries(
    ['percentiles', 'boxplot', 'median_absolute_deviation', 'cardinality'].map((type) => [type, { [type]: x }]),
  ),
  ranks: { percentile_ranks: { ...x, values: [0, 7] } },
  hdr: { percentiles: { ...x, hdr: { number_of_significant_value_digits: 1 } } },
  estimate: { cardinality: { field: 'id', precision_threshold: 4 } },
  matrix: { matrix_stats: { fields: ['id', 'time'] } },
  geo: { geo_bounds: { field: 'at' } },
  top: { top_hits: { sort: [{ x: 'desc' }, 'id'], size: 2 } },
  summed: { stats: { field: 'digest' } },
  scripted: {
    scripted_metric: {
      init_script: () => ({ ids: [] }),
      map_script: (state, doc) => state.ids.push(doc.id),
      combine_script: (state) => state.ids.reduce((sum, id) => sum + id, 0),
      reduce_script: (sums) => sums.reduce((all, sum) => all + sum),
    },
  },
};

export const EVERYTHING = {
  ...METRICS,
  terms: {
    terms: { field: 'tag' },
    aggs: { ranges: { range: { ...x, ranges: [{ to: 0 }, { from: -5 }] }, aggs: METRICS } },
  },
  bins: { histogram: { ...x, interval: 10 }, aggs: { scripted: METRICS.scripted } },
  days: { date_histogram: { field: 'time', fixed_interval: '1d' } },
};

export const OPTIONS = { mappings: { digest: { type: 'histogram' } } };

export function docAt(id, values, tag) {
  return {
    id,
    x: values,
    tag,
    time: id * id * 1e6,
    at: [((id * 77) % 360) - 180, id % 90],
    digest: { values: [id], counts: [2] },
  };
}
