import { checkFunction, checkOptions, invalidOption } from '@ogive/core';
import {
  type ChunkedResponse,
  errorReporter,
  fetchHandler,
  type Incoming,
  nodeListener,
  paced,
  type Reply,
  type RequestHead,
  type Steps,
  streamOf,
  takesGzip,
} from '@ogive/telemetry';
import { byMetric, type Exportables } from '../families.js';
import { misfitInWords } from './edge-fit.js';
import { EndpointSource, type Fetched } from './endpoint-source.js';
import type { Exposition } from './exposition.js';
import {
  type IncludedMetric,
  isPromClientRegistry,
  metricsIn,
  namesOfIncluded,
  type PromClientRegistry,
  writeIncluded,
} from './included.js';
import { encodingFor } from './negotiation.js';
import { ScrapeState } from './scrape-state.js';
import { StartTimes } from './start-times.js';
import type { PrometheusOptions } from './to-prometheus.js';
import { type OnMisfit, PrometheusWriter } from './writer.js';

/** The options of a {@link PrometheusEndpoint}. */
export interface PrometheusEndpointOptions extends PrometheusOptions {
  /**
   * For all metrics, or by name. The default is a histogram for t-digests and exponential histograms, or else a
   * summary.
   */
  readonly type?: 'histogram' | 'summary' | Readonly<Record<string, 'histogram' | 'summary'>> | undefined;
  /**
   * The classic `le` buckets, by name or for all undeclared metrics: 5 ms to 10 s by default, in seconds if the name
   * ends so.
   */
  readonly buckets?: Iterable<number> | Readonly<Record<string, Iterable<number>>> | undefined;
  /** Past this many occupied native buckets in a series, its resolution halves: 1,000 by default. */
  readonly maxBuckets?: number | undefined;
  /** prom-client registries, whose metrics are served too. */
  readonly include?: PromClientRegistry | readonly PromClientRegistry[] | undefined;
  /** Told why the answer was a 500, and of workers that did not answer. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

type ScrapeSource = Exportables | (() => Exportables | PromiseLike<Exportables>);

const OPTIONS = ['type', 'quantiles', 'buckets', 'maxBuckets', 'help', 'include', 'onError'];

/** An HTTP endpoint, at any path, that Prometheus scrapes. It shares the event loop while it writes. */
export class PrometheusEndpoint {
  private readonly source: EndpointSource;
  private readonly writer: PrometheusWriter;
  private readonly included: readonly PromClientRegistry[];
  private readonly report: (error: unknown) => void;
  private readonly starts = new StartTimes();
  private lastWrite: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  /** `source` is a registry, a function that gives one for each scrape, such as `() => gather(workers)`, or an array of those. */
  constructor(source: ScrapeSource | readonly ScrapeSource[], options?: PrometheusEndpointOptions);
  /** @internal For `ogive serve`, which words its own warnings, and whose evicted series start again from zero. */
  constructor(source: () => PromiseLike<Exportables>, options: PrometheusEndpointOptions, onMisfit: OnMisfit);
  constructor(source: unknown, options?: PrometheusEndpointOptions, onMisfit?: OnMisfit) {
    const given = checkOptions('PrometheusEndpoint', options, OPTIONS);
    const { include = [], onError = console.error } = given;
    const included: unknown[] = [include].flat();
    if (!included.every(isPromClientRegistry)) throw invalidOption('include', 'a prom-client registry', include);
    this.included = included;
    const state = new ScrapeState({ isEndpoint: true, spare: onMisfit ? 0 : undefined });
    this.writer = new PrometheusWriter(given, state, onMisfit ?? warnOfMisfit);
    this.report = errorReporter(checkFunction('onError', onError));
    this.source = new EndpointSource(source, this.report);
  }

  /** The handler for `node:http` and Express. In Fastify, give it `request.raw` and `reply.hijack().raw`. */
  readonly listener = nodeListener(
    (request) => this.answer(request),
    (error) => this.report(error),
  ) as unknown as (request: RequestHead, response: ChunkedResponse) => Promise<void>;

  /** The handler for hosts with the Fetch API. */
  readonly fetch: (request: Request) => Promise<Response> = fetchHandler((request) => this.answer(request));

  /** Lets the registry drop the totals that it keeps for this endpoint. Later scrapes get a 503. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    // A scrape that is being written still needs them.
    void this.lastWrite.then(() => this.source.close());
  }

  private async answer({ method, header }: Incoming): Promise<Reply> {
    if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'Scrape with GET.', { allow: 'GET, HEAD' });
    if (this.isClosed) return refusal(503, 'This endpoint is closed.');
    try {
      const time = Date.now();
      const fetching = this.source.fetch(patienceFor(header('x-prometheus-scrape-timeout-seconds')));
      const [fetched, ...included] = await Promise.all([fetching, ...this.included.map(metricsIn)]);
      if (this.isClosed) return refusal(503, 'This endpoint is closed.');
      const output = encodingFor(header('accept'), (name) => this.writer.state.names.isTaken(name));
      // One scrape is written at a time, since each goes on from the counts of the last.
      const written = this.lastWrite.then(() => paced(this.write(fetched, included.flat(), time, output)));
      this.lastWrite = written.then(ignore, ignore);
      const plain = await written;
      const isZipped = takesGzip(header('accept-encoding')) && typeof CompressionStream === 'function';
      const chunks = isZipped ? await gzipped(plain) : plain;
      const headers = {
        'content-type': output.contentType,
        'content-length': String(chunks.reduce((length, chunk) => length + chunk.length, 0)),
        ...(isZipped && { 'content-encoding': 'gzip' }),
        'cache-control': 'no-store',
        vary: 'accept, accept-encoding',
      };
      return { status: 200, headers, body: method === 'HEAD' ? undefined : chunks };
    } catch (error) {
      this.report(error);
      return refusal(500, `The metrics could not be read. ${error instanceof Error ? error.message : ''}`);
    }
  }

  private *write(
    fetched: Fetched,
    included: readonly IncludedMetric[],
    time: number,
    output: Exposition,
  ): Steps<Uint8Array[]> {
    const { state } = this.writer;
    const metrics = [...included, ...fetched.metrics];
    // In a collision the included metrics keep their names, so that existing dashboards go on working.
    const names = namesOfIncluded(metrics, state.names);
    const families = yield* byMetric(yield* this.source.read(fetched.source));
    yield* state.learn(families);
    this.starts.beginScrape(time);
    for (const [place, metric] of metrics.entries()) yield* writeIncluded(metric, names[place], this.starts, output);
    yield* this.writer.write(families, output);
    const chunks: Uint8Array[] = [];
    for (const chunk of output.finish()) {
      if (chunk.length > 0) chunks.push(chunk);
      yield;
    }
    return chunks;
  }
}

const warnOfMisfit: OnMisfit = (name, misfit, isDeclared) => {
  const remedy = isDeclared
    ? 'Give it a range that covers them'
    : 'Declare it with registry.metric() and a unit or a range';
  console.warn(`ogive: ${misfitInWords(name, misfit)} ${remedy}, or turn on native histograms.`);
};

/** A scrape waits for workers for half of the scraper's timeout, which leaves the rest for writing. */
function patienceFor(timeoutSeconds: string | undefined): number {
  return Number(timeoutSeconds) > 0 ? 500 * Number(timeoutSeconds) : Number.POSITIVE_INFINITY;
}

function ignore(): void {}

function refusal(status: number, message: string, headers?: Record<string, string>): Reply {
  return {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff', ...headers },
    body: [new TextEncoder().encode(`${message}\n`)],
  };
}

/** In Node, the work is done on another thread. */
async function gzipped(chunks: readonly Uint8Array[]): Promise<Uint8Array[]> {
  const reader = streamOf(chunks).pipeThrough(new CompressionStream('gzip')).getReader();
  const zipped: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) zipped.push(next.value);
  return zipped;
}
