// The page of `ogive serve`.
import type { MetricList } from '@ogive/server/answers';
import { fetchMetricList, keepToken, NeedsToken } from '../api.js';
import { showControls } from '../controls.js';
import { byId, element, fill, link } from '../dom.js';
import { showMetric } from '../metric-view.js';
import { showOverview } from '../overview.js';
import { addressOfView, currentState, hasVitals, type State } from '../state.js';
import { showVitals } from '../vitals-view.js';
import { fillWelcome } from '../welcome.js';

const VIEWS = { overview: 'overview', vitals: 'vitals', metric: 'results' };
const PAUSE_MS = 2000;
/** A page that is left open keeps the server busy for at most a tenth of the time. */
const PAUSE_PER_WORK = 9;

let running = new AbortController();
let timer: ReturnType<typeof setTimeout> | undefined;

async function update(): Promise<void> {
  running.abort();
  running = new AbortController();
  clearTimeout(timer);
  const [{ signal }, start] = [running, performance.now()];
  let goesOn = true;
  try {
    goesOn = await show(signal);
    tell(goesOn ? `Live, updated ${new Date().toLocaleTimeString()}` : 'A fixed range', '');
  } catch (error) {
    if (signal.aborted) return;
    goesOn = !(error instanceof NeedsToken);
    if (!goesOn) showOnly('login');
    tell('', (error as Error).message);
  }
  const pause = Math.max(PAUSE_MS, PAUSE_PER_WORK * (performance.now() - start));
  if (goesOn && !document.hidden) timer = setTimeout(update, pause);
}

/** Draws the page. Returns whether its data can still change, and so needs refreshing. */
async function show(signal: AbortSignal): Promise<boolean> {
  const { metricList, now } = await fetchMetricList(signal);
  showList('notices', metricList.notices ?? []);
  showOnly(metricList.metrics.length > 0 ? 'board' : 'welcome');
  if (metricList.metrics.length === 0) return true;
  const { state, mistake } = currentState(metricList, now);
  document.title = state.name ? `${state.name} · ogive` : 'ogive';
  showLinks(metricList, state);
  showControls(metricList, state);
  let caveats: string[] | undefined;
  try {
    if (mistake) throw mistake;
    caveats = await showView(metricList, state, signal);
    byId('quiet').hidden = caveats !== undefined;
  } finally {
    // Hide the old view after a failure, or it would look like the answer to the current controls.
    if (!signal.aborted) {
      for (const [view, id] of Object.entries(VIEWS)) byId(id).hidden = view !== state.view || !caveats;
      showList('caveats', caveats ?? []);
    }
  }
  return state.to >= now || /[?&](from|to)=now/.test(location.search);
}

/** Draws the chosen view. Returns the caveats to show, or undefined if there are no values. */
function showView({ metrics }: MetricList, state: State, signal: AbortSignal): Promise<string[] | undefined> {
  if (state.view === 'overview') return showOverview(state, metrics, signal);
  if (state.view === 'vitals') return showVitals(state, signal);
  return showMetric(
    state,
    metrics.find(({ name }) => name === state.name),
    signal,
  );
}

function showLinks(metricList: MetricList, { view }: State): void {
  const linkTo = (own: State['view'], title: string): HTMLElement => {
    const made = link(addressOfView([['view', own === 'overview' ? undefined : own]]), title);
    if (own === view) made.setAttribute('aria-current', 'page');
    return made;
  };
  fill('views', linkTo('overview', 'Overview'), ...(hasVitals(metricList) ? [linkTo('vitals', 'Web vitals')] : []));
}

function showList(id: string, items: readonly string[]): void {
  byId(id).hidden = items.length === 0;
  fill(id, ...items.map((item) => element('li', item)));
}

function showOnly(id: string): void {
  for (const each of ['login', 'welcome', 'board']) byId(each).hidden = each !== id;
}

function tell(status: string, problem: string): void {
  byId('status').textContent = status;
  Object.assign(byId('problem'), { textContent: problem, hidden: !problem });
}

fillWelcome();
byId('controls').onsubmit = (event) => event.preventDefault();
byId('login').onsubmit = (event) => {
  event.preventDefault();
  keepToken((byId('token') as HTMLInputElement).value.trim());
  void update();
};
addEventListener('popstate', update);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', update);
document.addEventListener('visibilitychange', () => document.hidden || update());
void update();
