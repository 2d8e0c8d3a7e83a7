import type { MetricList } from '@ogive/server/answers';
import { CORE_VITALS } from './browser-metrics.js';
import { byId, element, fill, keyed } from './dom.js';
import { percentile } from './figures.js';
import { cancelRedraw } from './holding.js';
import { patchChildren } from './patch.js';
import {
  addressOfView,
  addressWith,
  BASELINE_TAG,
  type Changes,
  filtering,
  QUANTILES,
  RANGES,
  type State,
  TAG,
} from './state.js';
import { timeOf, typedTime } from './typed.js';

/** `address` is where choosing it leads. */
type MenuChoice = readonly [value: string | undefined, title: string, address: () => string];

/** The choices of each list, by its name. */
const lists = new Map<string, readonly MenuChoice[]>();

/** Where the option that `select` shows leads. */
export function addressChosenIn(select: HTMLSelectElement): string | undefined {
  const key = select.selectedOptions[0]?.dataset.key;
  return lists
    .get(select.name)
    ?.find(([value]) => keyOf(value) === key)?.[2]();
}

const keyOf = (value: string | undefined): string => JSON.stringify(value ?? null);

/**
 * A redraw sets only the controls' defaults, so what the user has typed or is choosing stays. After a navigation,
 * `isReset` makes every control show the new address.
 */
export function showControls({ metrics }: MetricList, state: State, isReset: boolean): void {
  const tags = tagsOf(metrics, state);
  const names = [...new Set([...metrics.map(({ name }) => name), ...(state.view === 'metric' ? [state.name] : [])])];
  const ofView = (name: string | undefined, title: string): MenuChoice => [
    name,
    title,
    () => addressOfView([['name', name]]),
  ];
  const controls = [
    list(
      'Metric',
      'name',
      [ofView(undefined, state.view === 'vitals' ? 'Web vitals' : 'All'), ...names.map((name) => ofView(name, name))],
      state.name || undefined,
    ),
    ...rangeControls(state),
    ...(state.view === 'vitals' ? [] : comparisonControls(state, tags)),
    ...(state.view === 'metric' ? [thresholdControl(state.unit)] : []),
    ...(state.view === 'overview' ? [] : tagControls(state, tags)),
  ];
  if (isReset) {
    const form = byId('controls') as HTMLFormElement;
    cancelRedraw(form);
    patchChildren(form, element('div', ...controls), true);
    form.reset();
  } else {
    fill('controls', ...controls);
  }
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
function setting(key: string, value: string | undefined, title: string, changes: Changes = []): MenuChoice {
  return [value, title, () => addressWith([...changes, [key, value]])];
}

/** The range as the address has it. */
export function rangeInAddress({ range }: State): { from: string; to: string } {
  const parameters = new URLSearchParams(location.search);
  return {
    from: parameters.get('from') ?? `now-${range}`,
    to: (parameters.has('from') && parameters.get('to')) || 'now',
  };
}

function rangeControls(state: State): HTMLElement[] {
  const { range, now } = state;
  const cleared: Changes = [
    ['from', undefined],
    ['to', undefined],
  ];
  const ranges = Array.from(RANGES, ([key, title]) => setting('range', key, title, cleared));
  const { from, to } = rangeInAddress(state);
  const shown = (text: string): string => (/^\d{9,14}$/.test(text) ? typedTime(timeOf(text, now)) : text);
  return [
    list('Range', 'range', range ? ranges : [[undefined, 'As typed', () => location.search], ...ranges], range),
    field('From', 'from', shown(from)),
    field('To', 'to', shown(to)),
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
        (value): MenuChoice => [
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
  return field(unit ? `Threshold, in ${unit}` : 'Threshold', 'threshold', text);
}

function tagControls(state: State, tags: ReadonlyMap<string, readonly string[]>): HTMLElement[] {
  const { filter, groupBy, view } = state;
  const titleOf = (value: string): string => value || '(empty)';
  const groupings = new Set([...tags.keys(), ...(groupBy === undefined ? [] : [groupBy])]);
  if (view === 'vitals') groupings.delete('page');
  const filters = Array.from(tags, ([tag, values]) => {
    const choices = [undefined, ...values].map(
      (value): MenuChoice => [
        value,
        value === undefined ? 'Any' : titleOf(value),
        () => addressWith(filtering(state, tag, value)),
      ],
    );
    return list(tag, TAG + tag, choices, filter.get(tag));
  });
  const ungrouped = setting('groupBy', undefined, view === 'vitals' ? 'page' : 'Nothing');
  const grouped = Array.from(groupings, (tag) => setting('groupBy', tag, titleOf(tag)));
  return [list('Group by', 'groupBy', [ungrouped, ...grouped], groupBy), ...filters];
}

function list(title: string, name: string, choices: readonly MenuChoice[], chosen: string | undefined): HTMLElement {
  lists.set(name, choices);
  const options = choices.map(([value, text]) =>
    keyed(keyOf(value), new Option(text, value ?? '', value === chosen, value === chosen)),
  );
  return keyed(name, element('label', element('span', title), Object.assign(element('select', ...options), { name })));
}

function field(title: string, name: string, defaultValue: string): HTMLElement {
  const input = Object.assign(element('input'), {
    name,
    defaultValue,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
  });
  return keyed(name, element('label', element('span', title), input));
}
