// Quantiles and ranks. A sketch that is asked again and again has the engine remember its curve.
import { engine } from './engine/instance.js';
import type { SketchData } from './sketch-data.js';

/** The places in `ANSWERS`, in `crates/ogive-wasm/src/queries.rs`. */
export const QUANTILE = 0;
export const INTERPOLATED_QUANTILE = 1;
export const CDF = 2;
export const WEIGHT_UP_TO = 3;
export type Question = typeof QUANTILE | typeof INTERPOLATED_QUANTILE | typeof CDF | typeof WEIGHT_UP_TO;

/** Remembering costs about as much as this many queries, so it waits for them. */
const QUERIES_BEFORE_REMEMBERING = 6;

/** No ticket is given twice, not even by a new engine, so none can recall another state's curve. */
let lastTicket = 0;

export function answer(data: SketchData, question: Question, argument: number): number {
  const recalled = isRemembered(data) ? engine().recall(data.ticket, question, argument) : Number.NaN;
  return Number.isNaN(recalled) ? ask(data, [question, argument])[0] : recalled;
}

export function answers(data: SketchData, question: Question, args: readonly number[]): number[] {
  const recalled = isRemembered(data) ? args.map((each) => engine().recall(data.ticket, question, each)) : undefined;
  if (recalled && !Number.isNaN(recalled[0])) return recalled;
  const found = ask(data, ([question] as number[]).concat(args));
  return args.map((_, index) => found[index]);
}

function isRemembered(data: SketchData): boolean {
  return data.ticket > 0 && data.end === data.stateEnd;
}

function ask(data: SketchData, args: readonly number[]): Float64Array {
  data.flush();
  data.ticket = Math.min(data.ticket, 0) - 1;
  if (data.ticket < -QUERIES_BEFORE_REMEMBERING && data.stateEnd > 0) {
    data.ticket = ++lastTicket;
    data.query('remember', [data.ticket]);
  }
  return data.query('answers', args);
}
