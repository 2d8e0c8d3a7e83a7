import type { Catalog } from '../server/metrics-route.js';
import { byId, element, percentile } from './dom.js';
import { change, QUANTILES, RANGES, type State, TAG } from './state.js';

type Choice = readonly [value: string | undefined, title: string];

let shown = '';

/** They are built again only when they differ, so that an update does not close a list that is open. */
export function showControls({ metrics }: Catalog, state: State): void {
  const { name, range, filter, groupBy, q } = state;
  const tags = new Map(Object.entries(metrics.find((metric) => metric.name === name)?.tags ?? {}));
  for (const tag of filter.keys()) if (!tags.has(tag)) tags.set(tag, []);
  const names = metrics.map((metric) => metric.name);
  const wanted = JSON.stringify([location.search, name, names, [...tags]]);
  if (wanted === shown) return;
  shown = wanted;

  const plain = (values: Iterable<string>): Choice[] => Array.from(values, (value) => [value, value || '(empty)']);
  const ranges = Array.from(RANGES, ([key, [title]]): Choice => [key, title]);
  const span = [state.from, state.to].map((time) =>
    new Date(time).toLocaleString([], { dateStyle: 'short', timeStyle: 'short' }),
  );
  const focused = document.activeElement?.getAttribute('name');
  const form = byId('controls') as HTMLFormElement;
  form.replaceChildren(
    list('Metric', 'name', plain(names), name, ['groupBy', ...Array.from(filter.keys(), (tag) => TAG + tag)]),
    list('Range', 'range', range ? ranges : [[undefined, span.join(' – ')], ...ranges], range, ['from', 'to']),
    list('Group by', 'groupBy', [[undefined, 'Nothing'], ...plain(tags.keys())], groupBy),
    ...(groupBy === undefined
      ? []
      : [
          list(
            'Compare',
            'q',
            QUANTILES.map((each) => [String(each), percentile(each)]),
            String(q),
          ),
        ]),
    ...Array.from(tags, ([tag, values]) =>
      list(tag, TAG + tag, [[undefined, 'Any'], ...plain(values)], filter.get(tag)),
    ),
  );
  for (const select of form.querySelectorAll('select')) if (select.name === focused) select.focus();

  /** A list for the parameter `key`. A choice also removes the `dependents`, and fixes the metric in the URL. */
  function list(
    title: string,
    key: string,
    given: Choice[],
    chosen: string | undefined,
    dependents: string[] = [],
  ): HTMLElement {
    const choices = given.some(([value]) => value === chosen) ? given : [...plain([chosen as string]), ...given];
    const select = element(
      'select',
      ...choices.map(([value, text]) => new Option(text, value ?? '', false, value === chosen)),
    );
    select.name = key;
    select.onchange = () =>
      change([
        ['name', name],
        [key, choices[select.selectedIndex][0]],
        ...dependents.map((each) => [each, undefined] as const),
      ]);
    return element('label', element('span', title), select);
  }
}
