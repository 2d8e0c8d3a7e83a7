// The template of the path at which an Express router is mounted, such as `/users/:id`.
//
// Before version 2.3 of its router, Express compiles that path and drops it. So it is read back from the matcher: a
// character is a literal if the matcher takes no other in its place, and no text that could vary gets into a template.

interface Match {
  readonly path: string;
  readonly params: Readonly<Record<string, unknown>>;
  /** The mount path that matched, which router 2.3 and later record. */
  readonly pattern?: string | RegExp;
}

/** What is used of a layer of an Express router. */
export interface MountLayer {
  /** The expression that the layer matches, in Express 4. */
  readonly regexp?: RegExp;
  readonly keys?: readonly { readonly name?: string | number }[];
  /** Before router 2.3, it gives true and leaves the match in the layer. */
  match(path: string): Match | boolean;
}

/** One form of a mount path. An array of paths, or one with optional parts, has several. */
interface Form {
  readonly template: string;
  /** In lower case, the literal text before, between and after the variable parts. */
  readonly literals: readonly string[];
  readonly names: string;
  /** The number of path segments, or `undefined` where a variable part can hold slashes. */
  readonly segments: number | undefined;
}

/** Stands for a part of a path whose template is not known. */
export const UNKNOWN = '/*';
/** These two bound the work that requests can cause. */
const MAX_FORMS = 32;
const MAX_PROBED_LENGTH = 512;
const SUBSTITUTES = [...'0123456789abcdefABCDEFxyz'];
/** A character that no parameter holds is variable if this many others match. `['/v1', '/v2']` has only one. */
const LEAST_SUBSTITUTES = 4;
/** A character, or a run of escapes, which are valid only together. */
const CHARACTER = /(?:%[\da-f]{2})+|./gis;

const forms = new WeakMap<MountLayer, Form[]>();

/** What `layer` matches at the start of `path`. The layer stays as it is, since other requests are using it. */
export function matchOf(layer: MountLayer, path: string): Match | undefined {
  const copy: MountLayer & Match = Object.create(layer);
  try {
    const match = copy.match(path);
    const found = match === true ? copy : match || undefined;
    // A router that is unlike those known gets no templates, and its requests are served all the same.
    return typeof found?.path === 'string' && found.params ? found : undefined;
  } catch {
    // An escape is malformed.
    return undefined;
  }
}

/** The template of `match`. One that is read back has the letter case of its first request: Express matches in any. */
export function templateOf(layer: MountLayer, match: Match): string {
  if (typeof match.pattern === 'string' && !match.pattern.includes('{')) return match.pattern.replace(/\/+$/, '');
  const known = forms.get(layer) ?? [];
  const form = known.find((each) => fits(each, match));
  if (form || known.length >= MAX_FORMS || match.path.length > MAX_PROBED_LENGTH) return form?.template ?? UNKNOWN;
  const probed = formOf(layer, match);
  forms.set(layer, [...known, probed]);
  return probed.template;
}

function fits({ literals, names, segments }: Form, { path, params }: Match): boolean {
  const text = path.toLowerCase();
  if (names !== namesIn(params) || (segments !== undefined && segments !== text.split('/').length)) return false;
  if (literals.length === 1) return text === literals[0];
  let end = text.startsWith(literals[0]) ? literals[0].length : -1;
  for (const literal of literals.slice(1, -1)) {
    const start = end < 0 ? -1 : text.indexOf(literal, end);
    end = start < 0 ? -1 : start + literal.length;
  }
  return end >= 0 && text.slice(end).endsWith(literals[literals.length - 1]);
}

function formOf(layer: MountLayer, match: Match): Form {
  const characters = Array.from(match.path.matchAll(CHARACTER), ({ 0: text, index }) => ({
    text,
    variable: variableAt(layer, match, index, index + text.length),
  }));
  // A segment with a variable part that has no name is variable as a whole, as is a UUID with its dashes.
  let segment: typeof characters = [];
  for (const each of [...characters, { text: '/', variable: undefined }]) {
    if (each.text !== '/' || each.variable) segment.push(each);
    else if (segment.some(({ variable }) => variable === '*'))
      for (const other of segment.splice(0)) other.variable = '*';
    else segment = [];
  }
  let template = '';
  const literals = [''];
  for (const [place, { text, variable }] of characters.entries()) {
    if (variable && variable === characters[place - 1]?.variable) continue;
    template += variable ?? text;
    if (variable) literals.push('');
    else literals[literals.length - 1] += text.toLowerCase();
  }
  const spansSegments = characters.some(({ text, variable }) => variable && text === '/');
  const segments = spansSegments ? undefined : match.path.split('/').length;
  return { template, literals, names: namesIn(match.params), segments };
}

/** How a template spells the part of `match` from `start` to `end`, unless that is a literal. */
function variableAt(layer: MountLayer, { path, params }: Match, start: number, end: number): string | undefined {
  // Express 4 shows its expression, which also places a parameter with few values, such as `:lang(en|fr)`.
  const groups =
    layer.regexp && new RegExp(layer.regexp, `d${layer.regexp.flags.replace('d', '')}`).exec(path)?.indices;
  const group = groups?.findIndex((range, place) => place > 0 && range && range[0] <= start && end <= range[1]) ?? -1;
  if (group > 0) return `:${layer.keys?.[group - 1]?.name ?? group - 1}`;
  let substitutes = 0;
  for (const substitute of SUBSTITUTES) {
    const probe = path.slice(0, start) + substitute + path.slice(end);
    const other = probe.toLowerCase() === path.toLowerCase() ? undefined : matchOf(layer, probe);
    if (other?.path !== probe || namesIn(other.params) !== namesIn(params)) continue;
    const changed = Object.keys(params).filter((name) => String(params[name]) !== String(other.params[name]));
    if (changed.length === 1) return `${Array.isArray(params[changed[0]]) ? '*' : ':'}${changed[0]}`;
    if (changed.length === 0 && ++substitutes >= LEAST_SUBSTITUTES) return '*';
  }
  return undefined;
}

function namesIn(params: Match['params']): string {
  return Object.keys(params)
    .filter((name) => params[name] !== undefined)
    .join();
}
