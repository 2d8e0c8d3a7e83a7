// What the variables of a log format hold. They go by nginx's names, whichever program wrote the log.

export type TimeUnit = 's' | 'ms' | 'µs';

/** A `list` has an item for each upstream that was tried. A `request` and a `uri` hold several columns. */
export type Shape = 'text' | 'number' | 'list' | 'request' | 'uri';

export interface Variable {
  /** Its column, if that has another name. */
  readonly column?: string;
  readonly shape?: Shape;
  readonly unit?: TimeUnit;
  /** How many spaces it has in it. */
  readonly spaces?: number;
}

const numbers = (names: string, more: Variable = {}): [string, Variable][] =>
  names.split(' ').map((name) => [name, { shape: 'number', ...more }]);

export const VARIABLES = new Map<string, Variable>([
  ['remote_addr', { column: 'host' }],
  ['remote_user', { column: 'user' }],
  ['time_local', { column: 'time', spaces: 1 }],
  ['time_iso8601', { column: 'time' }],
  ['msec', { column: 'time' }],
  ['request', { shape: 'request', spaces: 2 }],
  ['request_uri', { shape: 'uri' }],
  ['request_method', { column: 'method' }],
  ['uri', { column: 'path' }],
  ['args', { column: 'query' }],
  ['server_protocol', { column: 'protocol' }],
  ['body_bytes_sent', { column: 'bytes', shape: 'number' }],
  ['http_referer', { column: 'referrer' }],
  ['http_user_agent', { column: 'agent' }],
  ...numbers('status bytes_sent bytes_received request_length request_count object_size'),
  ...numbers('request_time session_time request_seconds', { unit: 's' }),
  ...numbers('tcpinfo_rtt tcpinfo_rttvar first_byte_time', { unit: 'µs' }),
  ...numbers('upstream_addr upstream_status upstream_response_length http_x_forwarded_for', { shape: 'list' }),
  ...numbers('upstream_bytes_sent upstream_bytes_received', { shape: 'list' }),
  ...['response', 'connect', 'header', 'queue', 'session', 'first_byte'].flatMap((part) =>
    numbers(`upstream_${part}_time`, { shape: 'list', unit: 's' }),
  ),
  // Those below are not nginx's own.
  ['_port', { shape: 'number' }],
  ['request_ms', { column: 'request_time', shape: 'number', unit: 'ms' }],
  ['request_us', { column: 'request_time', shape: 'number', unit: 'µs' }],
  ...numbers('upstream_service_time TR Tw Tc Tr turn_around_time', { unit: 'ms' }),
  ...numbers('request_processing_time target_processing_time backend_processing_time response_processing_time', {
    unit: 's',
  }),
]);

/** Apache's directives that take no name. */
export const DIRECTIVES: Readonly<Record<string, string>> = {
  a: 'remote_addr',
  h: 'remote_addr',
  A: 'server_addr',
  b: 'body_bytes_sent',
  B: 'body_bytes_sent',
  D: 'request_us',
  f: 'request_filename',
  H: 'server_protocol',
  I: 'request_length',
  k: 'keepalive_requests',
  l: '_',
  L: 'log_id',
  m: 'request_method',
  O: 'bytes_sent',
  p: 'server_port',
  P: 'pid',
  q: 'args',
  r: 'request',
  R: 'handler',
  s: 'status',
  S: 'bytes_transferred',
  T: 'request_seconds',
  u: 'remote_user',
  U: 'uri',
  v: 'server_name',
  V: 'server_name',
  X: 'connection_status',
  '^FB': 'first_byte_time',
};
