import type { Catalog } from '../server/metrics-route.js';
import { QUANTILES, type State, TAG } from './state.js';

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

/** All that is drawn for one state. */
export interface Results {
  readonly whole: Point;
  /** The bins' limits, with the two outer ones. */
  readonly edges: readonly number[];
  readonly points: readonly Point[];
  /** Over the whole range, and by step. */
  readonly groups: readonly [readonly Series[], readonly Series[]];
}

export class NeedsToken extends Error {}

const TOKEN = 'ogive.token';
const BINS = 48;

export function keepToken(token: string): void {
  sessionStorage.setItem(TOKEN, token);
}

export async function fetchCatalog(signal: AbortSignal): Promise<{ catalog: Catalog; now: number }> {
  const response = await ask('api/metrics', signal);
  // The header has whole seconds.
  return { catalog: await response.json(), now: Date.parse(response.headers.get('date') ?? '') + 999 || Date.now() };
}

/** Nothing if there are no values. */
export async function fetchResults(state: State, signal: AbortSignal): Promise<Results | undefined> {
  const { name, from, to, step, filter, groupBy, q } = state;
  const query = async (more: Record<string, unknown>): Promise<Series[]> => {
    const tags = Array.from(filter, ([tag, value]) => [TAG + tag, value]);
    const pairs = Object.entries({ name, from, to, q: QUANTILES, ...more }).map(([key, value]) => [key, String(value)]);
    return (await (await ask(`api/query?${new URLSearchParams([...pairs, ...tags])}`, signal)).json()).series;
  };
  const whole = (await query({ q: [0.001, 0.1, ...QUANTILES] }))[0]?.points[0];
  if (!whole?.count) return undefined;
  const edges = edgesFor(whole);
  const grouped = (more: object): Promise<Series[]> | Series[] =>
    groupBy === undefined ? [] : query({ groupBy: JSON.stringify([groupBy]), ...more });
  const [[stepped], ...groups] = await Promise.all([
    query({ step, edges: edges.slice(1, -1) }),
    grouped({}),
    grouped({ step, q }),
  ]);
  return { whole, edges, points: stepped?.points ?? [], groups };
}

/** Equal ratios where the values span a decade and none is negative, and otherwise equal widths. */
function edgesFor({ min, max, quantiles }: Point): number[] {
  const [lowest, highest] = [quantiles[0.001] ?? min, quantiles[0.999] ?? max];
  const least = Math.min(...Object.values(quantiles).map((value) => (value && value > 0 ? value : max)));
  const pad = highest - lowest > 1e-6 * Math.abs(highest) ? 0 : Math.abs(highest) / 2 || 1;
  const at = (share: number): number =>
    min >= 0 && highest > 10 * least
      ? least * (highest / least) ** share
      : (1 - share) * (lowest - pad) + share * (highest + pad);
  return Array.from({ length: BINS + 1 }, (_, bin) => Number(at(bin / BINS).toPrecision(10)));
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
