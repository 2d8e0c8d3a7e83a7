// How a response ended.

/** What is used of `ServerResponse`. */
export interface TimedResponse {
  readonly statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean | undefined;
  on(event: 'finish' | 'close', listener: () => void): unknown;
}

/** What `ignore` can ask of a response. */
export interface EndedResponse {
  readonly statusCode: number;
  getHeader(name: string): string | number | string[] | undefined;
}

interface InspectedResponse extends TimedResponse, Partial<Pick<EndedResponse, 'getHeader'>> {
  /** The error with which the server's own code destroyed the response. */
  readonly errored?: unknown;
  /** The response's stream, in HTTP/2. */
  readonly stream?: { readonly rstCode?: number };
  /** The head as it was sent. `getHeader` does not know the headers that were given only to `writeHead`. */
  readonly _header?: string | null;
}

export interface Socket {
  readonly encrypted?: boolean;
  readonly destroyed?: boolean;
  readonly readableEnded?: boolean;
  readonly errored?: { readonly code?: string } | null;
}

/** The codes of a connection that the client has dropped, or on which it has sent what is no HTTP. */
const CLIENT_FAULT = /^(ECONNRESET|EPIPE|ECONNABORTED|ETIMEDOUT|HPE_)/;
const CONTENT_TYPE = /^content-type: *(.*)/im;
/** HTTP/2's code for a stream that is destroyed with an error. */
const INTERNAL_ERROR = 2;

/**
 * The `error.type` of a response that has just finished or closed. `writableEnded` says only that the server has given
 * all of the body, so it is the connection that tells whether that went out, and who broke it off.
 */
export function errorTypeOf(
  response: InspectedResponse,
  socket: Socket | undefined,
  hasFailed: boolean,
): string | undefined {
  const { stream, statusCode } = response;
  const isBroken = stream ? stream.rstCode : socket?.destroyed || socket?.errored;
  if (response.writableEnded && !isBroken) return statusCode >= 500 ? String(statusCode) : undefined;
  const hasClientLeft = stream
    ? stream.rstCode !== INTERNAL_ERROR
    : socket?.readableEnded || CLIENT_FAULT.test(socket?.errored?.code ?? '');
  if (hasFailed || response.errored || !hasClientLeft) return 'server_error';
  // An event stream has no end of its own: it ends when its client closes it.
  const type =
    response.headersSent && (response.getHeader?.('content-type') ?? CONTENT_TYPE.exec(response._header ?? '')?.[1]);
  return /^text\/event-stream/i.test(String(type)) ? undefined : 'aborted';
}

/** Has `getHeader` know the headers that are given to `writeHead`, as it does once any header has been set. */
export function keepHeaders(response: TimedResponse): void {
  const node = response as { setHeader?(name: string, value: string): void; removeHeader?(name: string): void };
  if (response.headersSent) return;
  node.setHeader?.('x-ogive', '');
  node.removeHeader?.('x-ogive');
}
