// Brings live elements in line with a draft, in place. An element that both have stays the same element, and one that
// holds the focus never moves, so focus, an open menu, typed text and scroll positions survive.

/**
 * Children match by their `data-key`, or by their tag, and then by their order. A focused list may have its menu open,
 * and is left as it is unless `isForced`.
 */
export function patchChildren(live: Element, draft: Element, isForced = false): void {
  const existing = byKey(live);
  const wanted = Array.from(byKey(draft), ([key, node]) => patched(existing.get(key), node, isForced));
  const kept = new Set(wanted);
  for (const node of existing.values()) if (!kept.has(node)) node.remove();
  for (const [place, node] of wanted.entries()) {
    // Moving an element would take its focus, so the others move around it.
    if (node.contains(document.activeElement))
      while (live.childNodes[place] !== node) live.append(live.childNodes[place]);
    else if (live.childNodes[place] !== node) live.insertBefore(node, live.childNodes[place] ?? null);
  }
}

/** Whether patching would remove the element that has the focus. */
export function dropsFocus(live: Element, draft: Element): boolean {
  const [key, child] = [...byKey(live)].find(([, node]) => node.contains(document.activeElement)) ?? [];
  if (key === undefined) return false;
  const counterpart = byKey(draft).get(key);
  return !(counterpart instanceof Element) || dropsFocus(child as Element, counterpart);
}

function byKey(parent: Element): Map<string, ChildNode> {
  const [nodes, counts] = [new Map<string, ChildNode>(), new Map<string, number>()];
  for (const node of parent.childNodes) {
    const key = `${node.nodeName} ${node instanceof HTMLElement ? node.dataset.key : ''}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    nodes.set(`${counts.get(key)} ${key}`, node);
  }
  return nodes;
}

function patched(live: ChildNode | undefined, draft: ChildNode, isForced: boolean): ChildNode {
  if (!live) return draft;
  if (live.isEqualNode(draft)) return live;
  if (!(live instanceof Element && draft instanceof Element))
    return Object.assign(live, { nodeValue: draft.nodeValue });
  if (!isForced && live === document.activeElement && live instanceof HTMLSelectElement) return live;
  for (const { name } of [...live.attributes]) if (!draft.hasAttribute(name)) live.removeAttribute(name);
  for (const { name, value } of draft.attributes) {
    // The page's policy forbids setting styles as an attribute.
    if (name === 'style') (live as HTMLElement).style.cssText = value;
    else if (live.getAttribute(name) !== value) live.setAttribute(name, value);
  }
  patchChildren(live, draft, isForced);
  return live;
}
