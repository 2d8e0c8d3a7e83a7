import { checkOptions } from '@ogive/core';
import { atOnce, Registry } from '@ogive/telemetry';
import { byMetric, type Exportable, inOrderOfNames, seriesIn, textFor } from '../families.js';
import { Catalog } from './catalog.js';
import { checkQuantiles, summaryOf } from './summaries.js';
import { TextExposition } from './text.js';

export interface PrometheusOptions {
  /** 0.5, 0.9, 0.99 and 0.999 by default. */
  readonly quantiles?: Iterable<number>;
  /** A description for each metric, by its name. */
  readonly help?: Readonly<Record<string, string>>;
}

const catalogs = new WeakMap<object, Catalog>();

/** `series` as summaries in Prometheus's text format. */
export function toPrometheus(series: Exportable, options?: PrometheusOptions): string {
  const given = checkOptions('toPrometheus', options, ['quantiles', 'help']);
  const quantiles = checkQuantiles(given.quantiles);
  const families = atOnce(byMetric(seriesIn(series)));
  const catalog = catalogs.get(series) ?? new Catalog(false);
  if (series instanceof Registry) catalogs.set(series, catalog);
  atOnce(catalog.learn(families));

  const output = new TextExposition();
  for (const [original, family] of inOrderOfNames(families)) {
    const metric = catalog.metric(original);
    output.begin(metric.name, textFor(given.help, original) ?? original, 'summary');
    for (const row of atOnce(metric.rows(family))) output.summary(row.labels, summaryOf(row, quantiles));
  }
  return output.text;
}
