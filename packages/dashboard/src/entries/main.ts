// The page of `ogive serve`.
import type { MetricList } from '@ogive/server/answers';
import { followLinks, watchControls } from '../actions.js';
import { fetchMetricList, keepToken, lastAnswerAt, NeedsToken } from '../api.js';
import { showControls } from '../controls.js';
import { byId, element, fill, link } from '../dom.js';
import { handsOff, watchHands } from '../holding.js';
import { loadMetric } from '../metric-view.js';
import { loadOverview } from '../overview.js';
import { addressOfView, currentState, hasVitals, type State, type View } from '../state.js';
import { markFailed, markFresh, markLoading } from '../status.js';
import { loadVitals } from '../vitals-view.js';
import { fillWelcome } from '../welcome.js';

const VIEWS = { overview: 'overview', vitals: 'vitals', metric: 'results' };
const PAUSE_MS = 2000;
/** A page that is left open keeps the server busy for at most a tenth of the time. */
const PAUSE_PER_WORK = 9;
/** After this long with no answer, or twice what the view usually takes, the page says so. */
const PATIENCE_MS = 3000;

let running = new AbortController();
let timer: ReturnType<typeof setTimeout> | undefined;
/** The last list of metrics, and how far the server's clock is ahead of this device's. */
let known: { readonly metricList: MetricList; readonly leadMs: number } | undefined;
/** The last two loads of this address. The shorter one counts as usual, since the other may have met a pause. */
let loadsMs = [0, 0];

async function update(): Promise<void> {
  running.abort();
  running = new AbortController();
  clearTimeout(timer);
  const { signal } = running;
  let goesOn = true;
  try {
    const draw = await watched(load(signal));
    await handsOff();
    if (signal.aborted) return;
    goesOn = draw();
  } catch (error) {
    if (signal.aborted) return;
    // The other requests of a failed load are of no use.
    running.abort();
    goesOn = !(error instanceof NeedsToken);
    markFailed((error as Error).message);
    if (!goesOn) askForToken();
    loadsMs = [0, 0];
  }
  if (goesOn && !document.hidden) timer = setTimeout(update, Math.max(PAUSE_MS, PAUSE_PER_WORK * Math.min(...loadsMs)));
}

/** Times `loading`, and says so while the server is silent. */
async function watched<Result>(loading: Promise<Result>): Promise<Result> {
  const start = performance.now();
  const watch = setInterval(() => {
    if (performance.now() - Math.max(start, lastAnswerAt()) > Math.max(PATIENCE_MS, 2 * Math.min(...loadsMs)))
      markFailed('The server has not answered yet: it is busy or paused. This page keeps waiting.');
  }, PATIENCE_MS / 6);
  const result = await loading.finally(() => clearInterval(watch));
  loadsMs = [loadsMs[1], performance.now() - start];
  return result;
}

/** Fetches all that the address needs. The function that it gives draws that, and says whether it can still change. */
async function load(signal: AbortSignal): Promise<() => boolean> {
  const { metricList, now } = await fetchMetricList(signal);
  const { metrics, notices = [] } = metricList;
  const { state, mistake } = currentState(metricList, now);
  known = { metricList, leadMs: now - Date.now() };
  // The controls come first, so that a question which fails can be changed.
  await handsOff();
  signal.throwIfAborted();
  fill('notices', ...notices.map((notice) => element('li', notice)));
  showOnly(metrics.length > 0 ? 'board' : 'welcome');
  showFrame(metricList, state, false);
  if (metrics.length > 0 && mistake) throw new Error(mistake);
  const view = metrics.length > 0 ? await loadView(metricList, state, signal) : undefined;
  const isLive = metrics.length === 0 || state.to >= now || /[?&](from|to)=now/.test(location.search);
  return () => {
    markFresh(isLive);
    for (const [name, id] of Object.entries(VIEWS)) byId(id).hidden = name !== state.view || !view;
    byId('quiet').hidden = view !== undefined;
    fill('caveats', ...(view?.caveats ?? []).map((caveat) => element('li', caveat)));
    view?.draw();
    return isLive;
  };
}

/** Undefined if there are no values. */
function loadView({ metrics }: MetricList, state: State, signal: AbortSignal): Promise<View | undefined> {
  if (state.view === 'overview') return loadOverview(state, metrics, signal);
  if (state.view === 'vitals') return loadVitals(state, signal);
  return loadMetric(
    state,
    metrics.find(({ name }) => name === state.name),
    signal,
  );
}

/** The title, the links to the views, and the controls. */
function showFrame(metricList: MetricList, state: State, isReset: boolean): void {
  const linkTo = (own: State['view'], title: string): HTMLElement => {
    const made = link(addressOfView([['view', own === 'overview' ? undefined : own]]), title);
    if (own === state.view) made.setAttribute('aria-current', 'page');
    return made;
  };
  document.title = state.name ? `${state.name} · ogive` : 'ogive';
  fill('views', linkTo('overview', 'Overview'), ...(hasVitals(metricList) ? [linkTo('vitals', 'Web vitals')] : []));
  showControls(metricList, state, isReset);
}

function stateNow(): State | undefined {
  return known && currentState(known.metricList, Date.now() + known.leadMs).state;
}

/** The controls follow the address at once, so that no answer has to change them later. */
function onNavigation(): void {
  const state = stateNow();
  if (getSelection()?.isCollapsed === false) getSelection()?.removeAllRanges();
  if (known && state) showFrame(known.metricList, state, true);
  fill('mistake');
  markLoading();
  loadsMs = [0, 0];
  void update();
}

function showOnly(id: string): void {
  for (const each of ['login', 'welcome', 'board']) byId(each).hidden = each !== id;
}

function askForToken(): void {
  const input = byId('token') as HTMLInputElement;
  showOnly('login');
  input.focus();
  input.select();
}

fillWelcome();
watchHands();
followLinks();
watchControls(stateNow);
byId('login').onsubmit = (event) => {
  event.preventDefault();
  keepToken((byId('token') as HTMLInputElement).value.trim());
  void update();
};
addEventListener('popstate', onNavigation);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', update);
document.addEventListener('visibilitychange', () => document.hidden || update());
void update();
