// The logs that are known by name, in nginx's syntax. A variable that starts with `_` makes no column.

export interface KnownFormat {
  /** The forms that its lines have, each before any that is a prefix of it. */
  readonly lines: readonly string[];
  /** Its makers' names for columns. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** What is read by default, if not `request_time`. */
  readonly column?: string;
  /** What to tell the user if `request_time` is read, where its unit is only assumed. */
  readonly assumption?: string;
  /** Whether a request has a whole URL, of which the path is only the end. */
  readonly hasUrls?: boolean;
}

const COMMON = '$remote_addr $_ $remote_user [$time_local] "$request" $status $body_bytes_sent';
const COMBINED = `${COMMON} "$http_referer" "$http_user_agent"`;
const HAPROXY_START = '$client [$time] $frontend $backend/$server';
const HAPROXY_STATE = '$termination_state $actconn/$feconn/$beconn/$srv_conn/$retries $srv_queue/$backend_queue';
const HAPROXY_HTTP = `${HAPROXY_START} $TR/$Tw/$Tc/$Tr/$request_ms $status $body_bytes_sent $request_cookie $response_cookie ${HAPROXY_STATE}`;
const ELB =
  '$time $elb $client $backend $request_processing_time $backend_processing_time $response_processing_time ' +
  '$status $backend_status_code $bytes_received $body_bytes_sent "$request"';

/** The forms of a field that is quoted, or a bare minus where it is missing. */
const orMinus = (variable: string): string[] => [`"${variable}"`, '-'];
const REFERRER_AND_AGENT = orMinus('$http_referer').flatMap((referrer) =>
  orMinus('$http_user_agent').map((agent) => `${referrer} ${agent}`),
);

/** Apache may put the virtual host first. */
const withVirtualHost = (...lines: string[]): string[] => [...lines, ...lines.map((line) => `$_:$_port ${line}`)];

export const PLAIN: KnownFormat = { lines: withVirtualHost(COMBINED, COMMON) };

/** nginx's sample configuration has one more quoted field. Lines from before the time was added have none. */
export const TIMED: KnownFormat = {
  lines: withVirtualHost(
    ...[COMBINED, `${COMBINED} "$13"`, COMMON].map((line) => `${line} $request_time`),
    ...[`${COMBINED} "$13"`, COMBINED, COMMON],
  ),
};

/** Each is told from the others by its own fields. */
export const DISTINCT: Readonly<Record<string, KnownFormat>> = {
  'ingress-nginx': {
    lines: ['[$proxy_upstream_name] [$proxy_alternative_upstream_name]', '[$proxy_upstream_name]'].map(
      (names) =>
        `${COMBINED} $request_length $request_time ${names} $upstream_addr $upstream_response_length ` +
        '$upstream_response_time $upstream_status $req_id',
    ),
  },
  traefik: {
    lines: REFERRER_AND_AGENT.flatMap((visitor) =>
      ['"$router" "$server_url"', '"$router" $server_url', '$router $server_url'].map(
        (names) => `${COMMON} ${visitor} $request_count ${names} \${request_ms}ms`,
      ),
    ),
    aliases: { duration: 'request_time' },
  },
  envoy: {
    // The second is Istio's.
    lines: ['', ' $response_code_details $connection_termination_details "$upstream_transport_failure_reason"'].map(
      (details) =>
        `[$time] "$request" $status $response_flags${details} $bytes_received $body_bytes_sent $request_ms ` +
        '$upstream_service_time "$forwarded_for" "$http_user_agent" "$request_id" "$authority" "$upstream_host"',
    ),
    aliases: { duration: 'request_time', response_code: 'status', bytes_sent: 'bytes' },
  },
  haproxy: {
    lines: [
      ...['', '{$captured} {$captured_response} ', '{$captured} '].map(
        (headers) => `${HAPROXY_HTTP} ${headers}"$request"`,
      ),
      // HAProxy cuts a long line short.
      HAPROXY_HTTP,
      `${HAPROXY_START} $Tw/$Tc/$request_ms $body_bytes_sent ${HAPROXY_STATE}`,
      // A connection that failed before any request, as in a handshake.
      '$client [$time] $frontend/$_: $_',
    ],
    aliases: { Ta: 'request_time', Tt: 'request_time', duration: 'request_time' },
  },
  alb: {
    lines: [
      '$type $time $elb $client $target $request_processing_time $target_processing_time $response_processing_time ' +
        '$status $target_status_code $bytes_received $body_bytes_sent "$request" "$http_user_agent" $ssl_cipher ' +
        '$ssl_protocol $target_group_arn "$trace_id"',
    ],
    aliases: { elb_status_code: 'status', received_bytes: 'bytes_received', sent_bytes: 'bytes' },
    column: 'target_processing_time',
    hasUrls: true,
  },
  elb: {
    lines: [`${ELB} "$http_user_agent" $ssl_cipher $ssl_protocol`, ELB],
    aliases: { elb_status_code: 'status', received_bytes: 'bytes_received', sent_bytes: 'bytes' },
    column: 'backend_processing_time',
    hasUrls: true,
  },
  s3: {
    lines: orMinus('$request').flatMap((request) =>
      REFERRER_AND_AGENT.map(
        (visitor) =>
          `$bucket_owner $bucket [$time_local] $remote_addr $requester $request_id $operation $key ${request} $status ` +
          `$error_code $body_bytes_sent $object_size $request_ms $turn_around_time ${visitor}`,
      ),
    ),
    aliases: { total_time: 'request_time', bytes_sent: 'bytes' },
  },
};

export const KNOWN: Readonly<Record<string, KnownFormat>> = {
  common: PLAIN,
  combined: PLAIN,
  'combined-timed': TIMED,
  ...DISTINCT,
};
