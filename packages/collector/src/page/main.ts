// The page of `ogive serve`.
import { fetchCatalog, fetchResults, keepToken, NeedsToken } from './api.js';
import { showResults } from './board.js';
import { showControls } from './controls.js';
import { byId } from './dom.js';
import { currentState } from './state.js';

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

/** Gives whether what it shows can change. */
async function show(signal: AbortSignal): Promise<boolean> {
  const { catalog, now } = await fetchCatalog(signal);
  showOnly(catalog.metrics.length > 0 ? 'board' : 'welcome');
  if (catalog.metrics.length === 0) return true;
  const state = currentState(catalog, now);
  document.title = `${state.name} · ogive`;
  showControls(catalog, state);
  const results = await fetchResults(state, signal).catch((error: unknown) => {
    // What is there would pass as the answer to these controls.
    if (!signal.aborted) byId('results').hidden = true;
    throw error;
  });
  showResults(state, results);
  return state.to >= now;
}

function showOnly(id: string): void {
  for (const each of ['login', 'welcome', 'board']) byId(each).hidden = each !== id;
}

function tell(status: string, problem: string): void {
  byId('status').textContent = status;
  Object.assign(byId('problem'), { textContent: problem, hidden: !problem });
}

const address = (path: string): string => new URL(path, location.href).href;
byId('page-lines').textContent = `<script src="${address('beacon.js')}"></script>
<script>ogive.record('search_ms', 41, { cached: false });</script>`;
byId('service-lines').textContent = `import { Publisher, Registry } from 'ogive/telemetry';

const registry = new Registry();
const publisher = new Publisher(registry, { url: '${address('collect')}' });
registry.sketch('request_ms', { route: '/cart' }).insert(12);
await publisher.flush(); // it also sends every 10 seconds`;

byId('login').onsubmit = (event) => {
  event.preventDefault();
  keepToken((byId('token') as HTMLInputElement).value.trim());
  void update();
};
addEventListener('popstate', update);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', update);
document.addEventListener('visibilitychange', () => document.hidden || update());
void update();
