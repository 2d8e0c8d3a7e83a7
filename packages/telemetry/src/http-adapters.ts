// One view of a request for the Fetch API and for node:http. Going from the second through the first's
// Request and streams would cost more than storing the batch.
import { joined } from '@ogive/core/parts';
import { paced, type Steps } from './pacing.js';

export interface Incoming {
  readonly method: string;
  readonly url: string;
  readonly host: string | undefined;
  header(name: string): string | undefined;
  /**
   * The body, or `undefined` once it is longer than `limit`. Once `mayKeep` refuses a chunk, the body is read and
   * dropped.
   */
  read(limit: number, mayKeep?: (bytes: number) => boolean): Promise<Uint8Array | undefined>;
}

export interface Reply {
  readonly status: number;
  readonly headers: Record<string, string>;
  /** The body. A long one comes in chunks, between which the event loop may turn. */
  readonly body?: string | readonly Uint8Array[];
}

type Handler = (request: Incoming) => Promise<Reply>;

/** What is used of `IncomingMessage`, so that the types need nothing from Node. */
export interface RequestHead {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

export interface NodeRequest extends RequestHead {
  readonly readableEnded: boolean;
  readonly complete: boolean;
  on(event: string, listener: (chunk: Uint8Array) => void): unknown;
}

/** What is used of `ServerResponse`. */
export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string>): unknown;
  end(body: string): unknown;
}

/** What is used of `ServerResponse` where a body comes in chunks. */
export interface ChunkedResponse extends Pick<NodeResponse, 'writeHead'> {
  readonly writableEnded?: boolean | undefined;
  write(chunk: Uint8Array): unknown;
  end(): unknown;
}

export type NodeListener = (request: NodeRequest, response: NodeResponse) => Promise<void>;

export function fetchHandler(handle: Handler): (request: Request) => Promise<Response> {
  return async (request) => {
    const { status, headers, body } = await handle({
      method: request.method,
      url: request.url,
      host: request.headers.get('host') ?? new URL(request.url).host,
      header: (name) => request.headers.get(name) ?? undefined,
      async read(limit, mayKeep) {
        const chunks = new Chunks(limit, mayKeep);
        const reader = request.body?.getReader();
        for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
          if (!chunks.add(next.value)) return void (await reader?.cancel());
        }
        return chunks.joined();
      },
    });
    return new Response(typeof body === 'object' ? streamOf(body) : body, { status, headers });
  };
}

/**
 * `handle` as a listener for `node:http`. Nobody awaits a listener, so it never rejects: it tells `report`, which must
 * not throw.
 */
export function nodeListener(handle: Handler, report: (error: unknown) => void): NodeListener {
  return async (request, response) => {
    try {
      const incoming = incomingOf(request);
      const { status, headers, body = '' } = await handle(incoming);
      // In HTTP/1, keeping the connection would mean reading all the rest of a body that was refused.
      const mayStay = request.complete || status < 400 || incoming.header(':method') !== undefined;
      // This throws if something else has answered meanwhile, as a framework's timeout does.
      response.writeHead(status, mayStay ? headers : { ...headers, connection: 'close' });
      if (typeof body === 'string') response.end(body);
      else await paced(writing(body, response as unknown as ChunkedResponse));
    } catch (error) {
      report(error);
    }
  };
}

function* writing(chunks: readonly Uint8Array[], response: ChunkedResponse): Steps {
  for (const chunk of chunks) {
    // A write after the end would emit an error that ends the process.
    if (response.writableEnded) return;
    yield void response.write(chunk);
  }
  response.end();
}

export function streamOf(chunks: readonly Uint8Array[]): ReadableStream<Uint8Array<ArrayBuffer>> {
  let next = 0;
  return new ReadableStream({
    pull: (controller) =>
      next < chunks.length ? controller.enqueue(chunks[next++] as Uint8Array<ArrayBuffer>) : controller.close(),
  });
}

export function incomingOf(request: NodeRequest): Incoming {
  const header = (name: string): string | undefined => request.headers[name]?.toString();
  return {
    method: request.method ?? '',
    url: request.url ?? '',
    host: header(':authority') ?? header('host'),
    header,
    read: (limit, mayKeep) =>
      new Promise((resolve, reject) => {
        if (request.readableEnded) throw new Error('a body parser has already read it');
        const chunks = new Chunks(limit, mayKeep);
        request.on('data', (chunk) => chunks.add(chunk) || resolve(undefined));
        request.on('end', () => resolve(chunks.joined()));
        request.on('error', reject);
      }),
  };
}

class Chunks {
  private chunks: Uint8Array[] | undefined = [];
  private length = 0;

  constructor(
    private readonly limit: number,
    private readonly mayKeep = (_: number): boolean => true,
  ) {}

  /** Whether the body is still within the limit. */
  add(chunk: Uint8Array): boolean {
    this.length += chunk.length;
    if (this.chunks && this.length <= this.limit && this.mayKeep(chunk.length)) this.chunks.push(chunk);
    else this.chunks = undefined;
    return this.length <= this.limit;
  }

  joined(): Uint8Array | undefined {
    const chunks = this.chunks?.splice(0);
    return chunks && (chunks.length === 1 ? chunks[0] : joined(chunks));
  }
}
