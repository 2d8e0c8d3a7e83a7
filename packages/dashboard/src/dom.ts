import { go } from './state.js';

export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/**
 * `tag` may have a class, as in `td.worse`. Children that are strings become text nodes, so no name or tag is ever
 * read as markup.
 */
export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const [name, className] = tag.split('.');
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** A link within the page. */
export function link(address: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(element('a', ...children), { href: address });
  made.onclick = (event) => {
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(address);
  };
  return made;
}

/** Replaces the children only if they differ, so that an update takes neither the focus nor a selection away. */
export function fill(id: string, ...children: (Node | string)[]): void {
  const holder = byId(id);
  const draft = holder.cloneNode() as HTMLElement;
  draft.append(...children);
  if (!draft.isEqualNode(holder)) holder.replaceChildren(...draft.childNodes);
}
