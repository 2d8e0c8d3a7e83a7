// Whether the figures on the page answer its address, and how old they are.
import { byId, fill } from './dom.js';

let shown: { readonly address: string; readonly time: string } | undefined;

/** The figures are those of the address, as of now. */
export function markFresh(isLive: boolean): void {
  shown = { address: location.search, time: new Date().toLocaleTimeString() };
  tell(isLive ? `Live, updated ${shown.time}` : 'A fixed range', '', false);
  byId('figures').hidden = false;
}

/** The address has changed, and its figures are on their way. */
export function markLoading(): void {
  tell('Loading…', '', true);
}

/** Figures of this address stay, marked as old. Those of another go, or they would pass as the answer to this one. */
export function markFailed(problem: string): void {
  const time = shown?.address === location.search ? shown.time : undefined;
  tell(
    time ? `Not live, last updated ${time}` : 'Not live',
    time && problem ? `${problem} The figures are old: they are from ${time}.` : problem,
    true,
  );
  byId('figures').hidden = !time;
}

function tell(status: string, problem: string, isOld: boolean): void {
  fill('status', status);
  fill('problem', ...(problem ? [problem] : []));
  byId('figures').classList.toggle('old', isOld);
}
