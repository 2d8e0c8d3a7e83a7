import {
  type AnyQuantileSketch,
  type AnySketch,
  checkChoice,
  checkIterable,
  checkOptions,
  checkRange,
  invalidOption,
  OgiveError,
} from '@ogive/core/parts';
import { MAX_DELAY_MS } from '../clock.js';
import { paced, type Steps } from '../pacing.js';
import { Registry } from '../registry.js';
import { type Contents, encodeContents } from '../registry-format.js';
import { type Channel, checkChannel, type NodeChannel } from './channel.js';
import { ClusterDepartures, isWholeCluster } from './cluster-departures.js';
import { BRIEF_PATIENCE_MS, Link, type Received } from './link.js';
import { type PackedPart, unpacked, type WorkerPart } from './protocol.js';
import { addDrained, decoded, registryFor, sumOfTotals } from './summing.js';

/** The options of {@link gather}. */
export interface GatherOptions<S extends AnySketch = AnyQuantileSketch> {
  /** The registry to add to. The default is a new one, with the workers' window and start time. */
  readonly into?: Registry<S> | undefined;
  /** Take the values out of the workers. With a lasting `into`, totals then outlive a worker. */
  readonly drain?: boolean | undefined;
  /** How many milliseconds to wait for the workers: 5,000 by default. */
  readonly timeoutMs?: number | undefined;
}

/** A caller that remembers each worker's last totals, and so can do without a worker that does not answer. */
export interface Scrape {
  /** How long the scrape waits for a worker. It shortens a gather's `timeoutMs`. */
  readonly patienceMs: number;
  /** Each time that a gather did without some workers: why, and how many they were. */
  readonly omissions: { readonly error: OgiveError; readonly workers: number; readonly isDraining: boolean }[];
}

let currentScrape: Scrape | undefined;
let gathers = 0;
/** Drained values go to one taker, so all draining gathers share one list of departures. */
let departures: ClusterDepartures | undefined;
/** By a gather's `into`: its workers' list of undelivered values, which so outlasts them all. */
const undeliveredTo = new WeakMap<object, Received[]>();

/** The result of `action`. The gathers that it starts before it returns are for `scrape`. */
export function tolerating<T>(scrape: Scrape, action: () => T): T {
  const outer = currentScrape;
  currentScrape = scrape;
  try {
    return action();
  } finally {
    currentScrape = outer;
  }
}

/**
 * The registries that `workers` share, merged. A worker that has exited is passed over.
 * @throws `UNAVAILABLE` if a worker does not answer in time.
 */
export async function gather<S extends AnySketch = AnyQuantileSketch>(
  workers: Iterable<Channel | undefined>,
  options?: GatherOptions<S>,
): Promise<Registry<S>> {
  const { into, drain = false, timeoutMs = 5000 } = checkOptions('gather', options, ['into', 'drain', 'timeoutMs']);
  if (into !== undefined && !(into instanceof Registry)) throw invalidOption('into', 'a Registry', into);
  checkChoice('drain', drain, [true, false]);
  const timeout = checkRange('timeoutMs', timeoutMs, 1, MAX_DELAY_MS);
  checkIterable('workers', workers);
  const links = [...new Set(workers)].flatMap((worker) => (worker === undefined ? [] : Link.to(checkChannel(worker))));
  if (drain) return gatherDrained<S>(links, timeout, into);
  const totals = await gatherTotals<S>(links, timeout);
  return into ? into.merge(totals) : totals;
}

async function gatherTotals<S extends AnySketch>(links: readonly Link[], timeoutMs: number): Promise<Registry<S>> {
  const number = ++gathers;
  const isWhole = isWholeCluster(links.map(({ channel }) => channel));
  const replies = new Map(links.map((link): [Link, PackedPart[]] => [link, []]));
  const answered = await askAll(links, false, timeoutMs, (link, reply) => replies.get(link)?.push(reply));
  const answers = new Map<NodeChannel, WorkerPart[] | undefined>();
  // A registry that is shared over two of the channels counts once.
  const sources = new Set<string | undefined>();
  for (const [link, own] of replies) {
    const unseen = own.filter(({ source }) => source === undefined || !sources.has(source));
    answers.set(link.channel, answered.has(link) ? await paced(decoded(unseen)) : undefined);
    if (answered.has(link)) for (const { source } of own) sources.add(source);
  }
  const registry = await paced(sumOfTotals<S>([...answers.values()].flatMap((parts) => parts ?? [])));
  registry.gathered = { number, time: Date.now(), isWholeCluster: isWhole, answers };
  return registry;
}

/** Drained values exist nowhere else, so each part is kept whenever it comes, even after a timeout. */
async function gatherDrained<S extends AnySketch>(
  links: readonly Link[],
  timeoutMs: number,
  into: Registry<S> | undefined,
): Promise<Registry<S>> {
  departures ??= new ClusterDepartures();
  const isWhole = isWholeCluster(links.map(({ channel }) => channel));
  const undelivered = (into && undeliveredTo.get(into)) ?? links.find((link) => link.undelivered)?.undelivered ?? [];
  if (into) undeliveredTo.set(into, undelivered);
  for (const link of links) {
    undelivered.push(...(link.undelivered?.splice(0) ?? []));
    link.undelivered = undelivered;
  }
  const errors: unknown[] = [];
  const keep = (link: Link, part: PackedPart): void => {
    try {
      if (into) addDrained(into, unpacked(part).contents);
      else link.undelivered?.push({ parts: [part], time: Date.now() });
    } catch (error) {
      errors.push(error);
    }
  };
  await askAll(links, true, timeoutMs, keep).catch((error: unknown) => errors.unshift(error));
  const departed = departures.take();
  const waiting = [...undelivered.splice(0), ...[...links, ...(isWhole ? departed : [])].flatMap(takeUndelivered)];
  const registry = await paced(deliver(waiting, into));
  if (errors.length === 0) return registry;
  if (into) throw errors[0];
  // Undelivered values are kept as one registry, so that they do not grow with each gather that fails.
  const contents = registry.contents();
  undelivered.push({
    parts: [{ payload: encodeContents(contents), annotations: contents.annotations }],
    time: Date.now(),
  });
  throw errors[0];
}

/** The totals of a worker that ended before anyone drained it are all undelivered. */
function takeUndelivered(link: Link): Received[] {
  const wasNeverDrained = link.isOver && !link.hasDrained;
  link.hasDrained ||= wasNeverDrained;
  return [...(link.undelivered?.splice(0) ?? []), ...(wasNeverDrained ? link.farewells.values() : [])];
}

function* deliver<S extends AnySketch>(
  waiting: readonly Received[],
  into: Registry<S> | undefined,
): Steps<Registry<S>> {
  const all: { contents: Contents; time: number }[] = [];
  for (const { parts, time } of waiting) for (const { contents } of yield* decoded(parts)) all.push({ contents, time });
  const registry = into ?? registryFor<S>(all.map(({ contents }) => contents));
  for (const { contents, time } of all) yield addDrained(registry, contents, Date.now() - time);
  return registry;
}

/** Asks all workers, and gives the links whose answers are whole. */
async function askAll(
  links: readonly Link[],
  drain: boolean,
  timeoutMs: number,
  onPart: (link: Link, part: PackedPart) => void,
): Promise<Set<Link>> {
  const scrape = currentScrape;
  const waitMs = Math.min(timeoutMs, scrape?.patienceMs ?? timeoutMs);
  const [answered, silent] = [new Set<Link>(), new Set<Link>()];
  const failures: { error: OgiveError; workers: number }[] = [];
  const waitFor = async (link: Link): Promise<void> => {
    const isLoading = scrape !== undefined && mayBeLoading(link, timeoutMs);
    const patienceMs = isLoading ? Math.min(BRIEF_PATIENCE_MS, waitMs) : waitMs;
    const outcome = await link.ask(drain, patienceMs, (reply) => onPart(link, reply));
    if (outcome === 'answered') answered.add(link);
    else if (outcome === 'late' && !isLoading) silent.add(link);
  };
  await Promise.all(links.map((link) => waitFor(link).catch((error) => failures.push({ error, workers: 1 }))));
  if (silent.size > 0) failures.push({ error: silence(silent.size, links.length, waitMs), workers: silent.size });
  if (failures.length > 0 && !(scrape && links.some(({ hasAnswered }) => hasAnswered))) throw failures[0].error;
  scrape?.omissions.push(...failures.map((failure) => ({ ...failure, isDraining: drain })));
  return answered;
}

function mayBeLoading({ channel, hasAnswered, firstAskedAt }: Link, timeoutMs: number): boolean {
  const isStarting = channel.state === 'none' || channel.state === 'online';
  return isStarting && !hasAnswered && Date.now() - firstAskedAt < timeoutMs;
}

function silence(silent: number, all: number, timeoutMs: number): OgiveError {
  const remedy = 'Each must call shareRegistry(), and not be blocked, as the idle threads of a pool are';
  return new OgiveError('UNAVAILABLE', `${silent} of ${all} workers did not answer in ${timeoutMs} ms. ${remedy}.`);
}
