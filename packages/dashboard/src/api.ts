// The server's routes, as the page asks them.
import type { Comparison, MetricList } from '@ogive/server/answers';
import { BASELINE_TAG, type State, TAG, WEEK } from './state.js';

export interface ChartPoint {
  readonly time: number;
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly quantiles: Readonly<Record<number, number | null>>;
  readonly bins?: readonly number[];
}

export interface ChartSeries {
  readonly tags: Readonly<Record<string, string>>;
  readonly points: readonly ChartPoint[];
}

export interface QueryAnswer {
  readonly series: readonly ChartSeries[];
  readonly from: number;
  readonly to: number;
  readonly groupCount?: number;
  readonly partial?: true;
}

/** A request's query parameters. Undefined ones are not sent. */
type Parameters = Record<string, unknown>;

/** With `isSplit`, the range before had too little, and the range's second half was compared with its first. */
export type Compared = Comparison & { readonly isSplit?: true };

export class NeedsToken extends Error {}
/** The server understood the request, and will not answer it. */
export class Refused extends Error {}

const TOKEN = 'ogive.token';
/** A smaller change may be real, as in a slow drift, but is no finding. */
export const MIN_CHANGE = 0.1;
/** A connection can die in silence, so a request is given up after this long. */
const GIVE_UP_MS = 120_000;

let answeredAt = 0;

/** When the server last answered, by `performance.now()`. */
export function lastAnswerAt(): number {
  return answeredAt;
}

export function keepToken(token: string): void {
  sessionStorage.setItem(TOKEN, token);
}

export async function fetchMetricList(signal: AbortSignal): Promise<{ metricList: MetricList; now: number }> {
  const { body, date } = await ask<MetricList>('api/metrics', {}, signal);
  // The Date header is precise only to the second.
  return { metricList: body, now: Date.parse(date) + 999 || Date.now() };
}

/** Asks about one metric, over the state's range and filter. */
export class Questions {
  constructor(
    private readonly name: string,
    private readonly state: State,
    private readonly signal: AbortSignal,
  ) {}

  query(more: Parameters): Promise<QueryAnswer> {
    return this.ask('query', more);
  }

  /** Compares the range with its baseline, as one `among` so many comparisons. Undefined if no baseline is chosen. */
  async compare(tag: string | undefined, among = 1): Promise<Compared | undefined> {
    const { baseline, from, to, q, windowMs } = this.state;
    if (baseline === 'none') return undefined;
    const isByTag = typeof baseline === 'object';
    const common = {
      q,
      among,
      minChange: MIN_CHANGE,
      groupBy: groupingBy(isByTag && baseline[0] === tag ? undefined : tag),
    };
    const whole = await this.ask<Comparison>('compare', {
      ...common,
      ...(baseline === 'week' && { 'baseline.from': from - WEEK, 'baseline.to': to - WEEK }),
      ...(isByTag && { [BASELINE_TAG + baseline[0]]: baseline[1] }),
    });
    const { dataFrom, dataTo, groups } = whole;
    const isYoung =
      lengthOfData(whole.baseline) < lengthOfData(whole) / 2 &&
      groups.every(({ lacks, baselineCount }) => lacks || baselineCount === 0);
    if (baseline !== 'previous' || !isYoung || dataFrom === null || dataTo === null) return whole;
    const middle = Math.round((dataFrom + dataTo) / 2 / windowMs) * windowMs;
    if (middle <= dataFrom || middle >= Math.min(dataTo, to)) return whole;
    const halves = await this.ask<Comparison>('compare', {
      ...common,
      from: middle,
      'baseline.from': dataFrom,
      'baseline.to': middle,
    });
    return halves.baseline.dataFrom === null ? whole : { ...halves, isSplit: true };
  }

  /** A query of the values that `comparison` had as its baseline. */
  queryBaseline({ baseline: { from, to }, from: currentFrom }: Comparison, more: Parameters): Promise<QueryAnswer> {
    const { baseline } = this.state;
    // The comparison leaves a window that is in both ranges to the current one.
    const end = typeof baseline === 'object' ? to : Math.min(to, currentFrom);
    const tag = typeof baseline === 'object' && { [TAG + baseline[0]]: baseline[1] };
    return this.query({ ...more, from: Math.min(from, end), to: end, ...tag });
  }

  private async ask<T>(route: string, more: Parameters): Promise<T> {
    const { from, to, filter } = this.state;
    const tags = Object.fromEntries(Array.from(filter, ([tag, value]) => [TAG + tag, value]));
    return (await ask<T>(`api/${route}`, { name: this.name, from, to, ...tags, ...more }, this.signal)).body;
  }
}

/** The milliseconds from the first values of a comparison's side to its last. */
export function lengthOfData({ dataFrom, dataTo }: Comparison['baseline']): number {
  return (dataTo ?? 0) - (dataFrom ?? 0);
}

export function groupingBy(tag: string | undefined): string | undefined {
  return tag === undefined ? undefined : JSON.stringify([tag]);
}

async function ask<T>(path: string, parameters: Parameters, signal: AbortSignal): Promise<{ body: T; date: string }> {
  const token = sessionStorage.getItem(TOKEN) ?? '';
  // A server's token is printable ASCII. A header cannot hold other text, and `fetch` would fail as if the server were down.
  if (/[^ -~]/.test(token))
    throw tokenWanted('That token is wrong: it has a character that no token has, which may be invisible.');
  const given = Object.entries(parameters);
  const query = new URLSearchParams(
    given.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, GIVE_UP_MS);
  signal.throwIfAborted();
  signal.addEventListener('abort', abort);
  const [response, text] = await fetch(`${path}?${query}`, {
    signal: request.signal,
    headers: token ? { authorization: `Bearer ${token}` } : {},
  })
    .then(async (answer) => [answer, await answer.text()] as const)
    .catch(() =>
      Promise.reject(new Error('The server is not answering. Check that it is running: this page keeps trying.')),
    )
    .finally(() => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
    });
  answeredAt = performance.now();
  if (response.status === 401) throw tokenWanted(token && "That token is wrong. Type the server's --read-token again.");
  const body = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
  if (response.ok && body) return { body, date: response.headers.get('date') ?? '' };
  const message = body?.message ?? `In place of the server, something answered with the status ${response.status}.`;
  throw response.status === 400 ? new Refused(message) : new Error(`${message} This page keeps trying.`);
}

/** Forgets a wrong token, so that a reload asks anew. */
function tokenWanted(message: string): NeedsToken {
  sessionStorage.removeItem(TOKEN);
  return new NeedsToken(message);
}
