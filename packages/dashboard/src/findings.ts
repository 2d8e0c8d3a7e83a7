// A comparison and an answer's caveats, in words.
import type { GroupChange } from '@ogive/server/answers';
import type { Answer } from './api.js';
import { element, link } from './dom.js';
import { type Format, percentChange, percentile } from './figures.js';
import { type State, typedTime } from './state.js';

export function baselineInWords({ baseline }: State): string {
  if (typeof baseline === 'object') return `${baseline[0]} ${baseline[1]}`;
  return baseline === 'week' ? 'the same time last week' : 'the range before';
}

/** A change that is beyond noise has a colour and an arrow. */
export function changeMark(found: GroupChange | undefined): HTMLElement {
  if (!found) return element('span.noise', '–');
  const { baseline, current, change, interval, significant, judgedAt } = found;
  if (baseline === null || current === null) return element('span.noise', baseline === null ? 'new' : 'gone');
  const text = change === null ? 'from 0' : percentChange(change);
  const mark = significant
    ? element(current > baseline ? 'span.worse' : 'span.better', `${current > baseline ? '▲' : '▼'} ${text}`)
    : element('span.noise', text);
  const [low, high] = (interval ?? []).map((end) => (end === null ? 'unknown' : percentChange(end)));
  const where = judgedAt === undefined ? '' : ` at ${percentile(judgedAt)}, the highest that has enough values`;
  mark.title = `${significant ? 'Beyond noise' : 'Could be noise'}${where}: between ${low} and ${high}`;
  return mark;
}

export function finding(
  label: string,
  address: string | undefined,
  found: GroupChange,
  q: number,
  format: Format,
): HTMLElement {
  const figures = `${percentile(q)} from ${format(found.baseline)} to ${format(found.current)}`;
  return element(
    'li',
    changeMark(found),
    ' ',
    address ? link(address, label) : label,
    ' ',
    element('span.noise', figures),
  );
}

/** Warnings about these answers, such as that one is partial or its range was widened. */
export function caveatsOf(
  state: State,
  answers: readonly (Pick<Answer, 'from' | 'to' | 'partial'> | undefined)[],
): string[] {
  const known = answers.filter((answer) => answer !== undefined);
  const [from, to] = [Math.min(...known.map((answer) => answer.from)), Math.max(...known.map((answer) => answer.to))];
  // Any range is widened to the shortest windows. That matters only in a short one.
  const slack = Math.min(state.windowMs, (state.to - state.from) / 15);
  const isWidened = state.from - from > slack || Math.min(to, state.now) - state.to > slack;
  return [
    ...(isWidened
      ? [`The range was widened to whole stored windows: it covers ${typedTime(from)} to ${typedTime(to)}.`]
      : []),
    ...(known.some(({ partial }) => partial) ? [PARTIAL] : []),
  ];
}

export const PARTIAL =
  'This answer is partial: some values were damaged, or are in a kind of sketch that does not merge with the rest.';
