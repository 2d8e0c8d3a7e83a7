import { checkOptions, errorOf, isRecord, OgiveError, show, withContext } from '@ogive/core';
import type { Mapping } from '../request.js';
import { type FieldType, fieldType, isOff, isOn } from './field-types.js';
import { lookUp, MAX_NESTING } from './look-up.js';
import { flatten, type Mappings } from './mappings.js';

/** Where a field's values are in a document, and what they are. */
export interface MappedField {
  readonly name: string;
  readonly mapping: Mapping;
  /** Missing if no mapping says. Each value is then what it looks like. */
  readonly type: FieldType | undefined;
  /** The paths that `get` reads. */
  readonly paths: readonly string[];
  get(doc: object): unknown;
}

type Emitter = (doc: object, emit: (value: unknown) => void) => unknown;

const KEYWORD_SUFFIX = '.keyword';
/** The `keyword` sub-field that a server's dynamic mapping adds to text. */
const DYNAMIC_KEYWORD: Mapping = { type: 'keyword', ignore_above: 256 };
const FLAT_TYPES: unknown[] = ['flattened', 'flat_object'];

const refusal = (problem: string): OgiveError => errorOf('INVALID_OPTION', problem);

function atPaths(paths: readonly string[]): Pick<MappedField, 'paths' | 'get'> {
  const [only] = paths;
  return {
    paths,
    get: paths.length === 1 ? (doc) => lookUp(doc, only) : (doc) => paths.map((path) => lookUp(doc, path)),
  };
}

/** A field that a server would not index. */
function absent(name: string): MappedField {
  return { name, mapping: {}, type: undefined, ...atPaths([]) };
}

/** The field as the documents have it, whatever its mapping says. */
export function unmapped({ name, paths, get }: Pick<MappedField, 'name' | 'paths' | 'get'>): MappedField {
  return { name, mapping: {}, type: undefined, paths, get };
}

/**
 * Finds fields by name. If it is strict, what a mapping has that is not supported is an error once its field is used.
 */
export class FieldCatalog {
  readonly mappings: Mappings;
  /** The fields that the request uses. */
  readonly used = new Map<string, MappedField>();
  private readonly runtime: Map<string, unknown>;

  constructor(
    mappings: unknown,
    readonly isStrict: boolean,
    runtimeMappings: unknown = {},
  ) {
    this.mappings = flatten(mappings);
    const lists = [this.mappings.settings.runtime ?? {}, runtimeMappings];
    if (!lists.every(isRecord)) throw refusal('runtime_mappings must be an object of named fields');
    this.runtime = new Map(lists.flatMap(Object.entries));
  }

  column(name: string): MappedField {
    const column =
      this.used.get(name) ?? withContext(`the mapping of ${show(name)}`, () => this.resolveOrPassOver(name));
    this.used.set(name, column);
    return column;
  }

  private resolveOrPassOver(name: string): MappedField {
    try {
      return this.resolve(name, 0);
    } catch (error) {
      // A runtime field is in no document, so there is nothing to read in its place.
      if (this.isStrict || this.runtime.has(name) || !(error instanceof OgiveError)) throw error;
      return unmapped({ name, ...atPaths([this.mappings.owners.get(name) ?? name]) });
    }
  }

  private resolve(name: string, hops: number): MappedField {
    if (this.runtime.has(name)) return runtimeColumn(name, this.runtime.get(name));
    const { fields, owners } = this.mappings;
    const parents = this.parentsOf(name);
    const mapping = fields.get(name) ?? {};
    if (parents.some(({ type }) => type === 'nested')) throw refusal('Fields inside a nested one are not supported');
    if ([...parents, mapping].some(({ enabled }) => isOff(enabled))) return absent(name);
    if (mapping.type === 'alias') {
      if (typeof mapping.path === 'string' && hops < MAX_NESTING) return this.resolve(mapping.path, hops + 1);
      throw refusal('An alias needs the path of a field');
    }
    if (mapping.type === undefined || mapping.type === 'object') {
      if (!fields.has(name)) return this.dynamicColumn(name, parents);
      return { name, mapping, type: undefined, ...atPaths([name]) };
    }
    const source = this.sourceOf(owners.get(name) ?? name);
    const get = mapping.type === 'constant_keyword' && mapping.value !== undefined ? () => mapping.value : source.get;
    return { name, mapping, type: fieldType(mapping), paths: source.paths, get };
  }

  /** The mappings that enclose a field, outermost first. */
  private parentsOf(name: string): Mapping[] {
    const { fields, settings } = this.mappings;
    return [settings, ...Array.from(name.matchAll(/\./g), ({ index }) => fields.get(name.slice(0, index)) ?? {})];
  }

  /** The field itself, and those that are copied to it. */
  private sourceOf(name: string): Pick<MappedField, 'paths' | 'get'> {
    const copied = [...this.mappings.fields].filter(([, { copy_to }]) => [copy_to].flat().includes(name));
    return atPaths([name, ...copied.map(([other]) => other)]);
  }

  private dynamicColumn(name: string, parents: Mapping[]): MappedField {
    const { settings } = this.mappings;
    const source = this.sourceOf(name);
    if (parents.some(({ type }) => FLAT_TYPES.includes(type)))
      return { name, ...typed({ type: 'keyword' }), ...source };
    const dynamic = parents.reduce<unknown>((outer, parent) => parent.dynamic ?? outer, true);
    if (isOff(dynamic) || dynamic === 'strict') return absent(name);
    const rule = [
      [settings.dynamic_templates ?? []].flat().length > 0 && 'dynamic_templates',
      settings.dynamic_date_formats !== undefined && 'dynamic_date_formats',
      isOn(settings.numeric_detection) && 'numeric_detection',
    ].find(Boolean);
    if (rule) throw refusal(`There is none, and ${rule} is not supported. Map the field by name`);
    if (!name.endsWith(KEYWORD_SUFFIX)) return { name, mapping: {}, type: undefined, ...source };

    const text = name.slice(0, -KEYWORD_SUFFIX.length);
    const parentType = this.mappings.fields.get(text)?.type ?? 'object';
    if (parentType !== 'object') return absent(name);
    return { name, mapping: {}, type: undefined, paths: [text], get: keywordOf(name, text) };
  }
}

/** With no mapping, a name such as "host.keyword" is still compared as text. */
export function asKeyword(column: MappedField): MappedField {
  return column.type || !column.name.endsWith(KEYWORD_SUFFIX) ? column : { ...column, ...typed(DYNAMIC_KEYWORD) };
}

function typed(mapping: Mapping): Pick<MappedField, 'mapping' | 'type'> {
  return { mapping, type: fieldType(mapping) };
}

/** A document's own "keyword" under the field if it has one, and otherwise the field's values as text. */
function keywordOf(name: string, textName: string): MappedField['get'] {
  const { index } = fieldType(DYNAMIC_KEYWORD);
  return (doc) => {
    const own = lookUp(doc, name);
    if (own !== undefined) return own;
    const values = [lookUp(doc, textName)].flat(MAX_NESTING);
    return [...new Set(values.map((value) => index?.(value)))];
  };
}

function runtimeColumn(name: string, given: unknown): MappedField {
  const { script, ...mapping } = checkOptions('A runtime field', given ?? null, ['type', 'script', 'format']);
  if (typeof mapping.type !== 'string') throw refusal('A runtime field needs a type');
  if (script === undefined) return { name, ...typed(mapping), ...atPaths([name]) };
  if (typeof script !== 'function') {
    throw refusal(`script must be a JavaScript function, but is ${show(script)}. Script text is never evaluated`);
  }
  const get = (doc: object): unknown => {
    const emitted: unknown[] = [];
    const returned = (script as Emitter)(doc, (value) => void emitted.push(value));
    const values = emitted.length > 0 ? emitted : [returned].flat();
    // The servers' scripts give a date as milliseconds, whatever its format.
    return mapping.type === 'date'
      ? values.map((value) => (typeof value === 'number' ? new Date(value) : value))
      : values;
  };
  return { name, ...typed(mapping), paths: [], get };
}
