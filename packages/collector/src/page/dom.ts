export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** Children that are strings become text nodes, so no name or tag is ever read as markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

const [PLAIN, COMPACT, SCIENTIFIC] = (['standard', 'compact', 'scientific'] as const).map(
  // In other locales a million is `m`, which beside latencies reads as a thousandth.
  (notation) =>
    new Intl.NumberFormat(notation === 'compact' ? 'en-US' : undefined, { notation, maximumSignificantDigits: 3 }),
);

export function figure(value: number | null | undefined): string {
  if (value === null || value === undefined) return '–';
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return SCIENTIFIC.format(value);
  return size >= 1e5 ? COMPACT.format(value) : size >= 1000 ? Math.round(value).toLocaleString() : PLAIN.format(value);
}

export const percentile = (q: number): string => `p${Number((100 * q).toPrecision(6))}`;
