import type { MetricList } from '@ogive/server/answers';
import { CORE_VITALS } from './browser-metrics.js';
import { byId, element } from './dom.js';
import { percentile, unitOf } from './figures.js';
import {
  addressOfView,
  addressWith,
  BASELINE_TAG,
  type Changes,
  go,
  QUANTILES,
  RANGES,
  type State,
  TAG,
  typedTime,
} from './state.js';

/** `address` is where choosing it leads. */
type Choice = readonly [value: string | undefined, title: string, address: () => string];

let shown = '';

/** Rebuilds the controls only if they have changed and the user is not typing, so that a refresh loses no input. */
export function showControls({ metrics }: MetricList, state: State): void {
  const tags = tagsOf(metrics, state);
  const wanted = JSON.stringify([location.search, metrics.map(({ name }) => name), [...tags]]);
  const form = byId('controls') as HTMLFormElement;
  const focused = form.contains(document.activeElement) ? (document.activeElement as HTMLInputElement) : undefined;
  if (wanted === shown || (focused && shown.startsWith(`[${JSON.stringify(location.search)},`))) return;
  shown = wanted;
  const metric = metrics.find(({ name }) => name === state.name) ?? { name: state.name };
  const names = [...new Set([...metrics.map(({ name }) => name), ...(state.view === 'metric' ? [state.name] : [])])];
  const ofView = (name: string | undefined, title: string): Choice => [
    name,
    title,
    () => addressOfView([['name', name]]),
  ];
  form.replaceChildren(
    list(
      'Metric',
      'name',
      [ofView(undefined, state.view === 'vitals' ? 'Web vitals' : 'All'), ...names.map((name) => ofView(name, name))],
      state.name || undefined,
    ),
    ...rangeControls(state),
    ...(state.view === 'vitals' ? [] : comparisonControls(state, tags)),
    ...(state.view === 'metric' ? [thresholdControl(unitOf(metric))] : []),
    ...(state.view === 'overview' ? [] : tagControls(state, tags)),
  );
  for (const control of form.querySelectorAll<HTMLInputElement>('[name]'))
    if (control.name === focused?.name) control.focus();
}

function tagsOf(metrics: MetricList['metrics'], { view, name, filter }: State): Map<string, string[]> {
  const own = metrics.filter((metric) =>
    view === 'vitals' ? Object.hasOwn(CORE_VITALS, metric.name) : metric.name === name,
  );
  const all = [
    ...own.flatMap(({ tags }) => Object.entries(tags)),
    ...Array.from(filter, ([tag, value]) => [tag, [value]] as const),
  ];
  const tags = new Map<string, string[]>();
  for (const [tag, values] of all) tags.set(tag, [...new Set([...(tags.get(tag) ?? []), ...values])]);
  return tags;
}

/** A choice that sets `key`, after some other `changes`. */
function setting(key: string, value: string | undefined, title: string, changes: Changes = []): Choice {
  return [value, title, () => addressWith([...changes, [key, value]])];
}

function rangeControls({ range, from, to }: State): HTMLElement[] {
  const parameters = new URLSearchParams(location.search);
  const cleared: Changes = [
    ['from', undefined],
    ['to', undefined],
  ];
  const ranges = Array.from(RANGES, ([key, title]) => setting('range', key, title, cleared));
  const texts = {
    from: parameters.get('from') ?? `now-${range}`,
    to: (parameters.has('from') && parameters.get('to')) || 'now',
  };
  const typed = (key: 'from' | 'to', title: string, time: number): HTMLElement =>
    field(title, key, /^\d{10,15}$/.test(texts[key]) && !range ? typedTime(time) : texts[key], (text) =>
      addressWith(Object.entries({ ...texts, [key]: text, range: undefined })),
    );
  return [
    list('Range', 'range', range ? ranges : [[undefined, 'As typed', () => location.search], ...ranges], range),
    typed('from', 'From', from),
    typed('to', 'To', to),
  ];
}

function comparisonControls(
  { baseline, filter, q, view }: State,
  tags: ReadonlyMap<string, readonly string[]>,
): HTMLElement[] {
  const cleared: Changes = [
    ['baseline', undefined],
    ...Array.from(filter.keys(), (tag) => [BASELINE_TAG + tag, undefined] as const),
  ];
  const others = [...filter].flatMap(([tag, own]) =>
    (tags.get(tag) ?? [])
      .filter((value) => value !== own)
      .map(
        (value): Choice => [
          JSON.stringify([tag, value]),
          `${tag} ${value}`,
          () => addressWith([...cleared, [BASELINE_TAG + tag, value]]),
        ],
      ),
  );
  const choices = [
    setting('baseline', 'previous', 'The range before', cleared),
    setting('baseline', 'week', 'Last week', cleared),
    setting('baseline', 'none', 'Nothing', cleared),
    ...others,
  ];
  const against = list(
    'Compare with',
    'baseline',
    choices,
    typeof baseline === 'object' ? JSON.stringify(baseline) : baseline,
  );
  if (view === 'metric' && filter.size === 0 && tags.size > 0) {
    against.lastElementChild?.append(
      Object.assign(new Option('Another tag value: filter by one first'), { disabled: true }),
    );
  }
  return [
    against,
    list(
      'Compare at',
      'q',
      QUANTILES.map((each) => setting('q', String(each), percentile(each))),
      String(q),
    ),
  ];
}

function thresholdControl(unit: string): HTMLElement {
  const text = new URLSearchParams(location.search).get('threshold') ?? '';
  return field(unit ? `Threshold, in ${unit}` : 'Threshold', 'threshold', text, (typed) =>
    addressWith([['threshold', typed || undefined]]),
  );
}

function tagControls({ filter, groupBy, view }: State, tags: ReadonlyMap<string, readonly string[]>): HTMLElement[] {
  const plain = (key: string, values: Iterable<string>): Choice[] =>
    Array.from(values, (value) => setting(key, value, value || '(empty)'));
  const groupings = new Set([...tags.keys(), ...(groupBy === undefined ? [] : [groupBy])]);
  if (view === 'vitals') groupings.delete('page');
  return [
    list(
      'Group by',
      'groupBy',
      [setting('groupBy', undefined, view === 'vitals' ? 'page' : 'Nothing'), ...plain('groupBy', groupings)],
      groupBy,
    ),
    ...Array.from(tags, ([tag, values]) =>
      list(
        tag,
        TAG + tag,
        [setting(TAG + tag, undefined, 'Any', [[BASELINE_TAG + tag, undefined]]), ...plain(TAG + tag, values)],
        filter.get(tag),
      ),
    ),
  ];
}

function list(title: string, name: string, choices: readonly Choice[], chosen: string | undefined): HTMLElement {
  const options = choices.map(([value, text]) => new Option(text, value ?? '', false, value === chosen));
  const select = Object.assign(element('select', ...options) as HTMLSelectElement, { name });
  select.onchange = () => go(choices[select.selectedIndex][2]());
  return element('label', element('span', title), select);
}

function field(title: string, name: string, value: string, addressFor: (text: string) => string): HTMLElement {
  const input = Object.assign(element('input') as HTMLInputElement, {
    name,
    value,
    autocomplete: 'off',
    spellcheck: false,
  });
  input.onchange = () => go(addressFor(input.value.trim()));
  return element('label', element('span', title), input);
}
