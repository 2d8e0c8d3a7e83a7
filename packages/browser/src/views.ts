// The views of a single-page app, and which of them was showing when.
import type { WebVital } from './page-sender.js';

/** A segment of a path that is a number, a UUID or a hash. Each would make a series of its own. */
const ID = /\/(\d+|(?=[^/]*\d)[\da-f-]{8,})(?=\/|$)/gi;
const ERROR_PAGE = /^\/[45]\d\d\/?$/;
const MAX_LENGTH = 200;
/** Of more views than this, the oldest but the first are forgotten. */
const MAX_VIEWS = 1000;

/** The tag `page` of a URL's `path`: as a visitor would type it, and with no ids. */
export function pageOf(path: string): string {
  let typed = path;
  try {
    typed = decodeURI(path);
  } catch {
    // An escape is malformed, so the path stays as it is.
  }
  return [...(ERROR_PAGE.test(typed) ? typed : typed.replace(ID, '/:id'))].slice(0, MAX_LENGTH).join('');
}

/** Gives the function that gives the page at a time by `performance.now()`, or else now. */
export function watchViews(): (time?: number) => string {
  // The app may have moved on before this script came.
  const loaded = new URL(performance.getEntriesByType('navigation')[0]?.name ?? '', location.href).pathname;
  const views = [{ since: 0, path: loaded, page: pageOf(loaded) }];
  const note = (): void => {
    const path = location.pathname;
    if (path !== views[0].path) views.unshift({ since: performance.now(), path, page: pageOf(path) });
    if (views.length > MAX_VIEWS) views.splice(-2, 1);
  };
  // Neither of these has an event in every browser.
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method];
    history[method] = (...given) => {
      original.apply(history, given);
      note();
    };
  }
  addEventListener('popstate', note);
  note();
  return (time = Number.POSITIVE_INFINITY) => {
    // A router may hold the original methods, and its own `popstate` listener may come first.
    note();
    return (views.find(({ since }) => since <= time) ?? views[0]).page;
  };
}

/**
 * When a timing or a web vital happened, or nothing for now. Paints and most vitals are of the page's load, at time 0,
 * unless the page came back in another way. INP and CLS are of the slow interaction, and of the largest shift.
 */
export function timeOf(cause: PerformanceEntry | WebVital): number | undefined {
  if ('entryType' in cause) return cause.entryType === 'paint' ? 0 : cause.startTime;
  const { entries = [] } = cause as { entries?: { startTime: number; value?: number }[] };
  const [largest] = /INP|CLS/.test(cause.name) ? [...entries].sort((a, b) => (b.value ?? 0) - (a.value ?? 0)) : [];
  return largest?.startTime ?? (/cache|soft/.test(`${cause.navigationType}`) ? undefined : 0);
}
