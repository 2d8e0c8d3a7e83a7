import { checkFunction, checkIterable, checkOptions, invalidOption } from '@ogive/core';
import { errorReporter, paced, Registry } from '@ogive/telemetry';
import type { Exportable } from '../families.js';
import { isPromClientRegistry, metricsIn, type PromClientRegistry } from './included.js';
import { takesGzip, wantsProtobuf } from './negotiation.js';
import { ProtobufEncoding } from './protobuf.js';
import { Scraper } from './scraper.js';
import { TextEncoding } from './text.js';
import type { PrometheusOptions } from './to-prometheus.js';

export interface PrometheusEndpointOptions extends PrometheusOptions {
  /** For all metrics, or by name. The default is a histogram for t-digests and exponential histograms, or else a summary. */
  readonly type?: 'histogram' | 'summary' | Readonly<Record<string, 'histogram' | 'summary'>>;
  /** The classic `le` buckets, for all metrics or by name: 5 ms to 10 s by default, in seconds if the name ends so. */
  readonly buckets?: Iterable<number> | Readonly<Record<string, Iterable<number>>>;
  /** Past this many occupied native buckets in a series, its resolution halves: 1,000 by default. */
  readonly maxBuckets?: number;
  /** prom-client registries, whose metrics are served too. */
  readonly include?: PromClientRegistry | readonly PromClientRegistry[];
  /** Told why the answer was a 500. The default is `console.error`. */
  readonly onError?: (error: unknown) => void;
}

/** What is used of `IncomingMessage`, so that the types need nothing from Node. */
export interface ScrapeRequest {
  readonly method?: string;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** What is used of `ServerResponse`. */
export interface ScrapeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  write(chunk: Uint8Array): unknown;
  end(): unknown;
}

interface Reply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly chunks: readonly Uint8Array[];
}

const OPTIONS = ['type', 'quantiles', 'buckets', 'maxBuckets', 'help', 'include', 'onError'];

/** An HTTP endpoint, at any path, that Prometheus scrapes. It shares the event loop while it writes. */
export class PrometheusEndpoint {
  private readonly source: () => unknown;
  private readonly scraper: Scraper;
  private readonly included: readonly PromClientRegistry[];
  private readonly report: (error: unknown) => void;

  /** `source` is a registry, or a function that gives one for each scrape, such as `() => gather(workers)`. */
  constructor(source: Exportable | (() => Exportable | PromiseLike<Exportable>), options?: PrometheusEndpointOptions) {
    const given = checkOptions('PrometheusEndpoint', options, OPTIONS);
    const { include = [], onError = console.error } = given;
    const included: unknown[] = [include].flat();
    if (typeof source !== 'function') checkIterable("An endpoint's source, unless it is a function,", source);
    if (!included.every(isPromClientRegistry)) throw invalidOption('include', 'a prom-client registry', include);
    this.source = typeof source === 'function' ? source : () => source;
    this.scraper = new Scraper(given);
    this.included = included;
    this.report = errorReporter(checkFunction('onError', onError));
    if (source instanceof Registry) source.readers?.keepTotals();
  }

  /** The handler for `node:http` and Express. In Fastify, give it `request.raw` and `reply.hijack().raw`. */
  readonly listener = async (request: ScrapeRequest, response: ScrapeResponse): Promise<void> => {
    const { status, headers, chunks } = await this.answer(request.method, (name) => request.headers[name]?.toString());
    try {
      response.writeHead(status, headers);
      await paced(writing(chunks, response));
      response.end();
    } catch (error) {
      // Something else has answered meanwhile, as a framework's timeout does. Nobody awaits a listener.
      this.report(error);
    }
  };

  /** The handler for hosts with the Fetch API. */
  readonly fetch = async (request: Request): Promise<Response> => {
    const { status, headers, chunks } = await this.answer(
      request.method,
      (name) => request.headers.get(name) ?? undefined,
    );
    return new Response(chunks.length > 0 ? streamOf(chunks) : null, { status, headers });
  };

  private async answer(method: string | undefined, header: (name: string) => string | undefined): Promise<Reply> {
    if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'Scrape with GET.', { allow: 'GET, HEAD' });
    try {
      const [source, ...included] = await Promise.all([(async () => this.source())(), ...this.included.map(metricsIn)]);
      const output = wantsProtobuf(header('accept')) ? new ProtobufEncoding() : new TextEncoding();
      const plain = await paced(this.scraper.write(source, included.flat(), output));
      const isZipped = takesGzip(header('accept-encoding')) && typeof CompressionStream === 'function';
      const chunks = isZipped ? await gzipped(plain) : plain;
      const headers = {
        'content-type': output.contentType,
        'content-length': String(chunks.reduce((length, chunk) => length + chunk.length, 0)),
        ...(isZipped && { 'content-encoding': 'gzip' }),
        'cache-control': 'no-store',
        vary: 'accept, accept-encoding',
      };
      return { status: 200, headers, chunks: method === 'HEAD' ? [] : chunks };
    } catch (error) {
      this.report(error);
      return refusal(500, `The metrics could not be read. ${error instanceof Error ? error.message : ''}`);
    }
  }
}

function refusal(status: number, message: string, headers?: Record<string, string>): Reply {
  return {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff', ...headers },
    chunks: [new TextEncoder().encode(`${message}\n`)],
  };
}

function* writing(chunks: readonly Uint8Array[], response: ScrapeResponse): Generator<void, void, void> {
  for (const chunk of chunks) yield void response.write(chunk);
}

function streamOf(chunks: readonly Uint8Array[]): ReadableStream<Uint8Array<ArrayBuffer>> {
  let next = 0;
  return new ReadableStream({
    pull: (controller) =>
      next < chunks.length ? controller.enqueue(chunks[next++] as Uint8Array<ArrayBuffer>) : controller.close(),
  });
}

/** In Node, the work is done on another thread. */
async function gzipped(chunks: readonly Uint8Array[]): Promise<Uint8Array[]> {
  const reader = streamOf(chunks).pipeThrough(new CompressionStream('gzip')).getReader();
  const zipped: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) zipped.push(next.value);
  return zipped;
}
