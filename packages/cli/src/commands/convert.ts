import { type AnySketch, ExponentialHistogram, fromBytes, fromJSON, OgiveError, show } from '@ogive/core';
import * as interop from '@ogive/interop';
import { asFailure, Failure } from '../failure.js';
import { bytesOf, nameOf, wholeOf } from '../input/bytes.js';
import { inputPaths } from '../input/open.js';
import { checkOutput, type OutputKind, writeOutput } from '../output/files.js';
import { note } from '../output/terminal.js';

export interface ConvertOptions {
  readonly from: string;
  readonly to: string;
  readonly output: string;
  readonly force?: boolean;
  readonly layout?: interop.ToJavaOptions['layout'];
  readonly dialect?: interop.DDSketchDialect;
  readonly round?: boolean;
  readonly tag?: string;
  readonly multiplier?: number;
}

type SketchReader = (bytes: Buffer, options: ConvertOptions) => AnySketch;
/** Each writer refuses a kind of sketch that its format does not hold. */
type Writer = (sketch: never, options: ConvertOptions) => Uint8Array | string | object;

function text(bytes: Buffer): string {
  return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]).decode(bytes);
}

/** The intervals of one tag, merged. Those of several may be the same values again, so the user has to choose. */
function mergedLog(log: string, chosen: string | undefined): AnySketch {
  const intervals = interop.fromHdrLog(log);
  const tags = [...new Set(intervals.map(({ tag = '' }) => tag))];
  if (chosen === undefined ? tags.length > 1 : !tags.includes(chosen)) {
    throw new OgiveError(
      'INVALID_OPTION',
      `It has the tags ${tags.slice(0, 50).map(show).join(', ')}. Choose one with --tag.`,
    );
  }
  const merged = new ExponentialHistogram({ relativeError: 4e-7, maxBuckets: 2 ** 20 });
  // Each sketch is released before the next is made.
  for (let next = intervals.pop(); next; next = intervals.pop()) {
    if ((next.tag ?? '') === (chosen ?? tags[0])) merged.merge(next.histogram);
  }
  return merged;
}

export const READERS: Record<string, SketchReader> = {
  ogive: (bytes) => (/^\s*\{/.test(text(bytes.subarray(0, 64))) ? fromJSON(text(bytes)) : fromBytes(bytes)),
  'ogive-json': (bytes) => fromJSON(text(bytes)),
  java: (bytes, { layout, to }) => interop.fromJavaTDigest(bytes, { layout: to === 'java' ? undefined : layout }),
  go: (bytes) => interop.fromGoTDigest(bytes),
  python: (bytes) => interop.fromPythonTDigest(text(bytes)),
  datasketches: (bytes) => interop.fromDataSketchesTDigest(bytes),
  'elastic-tdigest': (bytes) => interop.fromElasticTDigest(text(bytes)),
  'elastic-histogram': (bytes) => interop.fromElasticHistogram(text(bytes)),
  gkarray: (bytes) => interop.fromGKArray(text(bytes)),
  perks: (bytes) => interop.fromPerksSamples(text(bytes)),
  ddsketch: (bytes, { dialect }) => interop.fromDDSketch(bytes, { dialect }),
  otlp: (bytes) => interop.fromOtlpHistogram(text(bytes)),
  hdr: (bytes) => interop.fromHdrHistogram(/^\s*(HIST|DHIS)/.test(text(bytes.subarray(0, 64))) ? text(bytes) : bytes),
  'hdr-log': (bytes, { tag }) => mergedLog(text(bytes), tag),
};

export const WRITERS: Record<string, Writer> = {
  ogive: (sketch: AnySketch) => sketch.toBytes(),
  'ogive-json': (sketch: AnySketch) => sketch.toJSON(),
  java: (sketch, { layout, round }) => interop.toJavaTDigest(sketch, { layout, round }),
  go: (sketch, { round }) => interop.toGoTDigest(sketch, { round }),
  python: (sketch) => interop.toPythonTDigest(sketch),
  datasketches: (sketch, { round }) => interop.toDataSketchesTDigest(sketch, { round }),
  'elastic-tdigest': (sketch, { round }) => interop.toElasticTDigest(sketch, { round }),
  'elastic-histogram': (sketch, { round }) => interop.toElasticHistogram(sketch, { round }),
  'aggregate-metric': (sketch, { round }) => interop.toAggregateMetric(sketch, { round }),
  gkarray: (sketch, { round }) => interop.toGKArray(sketch, { round }),
  ddsketch: (sketch, { dialect }) => interop.toDDSketch(sketch, { dialect }),
  otlp: (sketch, { round }) => interop.toOtlpHistogram(sketch, { round }),
  hdr: (sketch, { round, multiplier }) => interop.toHdrHistogram(sketch, { round, multiplier }),
  'hdr-base64': (sketch, options) => `${Buffer.from(WRITERS.hdr(sketch, options) as Uint8Array).toString('base64')}\n`,
  'hdr-log': (histogram, { tag, round, multiplier }) =>
    interop.toHdrLog([{ tag: tag || undefined, startTime: 0, endTime: 0, histogram }], { round, multiplier }),
};

/** An earlier sketch in any format may be replaced. The input may be, only by one in its own format. */
function kindWrittenBy(options: ConvertOptions): OutputKind {
  const isIn = (format: string, bytes: Buffer): boolean => {
    try {
      if (format === 'aggregate-metric') return 'value_count' in JSON.parse(text(bytes));
      if (format === 'hdr-log') return interop.fromHdrLog(text(bytes)).length > 0;
      // Some formats have no mark of their own, and an unrelated file may pass as an empty sketch.
      const sketch = READERS[format.replace('-base64', '')](bytes, {
        ...options,
        dialect: options.dialect ?? 'go',
        to: 'java',
      });
      return format === options.to || sketch.count > 0;
    } catch {
      return false;
    }
  };
  return {
    title: 'a sketch',
    bytesNeeded: 2 ** 25,
    matches: (bytes, isInput) => (isInput ? [options.to] : Object.keys(WRITERS)).some((format) => isIn(format, bytes)),
  };
}

export async function convert(given: string | undefined, options: ConvertOptions): Promise<void> {
  const [path] = inputPaths(given === undefined ? [] : [given]);
  await checkOutput(options.output, kindWrittenBy(options), [path], options.force);
  let converted: ReturnType<Writer>;
  try {
    const bytes = await wholeOf(nameOf(path), await bytesOf(path));
    if (bytes.subarray(0, 24).includes('ogive-registry')) {
      throw new Failure(
        'data',
        `${nameOf(path)}: it has a sketch for each group, and other formats hold one. Store it without --by.`,
      );
    }
    const sketch = READERS[options.from](bytes, options);
    if (sketch.estimated.length > 0) {
      note(`These are estimates, as the source lacks them: ${sketch.estimated.join(', ')}.`);
    }
    converted = WRITERS[options.to](sketch as never, options);
  } catch (error) {
    const { kind, message } = asFailure(error, nameOf(path));
    throw new Failure(
      kind,
      message.replace('Pass { round: true }', 'Give --round').replace('Give a multiplier', 'Give --multiplier'),
    );
  }
  await writeOutput(
    options.output,
    converted instanceof Uint8Array || typeof converted === 'string' ? converted : `${JSON.stringify(converted)}\n`,
  );
}
