// The server's routes, as the page asks them.
import type { Comparison, MetricList } from '@ogive/server/answers';
import { BASELINE_TAG, type State, TAG, WEEK } from './state.js';

export interface Point {
  readonly time: number;
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly quantiles: Readonly<Record<number, number | null>>;
  readonly bins?: readonly number[];
}

export interface Series {
  readonly tags: Readonly<Record<string, string>>;
  readonly points: readonly Point[];
}

export interface Answer {
  readonly series: readonly Series[];
  readonly from: number;
  readonly to: number;
  readonly groupCount?: number;
  readonly partial?: true;
}

/** A request's query parameters. Undefined ones are not sent. */
type Parameters = Record<string, unknown>;

export class NeedsToken extends Error {}

const TOKEN = 'ogive.token';

export function keepToken(token: string): void {
  sessionStorage.setItem(TOKEN, token);
}

export async function fetchMetricList(signal: AbortSignal): Promise<{ metricList: MetricList; now: number }> {
  const response = await ask('api/metrics', signal);
  // The Date header is precise only to the second.
  return { metricList: await response.json(), now: Date.parse(response.headers.get('date') ?? '') + 999 || Date.now() };
}

/** Asks about one metric, over the state's range and filter. */
export class Questions {
  constructor(
    private readonly name: string,
    private readonly state: State,
    private readonly signal: AbortSignal,
  ) {}

  query(more: Parameters): Promise<Answer> {
    return this.ask('query', more);
  }

  /** Compares the range with its baseline. Returns undefined if no baseline is chosen. */
  async compare(tag: string | undefined): Promise<Comparison | undefined> {
    const { baseline, from, to, q } = this.state;
    if (baseline === 'none') return undefined;
    const isByTag = typeof baseline === 'object';
    return this.ask('compare', {
      q,
      groupBy: groupingBy(isByTag && baseline[0] === tag ? undefined : tag),
      ...(baseline === 'week' && { 'baseline.from': from - WEEK, 'baseline.to': to - WEEK }),
      ...(isByTag && { [BASELINE_TAG + baseline[0]]: baseline[1] }),
    });
  }

  /** A query of the values that `comparison` had as its baseline. */
  queryBaseline({ baseline: { from, to }, from: currentFrom }: Comparison, more: Parameters): Promise<Answer> {
    const { baseline } = this.state;
    // The comparison leaves a window that is in both ranges to the current one.
    const end = typeof baseline === 'object' ? to : Math.min(to, currentFrom);
    const tag = typeof baseline === 'object' && { [TAG + baseline[0]]: baseline[1] };
    return this.query({ ...more, from: Math.min(from, end), to: end, ...tag });
  }

  private async ask<T>(route: string, more: Parameters): Promise<T> {
    const { from, to, filter } = this.state;
    const tags = Object.fromEntries(Array.from(filter, ([tag, value]) => [TAG + tag, value]));
    const given = Object.entries({ name: this.name, from, to, ...tags, ...more }).filter(
      ([, value]) => value !== undefined,
    );
    const parameters = new URLSearchParams(given.map(([key, value]) => [key, String(value)]));
    return (await ask(`api/${route}?${parameters}`, this.signal)).json();
  }
}

export function groupingBy(tag: string | undefined): string | undefined {
  return tag === undefined ? undefined : JSON.stringify([tag]);
}

async function ask(path: string, signal: AbortSignal): Promise<Response> {
  const token = sessionStorage.getItem(TOKEN);
  const response = await fetch(path, { signal, headers: token ? { authorization: `Bearer ${token}` } : {} }).catch(
    () => {
      throw new Error('The server is not answering.');
    },
  );
  if (response.ok) return response;
  if (response.status === 401) throw new NeedsToken(token ? 'That token is wrong.' : '');
  throw new Error((await response.json().catch(() => ({}))).message ?? `The server answered ${response.status}.`);
}
