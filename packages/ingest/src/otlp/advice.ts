// What to change in an SDK whose histograms the server cannot keep. Each sender is told only what it lacks.

const SET_DELTA = 'set OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE=delta';
const SET_EXPONENTIAL =
  'set OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION=base2_exponential_bucket_histogram';
/** The JavaScript SDK 2.2 does not read that variable. */
const ADD_VIEW =
  'give the MeterProvider the view { instrumentType: InstrumentType.HISTOGRAM, aggregation: { type: AggregationType.EXPONENTIAL_HISTOGRAM } }';

export const NOT_A_HISTOGRAM = 'Counters, gauges and summaries are not kept.';

/** `language` is the resource's `telemetry.sdk.language`. */
export function adviceFor(found: { isDelta: boolean; isExponential: boolean; language: string | undefined }): string {
  const { isDelta, isExponential, language } = found;
  const isJavaScript = language === 'nodejs' || language === 'webjs';
  const aggregation = isJavaScript
    ? ADD_VIEW
    : language
      ? SET_EXPONENTIAL
      : `${SET_EXPONENTIAL}, or in JavaScript ${ADD_VIEW}`;
  const steps = [...(isDelta ? [] : [SET_DELTA]), ...(isExponential ? [] : [aggregation])];
  return `Only delta exponential histograms are kept: ${steps.join(', and ')}.`;
}
