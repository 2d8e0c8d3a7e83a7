// What the other packages may use, ready to run.
import '@ogive/core';

export { Batch, batchData, splitBatch } from '../batch.js';
export { type BatchData, checkSketches, decodeBatch, encodeBatch, isSource, randomId } from '../batch-format.js';
export { type Clock, checkClock, inBackground, MAX_DELAY_MS, steady, type Timer } from '../clock.js';
export type { Reader, Reading } from '../collect/reading.js';
export { expressMetrics } from '../http/express.js';
export { fastifyMetrics } from '../http/fastify.js';
export { honoMetrics } from '../http/hono.js';
export { koaMetrics } from '../http/koa.js';
export { choicesIn, takesGzip } from '../http/negotiation.js';
export type { HttpMetricsOptions } from '../http/request-timer.js';
export {
  type ChunkedResponse,
  fetchHandler,
  type Incoming,
  incomingOf,
  type NodeListener,
  nodeListener,
  type Reply,
  type RequestHead,
  streamOf,
} from '../http-adapters.js';
export { familyOf, loosened, mergeCompatible } from '../merge-compatible.js';
export { checkBuckets, type MetricOptions } from '../metrics/declaration.js';
export { type Exemplar, MAX_EXEMPLAR_LENGTH } from '../metrics/exemplars.js';
export type { Metric, MetricTags } from '../metrics/metric.js';
export { Notices } from '../notices.js';
export { atOnce, grouped, nextTurn, paced, type Steps } from '../pacing.js';
export { Grouping, type RegistryQuery, type SeriesQuery } from '../query.js';
export { inSeries, readRecords, type SeriesRecord, sketchOf, writeRecords } from '../records.js';
export { isCurrent, openDrain, Registry, type RegistryOptions } from '../registry.js';
export { decodeRecords, encodeRecords } from '../registry-format.js';
export { errorReporter } from '../sending/error-reports.js';
export { Publisher, type PublisherOptions } from '../sending/publisher.js';
export {
  type Declaration,
  nameInStoredKey,
  OVERFLOW,
  overflowSeries,
  parseKey,
  type Series,
  seriesKey,
  type Tags,
  tagPairs,
} from '../series/series.js';
export { SeriesIndex } from '../series/series-index.js';
export { millisecondsIn, millisecondsPerUnit, standardUnit, unitInName, unitInWords } from '../units.js';
export type { LiveWindow } from '../windows/live-window.js';
export { SlidingWindow, type SlidingWindowOptions } from '../windows/sliding-window.js';
export { TimeSlices } from '../windows/time-slices.js';
export { checkWindow, FOR_EVER, type WindowOptions } from '../windows/window-options.js';
export type { Channel } from '../workers/channel.js';
export { ClusterDepartures, MAX_DEPARTURES } from '../workers/cluster-departures.js';
export { FleetTotals } from '../workers/fleet-totals.js';
export { type GatherOptions, gather, type Scrape, tolerating } from '../workers/gather.js';
export { shareRegistry } from '../workers/share-registry.js';
