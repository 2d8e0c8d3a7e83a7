import { asUint8Array, type Bytes, checkChoice, checkOptions, corrupt, OgiveError, type TDigest } from '@ogive/core';
import { ByteReader } from './binary.js';
import { exportCentroids, importDigest, inOrder } from './centroids.js';
import { type Capacity, INT32_MAX, type RoundingOptions } from './counts.js';
import { codeOf, JAVA_LAYOUTS, type JavaLayout, readLayout, writeLayout } from './java-layouts.js';

/** The options of {@link fromJavaTDigest}. */
export interface FromJavaOptions {
  /** Skips the detection, and takes what that class's own reader takes, such as padding after the digest. */
  readonly layout?: JavaLayout | undefined;
}

/** The options of {@link toJavaTDigest}. */
export interface ToJavaOptions extends RoundingOptions {
  /** By default `merging`, which `MergingDigest.fromBytes` reads since 3.2. */
  readonly layout?: Exclude<JavaLayout, `merging-3.1${string}`> | undefined;
}

/** A digest of `com.tdunning:t-digest`, from `asBytes` or `asSmallBytes` of any class and version. */
export function fromJavaTDigest(input: Bytes, options?: FromJavaOptions): TDigest {
  const bytes = asUint8Array({ contents: 'a Java t-digest' }, input);
  const { layout } = checkOptions('fromJavaTDigest', options, ['layout']);
  if (layout !== undefined) {
    const known = checkChoice('layout', layout, JAVA_LAYOUTS);
    const [digest] = readLayout(bytes, known);
    return importDigest(known.startsWith('merging') ? digest : inOrder(digest));
  }

  // Several layouts share each code, so each is tried: only one should fit the length and be valid.
  const code = new ByteReader(bytes, 'big').read('i32', 'the encoding code');
  const valid: [JavaLayout, TDigest][] = [];
  const problems: string[] = [];
  for (const candidate of JAVA_LAYOUTS.filter((each) => codeOf(each) === code)) {
    try {
      const [digest, reader] = readLayout(bytes, candidate);
      reader.finish();
      valid.push([candidate, importDigest(digest)]);
    } catch (error) {
      if (!(error instanceof OgiveError && error.code === 'CORRUPT_DATA')) throw error;
      problems.push(`as '${candidate}', ${error.problem}`);
    }
  }
  if (valid.length === 1 || (valid.length > 1 && valid.every(([, digest]) => digest.count === 0))) return valid[0][1];
  if (valid.length > 1) {
    throw corrupt(`the bytes are valid as ${valid.map(([name]) => `'${name}'`).join(' and ')}. Give the layout`);
  }
  throw corrupt(problems.join('; ') || `the encoding code is ${code}, not 1 to 4`);
}

/** Bytes for the `fromBytes` of the Java class that `layout` names. */
export function toJavaTDigest(digest: TDigest, options?: ToJavaOptions): Uint8Array<ArrayBuffer> {
  const { layout: given = 'merging', round } = checkOptions('toJavaTDigest', options, ['layout', 'round']);
  const layout = checkChoice(
    'layout',
    given,
    JAVA_LAYOUTS.filter((each) => !each.includes('3.1')),
  );
  const format = `Java's '${layout}' layout`;
  // A centroid's count is an int everywhere, and so is a tree's total. A float is exact up to 2^24.
  const capacity: Capacity = layout.startsWith('merging')
    ? { format, each: layout === 'merging' ? INT32_MAX : 2 ** 24 }
    : { format, total: INT32_MAX };
  const centroids = exportCentroids('toJavaTDigest', digest, { capacity, round, fencesTies: true });
  return writeLayout(layout, centroids, { compression: digest.options.compression, min: digest.min, max: digest.max });
}
