import { isFiniteNumber, isRecord } from '../checks.js';
import { storedOptions } from '../config.js';
import { withEstimatesMarked } from '../digest-state.js';
import { call } from '../engine/bridge.js';
import { corrupt, OgiveError, show } from '../errors.js';
import type { SketchKind } from '../options.js';
import { type EstimatedStatistic, MOMENT_FIELDS, MOMENT_WORDS, type Snapshot } from '../state.js';
import { checkVersion } from './envelope.js';
import { jsonVersionFor, readConfig, readNotes, SKETCH_JSON_FORMAT, writeNotes } from './fields.js';
import { SUMMARY_JSON, type SummaryJSON } from './summary-json.js';

/** A sketch as plain data, without loss. `docs/format.md` explains the fields. */
export interface SketchJSON {
  /** The name of the format. */
  format: 'ogive';
  /** The version of the format. */
  version: number;
  /** The sketch's kind. */
  kind: SketchKind;
  /** The sketch's options. */
  options: Record<string, unknown>;
  /** The number of bad values that were passed over. Left out when it is 0. */
  skipped?: number;
  /** The statistics that are only estimates. Left out when there are none. */
  estimated?: EstimatedStatistic[];
  /**
   * The count, sum, extremes and central moments, or null for an empty sketch. A sum past the range of a double is the
   * text `Infinity` or `-Infinity`.
   */
  moments: Record<string, number | string> | null;
  /** The centroids, entries or buckets, as columns. Null for an empty sketch, and for `Moments`. */
  summary: SummaryJSON | null;
}

export function encodeJSON(snapshot: Snapshot): SketchJSON {
  const { config, state } = snapshot;
  const isEmpty = state.length === 0;
  const moment = (word: number): number | string => (Number.isFinite(word) ? word : String(word));
  return {
    format: 'ogive',
    version: jsonVersionFor(snapshot),
    kind: config.kind,
    options: storedOptions(config),
    ...writeNotes(snapshot),
    moments: isEmpty ? null : Object.fromEntries(MOMENT_FIELDS.map((name, index) => [name, moment(state[index])])),
    summary: isEmpty ? null : SUMMARY_JSON[config.kind].write(state),
  };
}

/**
 * Checks and decodes a sketch's JSON, given as an object or as text. The state is in scratch memory: copy it before the
 * next engine call.
 */
export function decodeJSON(input: unknown): Snapshot {
  const json = parsed(input);
  if (!isRecord(json)) {
    if (typeof input === 'string') throw corrupt(`the JSON is ${show(json)}, not a sketch`);
    throw new OgiveError('INVALID_VALUE', `Expected the result of toJSON(), or its text, but got ${show(json)}.`);
  }
  if (json.format !== SKETCH_JSON_FORMAT.name) throw corrupt(`format is ${show(json.format)}, not "ogive"`);
  checkVersion(SKETCH_JSON_FORMAT, json.version);
  const config = readConfig(json.kind, json.options);
  const notes = readNotes(json);

  let state: number[] = [];
  if (json.moments !== null) state = readMoments(json.moments).concat(SUMMARY_JSON[config.kind].read(json.summary));
  else if (json.summary !== null) throw corrupt('summary is not null, though moments is');
  return withEstimatesMarked({
    config,
    state: call('validate', [config.words, state.map(withoutNegativeZero)]),
    ...notes,
  });
}

function withoutNegativeZero(word: number): number {
  return word + 0;
}

/** `input`, or what it parses to if it is JSON text. */
export function parsed(input: unknown): unknown {
  if (typeof input !== 'string') return input;
  try {
    return JSON.parse(input.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw corrupt(`${show(input)} is not JSON`, cause);
  }
}

function readMoments(moments: unknown): number[] {
  if (!isRecord(moments)) throw corrupt(`moments is ${show(moments)}, not an object`);
  return Array.from({ length: MOMENT_WORDS }, (_, index) => {
    const name = MOMENT_FIELDS[index];
    const word = moments[name];
    if (isFiniteNumber(word)) return word;
    if (name === 'sum' && (word === 'Infinity' || word === '-Infinity')) return Number(word);
    throw corrupt(`moments.${name} is ${show(word)}, not a number`);
  });
}
