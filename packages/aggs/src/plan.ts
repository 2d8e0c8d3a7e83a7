// A request, made ready to run.
import { checkChoice, checkOptions, checkRange, isRecord, OgiveError } from '@ogive/core';
import { compile } from './compile.js';
import type { AggregationContext } from './context.js';
import { Corpus } from './corpus.js';
import { MAX_TIME } from './dates/calendar.js';
import { FieldCatalog } from './fields/catalog.js';
import { summaryMappings } from './fields/summaries.js';
import { AggregationGroup } from './group.js';
import { HITS_PARAMS, searchHits } from './metrics/top-hits.js';
import { Params } from './params.js';
import { compileQuery, type Matcher } from './queries/query.js';

export interface Plan {
  readonly context: AggregationContext;
  readonly query: Matcher | undefined;
  readonly aggregations: AggregationGroup;
  /** Empty unless the request is a whole search body. */
  readonly hits: AggregationGroup;
  /** For each version of the state, the text that another aggregator must have in order to merge. */
  readonly fingerprints: Readonly<Record<number, string>>;
}

const BODY_KEYS = ['aggs', 'aggregations', 'query', 'runtime_mappings'];
/** Accepted and ignored: these keys affect how a server runs a search, and not its answer. */
const BODY_HINTS = ['track_total_hits', 'timeout', 'stats'];
/** What dashboards ask to have with each hit. */
const HIT_EXTRAS = ['stored_fields', 'script_fields', 'docvalue_fields', 'fields', 'highlight', 'version', 'explain'];

/**
 * An aggregation may itself be named "query" or "aggs". So a request is a whole body only if such a key holds no
 * aggregation.
 */
export function planOf(request: unknown, options: unknown): Plan {
  const {
    dialect = 'elasticsearch',
    mappings = {},
    now = Date.now(),
    strict = false,
  } = checkOptions('Aggregator', options, ['dialect', 'mappings', 'now', 'strict']);
  const contextFor = (runtimeMappings?: unknown): AggregationContext => ({
    dialect: checkChoice('dialect', dialect, ['elasticsearch', 'opensearch']),
    catalog: new FieldCatalog(mappings, checkChoice('strict', strict, [true, false]), runtimeMappings),
    corpus: new Corpus(),
    now: Math.floor(checkRange('now', now instanceof Date ? now.getTime() : now, -MAX_TIME, MAX_TIME)),
    relativeTimes: [],
    numericFields: new Set(),
    sharedFields: new Map(),
    hasScores: false,
    alwaysRehearses: false,
    turn: 0,
    docCount: 1,
  });
  try {
    const context = contextFor();
    const aggregations = compile(request, context);
    return {
      context,
      query: undefined,
      aggregations,
      hits: new AggregationGroup('hits', []),
      fingerprints: fingerprintsOf(request, {}, context),
    };
  } catch (error) {
    const mayBeBody =
      isRecord(request) && (BODY_KEYS.some((key) => key in request) || typeof request.size === 'number');
    if (!mayBeBody || !(error instanceof OgiveError)) throw error;
    return planOfBody(
      new Params(
        'request',
        request,
        [...BODY_KEYS, ...HITS_PARAMS, ...BODY_HINTS, ...HIT_EXTRAS],
        contextFor(request.runtime_mappings),
      ),
    );
  }
}

function planOfBody(body: Params): Plan {
  const { context } = body;
  const { aggs, aggregations: spelledOut, query: given, runtime_mappings, size, from, sort } = body.given;
  if (aggs !== undefined && spelledOut !== undefined) throw body.error('aggs', 'cannot go with aggregations');
  const extra = HIT_EXTRAS.find((key) => Object.keys(body.given[key] ?? {}).length > 0 || body.given[key] === true);
  if (extra && Number(size) > 0) throw body.error(extra, 'is not supported, so size must be 0');
  const query = given === undefined ? undefined : compileQuery('query', given, context, true);
  const spec = aggs ?? spelledOut ?? {};
  const aggregations = compile(spec, context);
  const none = new AggregationGroup('hits', []);
  const hits = new AggregationGroup('hits', [
    { name: 'hits', type: 'hits', agg: searchHits(body), meta: undefined, children: none },
  ]);
  const search = { query: given, runtime_mappings, hits: Number(size) > 0 ? { size, from, sort } : true };
  return { context, query, aggregations, hits, fingerprints: fingerprintsOf(spec, search, context) };
}

function fingerprintsOf(spec: unknown, search: object, { catalog }: AggregationContext): Plan['fingerprints'] {
  const used = [...catalog.used]
    .filter(([, { type }]) => type)
    .map(([name, { mapping, paths }]) => [name, [paths, mapping]]);
  const current = JSON.stringify([spec, search, Object.fromEntries(used)], canonical);
  if (Object.keys(search).length > 0) return { 2: current };
  return { 1: JSON.stringify([spec, summaryMappings(catalog.mappings)], canonical), 2: current };
}

/** The same text for the same request, whatever the order of its keys. All scripts look alike. */
function canonical(_: string, value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'bigint') {
    return typeof value === 'function' ? 'function' : String(value);
  }
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}
