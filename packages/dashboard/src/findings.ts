// A comparison and an answer's caveats, in words.
import type { GroupChange } from '@ogive/server/answers';
import { type Compared, lengthOfData, MIN_CHANGE, type QueryAnswer } from './api.js';
import { element, keyed, link } from './dom.js';
import { lengthInWords, type NumberFormatter, percentChange, percentile } from './figures.js';
import type { State } from './state.js';
import { typedTime } from './typed.js';

/** A group's change, under the name that the page gives the group. */
export interface Labelled {
  readonly label: string;
  readonly found: GroupChange;
}

const MOST_NAMED = 5;
const LACKS = {
  values: 'Too few values to tell a change from noise',
  time: 'Too short a span to tell a change from noise',
};

export function baselineInWords({ baseline }: State): string {
  if (typeof baseline === 'object') return `${baseline[0]} ${baseline[1]}`;
  return baseline === 'week' ? 'the same time last week' : 'the range before';
}

export function halvesInWords(comparison: Compared): string {
  const [later, earlier] = [comparison, comparison.baseline].map((side) => lengthInWords(lengthOfData(side)));
  return `in the last ${later} of values, against the ${earlier} before`;
}

/** Where noise could not be measured, the server still says what holds for independent values. That is no finding. */
export function isFinding(found: GroupChange | undefined): boolean {
  return found?.significant === true && found.lacks === undefined;
}

/** For ordering findings. A rise from 0 is the worst. */
export function severityOf(found: GroupChange): number {
  return (found.judged ?? found).change ?? Number.MAX_VALUE;
}

/** The change at the percentile that was asked for, and beside it that of a lower one if only that is beyond noise. */
export function changeCell(found: GroupChange | undefined): HTMLElement {
  if (!found) return element('span.noise', '–');
  if (found.baseline === null || found.current === null)
    return element('span.noise', found.baseline === null ? 'new' : 'gone');
  if (!isFinding(found) || found.judgedAt === undefined) return changeMark(found);
  return element('span.noise', `${changeInWords(found)}; ${percentile(found.judgedAt)} `, changeMark(found));
}

function changeInWords({ change }: Pick<GroupChange, 'change'>): string {
  return change === null ? 'from 0' : percentChange(change);
}

/** A change that is beyond noise has a colour and an arrow. */
function changeMark(found: GroupChange): HTMLElement {
  const shown = isFinding(found) ? (found.judged ?? found) : found;
  const isWorse = Number(shown.current) > Number(shown.baseline);
  const mark = isFinding(found)
    ? element(isWorse ? 'span.worse' : 'span.better', `${isWorse ? '▲' : '▼'} ${changeInWords(shown)}`)
    : element('span.noise', changeInWords(shown));
  const [low, high] = (found.interval ?? []).map((end) => (end === null ? 'unknown' : percentChange(end)));
  const verdict = isFinding(found) ? 'Beyond noise' : 'Small, or could be noise';
  mark.title = found.lacks ? LACKS[found.lacks] : `${verdict}: between ${low} and ${high}`;
  return mark;
}

/** `more` follows the figures. */
export function findingItem(
  { label, found }: Labelled,
  address: string | undefined,
  q: number,
  format: NumberFormatter,
  more = '',
): HTMLElement {
  const { baseline, current } = found.judged ?? found;
  const figures = `${percentile(found.judgedAt ?? q)} from ${format(baseline)} to ${format(current)}${more}`;
  return keyed(
    label,
    element('li', changeMark(found), ' ', address ? link(address, label) : label, ' ', element('span.noise', figures)),
  );
}

/** What a list of `shown` findings leaves to say of all `groups`. "No change" is said only of those that could tell. */
export function remarksOn(groups: readonly Labelled[], shown: number): HTMLElement[] {
  const compared = groups.filter(({ found }) => found.baselineCount > 0 && found.currentCount > 0);
  const [findings, judged] = [isFinding, ({ lacks }: GroupChange) => !lacks].map(
    (holds) => compared.filter(({ found }) => holds(found)).length,
  );
  const scope = judged < compared.length ? `, in the ${judged} of ${compared.length} that can be judged` : '';
  const lacking = Object.entries(LACKS).map(([lack, words]) => {
    const own = compared.filter(({ found }) => found.lacks === lack);
    const names = own.map(({ label, found }) => (found.significant ? `${label} (${changeInWords(found)})` : label));
    return own.length > 0 && `${words}: ${inShort(names)}. Choose a longer range, or wait for more.`;
  });
  const remarks = [
    findings > shown && `${findings - shown} more are beyond noise.`,
    findings === 0 && judged > 0 && `No change of ${100 * MIN_CHANGE}% or more is beyond noise${scope}.`,
    ...lacking,
  ];
  return remarks.flatMap((remark) => (remark ? element('li.noise', remark) : []));
}

export function inShort(names: readonly string[]): string {
  return (
    names.slice(0, MOST_NAMED).join('; ') + (names.length > MOST_NAMED ? `; and ${names.length - MOST_NAMED} more` : '')
  );
}

/** Warnings about these answers, such as that one is partial or its range was widened. */
export function caveatsOf(
  state: State,
  answers: readonly (Pick<QueryAnswer, 'from' | 'to' | 'partial'> | undefined)[],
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
