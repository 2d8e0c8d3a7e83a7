// A redraw waits for the user. Everything waits while a pointer is down, and a region waits, marked as old, while
// redrawing it would end a selection or take the focus away.

const held = new Map<Element, () => void>();
let press: { readonly ended: Promise<void>; end(): void } | undefined;

/** Resolves when no pointer is down. */
export async function handsOff(): Promise<void> {
  while (press) await press.ended;
}

/** Runs `draw` now, or when `region` is no longer in use, unless a later call replaces it. */
export function redraw(region: Element, draw: () => void, dropsFocus = (): boolean => false): void {
  const selection = getSelection();
  const isSelected = selection?.isCollapsed === false && selection.getRangeAt(0).intersectsNode(region);
  const mustWait = isSelected || dropsFocus();
  region.classList.toggle('old', mustWait);
  held.delete(region);
  if (mustWait) held.set(region, () => redraw(region, draw, dropsFocus));
  else draw();
}

/** Forgets a redraw that waits, since the region is up to date. */
export function cancelRedraw(region: Element): void {
  if (held.delete(region)) region.classList.remove('old');
}

export function watchHands(): void {
  const release = (): void => {
    const ending = press;
    // The click that follows a release comes first.
    setTimeout(() => {
      if (press === ending) press = undefined;
      ending?.end();
    });
  };
  addEventListener('pointerdown', ({ target, button }) => {
    // A native menu swallows the release.
    if (button !== 0 || target instanceof HTMLSelectElement) return;
    press?.end();
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    press = { ended, end };
  });
  for (const type of ['pointerup', 'pointercancel', 'dragend', 'blur']) addEventListener(type, release);
  addEventListener('pointermove', ({ buttons }) => press && buttons === 0 && release());
  const retry = async (): Promise<void> => {
    await handsOff();
    for (const again of [...held.values()]) again();
  };
  for (const type of ['selectionchange', 'focusout']) document.addEventListener(type, () => setTimeout(retry));
}
