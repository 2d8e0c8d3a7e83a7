import { cancelRedraw, redraw } from './holding.js';
import { dropsFocus, patchChildren } from './patch.js';

export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/**
 * `tag` may have a class, as in `td.worse`. Children that are strings become text nodes, so no name or tag is ever
 * read as markup. An element has no listeners of its own, since a redraw may keep its predecessor in its place.
 */
export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const [name, className] = tag.split('.');
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Names an element among its siblings, so that a redraw knows it wherever it has moved. */
export function keyed<Made extends HTMLElement>(key: string, made: Made): Made {
  made.dataset.key = key;
  return made;
}

/** A link within the page. */
export function link(address: string, ...children: (Node | string)[]): HTMLElement {
  return Object.assign(element('a', ...children), { href: address });
}

/** The one way in which a region's contents change. */
export function fill(id: string, ...children: (Node | string)[]): void {
  const region = byId(id);
  const draft = element('div', ...children);
  if (draft.innerHTML === region.innerHTML) cancelRedraw(region);
  else
    redraw(
      region,
      () => patchChildren(region, draft),
      () => dropsFocus(region, draft),
    );
}
