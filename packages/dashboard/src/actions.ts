// What the user's actions do. Each leads to one address, and so to one entry in the history.
import { addressChosenIn, rangeInAddress } from './controls.js';
import { byId, fill } from './dom.js';
import { amountIn, mistakeInThreshold } from './figures.js';
import { addressWith, type Changes, go, type State } from './state.js';
import { mistakeInRange, timeForAddress } from './typed.js';

const RANGE_FIELDS = ['from', 'to'] as const;

const isRangeField = (target: unknown): boolean =>
  target instanceof HTMLInputElement && RANGE_FIELDS.some((name) => name === target.name);

export function followLinks(): void {
  addEventListener('click', (event) => {
    const target = event.target as Element;
    // A click that ends a selection in a row is not meant for the row's link.
    const row = getSelection()?.isCollapsed ? target.closest('tr.linked') : null;
    const address = (target.closest('a') ?? row?.querySelector('a'))?.getAttribute('href');
    if (!address?.startsWith('?') || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    // A column's title and a view's name outlast the navigation. Other links may not.
    if (!target.closest('th, nav')) byId('board').focus({ preventScroll: true });
    go(address);
  });
}

/** `stateNow` gives the state of the address, once the server has answered. */
export function watchControls(stateNow: () => State | undefined): void {
  const form = byId('controls') as HTMLFormElement;
  /** The list that the keyboard is stepping through. Its steps are one action. */
  let stepping: { readonly select: unknown; hasChanged: boolean } | undefined;
  const submit = (): void => {
    const state = stateNow();
    const typed = state && typedChanges(form, state);
    if (typeof typed === 'string') fill('mistake', typed);
    else if (typed && [...typed].length > 0) go(addressWith(typed));
    else fill('mistake');
  };
  form.onsubmit = (event) => event.preventDefault();
  form.onkeydown = ({ key, target, isComposing }) => {
    if (key === 'Enter' && !isComposing && target instanceof HTMLInputElement) submit();
    if (key === 'Enter' || key === ' ') stepping = undefined;
    else if (stepping?.select !== target) stepping = { select: target, hasChanged: false };
  };
  form.onpointerdown = () => {
    stepping = undefined;
  };
  form.onchange = ({ target }) => {
    if (!(target instanceof HTMLSelectElement)) return;
    const address = addressChosenIn(target);
    if (address !== undefined) go(address, stepping?.select === target && stepping.hasChanged);
    if (stepping) stepping.hasChanged = true;
  };
  form.addEventListener('focusout', ({ target, relatedTarget }) => {
    stepping = undefined;
    // From and To are one action, and a look at another window does not end it.
    const goesOn = (isRangeField(target) && isRangeField(relatedTarget)) || !document.hasFocus();
    if (target instanceof HTMLInputElement && !goesOn) submit();
  });
}

/** What the text fields change in the address, or else what is wrong with them. */
function typedChanges(form: HTMLFormElement, state: State): Changes | string {
  const edited = (name: string): string | undefined => {
    const input = form.elements.namedItem(name) as HTMLInputElement | null;
    return input && input.value !== input.defaultValue ? input.value.trim() : undefined;
  };
  const { now, unit } = state;
  const changes: [string, string | undefined][] = [];
  if (RANGE_FIELDS.some((name) => edited(name) !== undefined)) {
    const [from, to] = RANGE_FIELDS.map((name) => edited(name) ?? rangeInAddress(state)[name]);
    const mistake = mistakeInRange(from, to || 'now', now);
    if (mistake) return mistake;
    changes.push(['from', timeForAddress(from, now)], ['to', timeForAddress(to || 'now', now)], ['range', undefined]);
  }
  const threshold = edited('threshold');
  if (threshold === undefined) return changes;
  return (
    mistakeInThreshold(threshold, unit) ?? [
      ...changes,
      ['threshold', threshold === '' ? undefined : String(amountIn(threshold, unit))],
    ]
  );
}
