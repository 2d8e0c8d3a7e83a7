import { bucketOf, unitOf } from './grid.js';
import { type BucketCentroid, bytesOf, doubles, headOf, sealed, summaryOf } from './packing.js';

/** The finest scale of the buckets. One above it, each distinct value is a centroid of its own. */
const FINEST_SCALE = 6;
const MOST_CENTROIDS = 200;
/** Past this size, without the checksum's 6, the bytes of more than a few values take wider buckets, up to 4.4%. */
const USUAL_BYTES = 794;
const EXACT_VALUES = 100;
const LEAST_SCALE_FOR_SIZE = 4;
/** The frame of a sketch in version 2, up to its moments: a t-digest with a compression of 200, and no notes. */
const HEAD = '\x98\xa5ogive\x02\xa7tdigest\x81\xabcompression\xcc\xc8\x80\xc4';

/** A digest's centroids, by the number of their bucket. */
type CentroidsByBucket = Map<number, BucketCentroid>;

/** Finite values as a centroid for each occupied bucket, and their moments. It is all that a beacon needs. */
export class BucketDigest {
  // The fields start as numbers, or V8 would allocate one at each change.
  #centroids: CentroidsByBucket = new Map();
  #scale = 0;
  #areIntegers = true;
  #count = 0;
  #min = 0;
  #max = 0;
  #mean = 0;
  #sum = 0;
  /** What rounding has left out of the sum. */
  #sumError = 0;
  /** The sums of the 2nd, 3rd and 4th powers of the values' distances from the mean, in units that cannot overflow. */
  #perUnit = 0;
  #second = 0;
  #third = 0;
  #fourth = 0;

  constructor() {
    this.reset();
  }

  /** How many values the digest has. */
  get count(): number {
    return this.#count;
  }

  /** The compensated sum of the values; 0 if there are none. */
  get sum(): number {
    const sum = this.#sum + this.#sumError;
    return Number.isFinite(sum) ? sum : this.#mean * this.#count;
  }

  /** The least value; NaN if there are none. */
  get min(): number {
    return this.#min;
  }

  /** The greatest value; NaN if there are none. */
  get max(): number {
    return this.#max;
  }

  /** Adds a finite `value` other than -0. */
  insert(value: number): void {
    this.#measure(value);
    add(this.#centroids, this.#scale, value, 1, value, value);
    this.#areIntegers &&= Number.isInteger(value) && Math.abs(value) <= 2 ** 51;
    while (this.#centroids.size > MOST_CENTROIDS) this.#centroids = regrouped(this.#centroids, --this.#scale);
  }

  /** Forgets all values. */
  reset(): this {
    this.#centroids = new Map();
    this.#scale = FINEST_SCALE + 1;
    this.#areIntegers = true;
    this.#min = this.#max = Number.NaN;
    this.#count =
      this.#mean =
      this.#sum =
      this.#sumError =
      this.#perUnit =
      this.#second =
      this.#third =
      this.#fourth =
        0;
    return this;
  }

  /** The bytes of a `TDigest` of its values, for `fromBytes`, `merge` and `mergeAll`. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const count = this.#count;
    const central = [this.#second, this.#third, this.#fourth].map((sum) => sum / count);
    const moments = count ? doubles(count, this.sum, 0, this.#min, this.#max, this.#mean, ...central) : [];
    for (let [centroids, scale] = [this.#centroids, this.#scale]; ; centroids = regrouped(centroids, --scale)) {
      const summary = count ? summaryOf(inOrder(centroids), Math.min(scale, FINEST_SCALE), this.#areIntegers) : [];
      const bytes = [...bytesOf(HEAD), moments.length, ...moments, ...headOf(0xc5, summary), ...summary];
      if (bytes.length <= USUAL_BYTES || count <= EXACT_VALUES || scale <= LEAST_SCALE_FOR_SIZE) return sealed(bytes);
    }
  }

  /** Welford's update, with Pébay's terms for the higher powers. */
  #measure(value: number): void {
    const count = ++this.#count;
    if (!(value >= this.#min && value <= this.#max)) {
      if (count < 2) this.#min = this.#max = this.#mean = value;
      if (value < this.#min) this.#min = value;
      else this.#max = value;
      const perUnit = 1 / unitOf(this.#max - this.#min);
      const ratio = Math.min(perUnit / this.#perUnit, 1);
      this.#perUnit = perUnit;
      this.#second *= ratio ** 2;
      this.#third *= ratio ** 3;
      this.#fourth *= ratio ** 4;
    }
    const step = (value * this.#perUnit - this.#mean * this.#perUnit) / count;
    const added = step * step * count * (count - 1);
    this.#fourth += step * (step * (added * (count * count - 3 * count + 3) + 6 * this.#second) - 4 * this.#third);
    this.#third += step * (added * (count - 2) - 3 * this.#second);
    this.#second += added;

    const sum = this.#sum + value;
    const taken = sum - this.#sum;
    this.#sumError += this.#sum - (sum - taken) + (value - taken);
    this.#sum = sum;
    // The sum gives the more precise mean, unless it has overflowed or rounding takes that past the values.
    const mean = (sum + this.#sumError) / count;
    this.#mean = mean >= this.#min && mean <= this.#max ? mean : this.#mean + step / this.#perUnit;
  }

  /** @internal */
  protected sorted(): BucketCentroid[] {
    return inOrder(this.#centroids);
  }
}

/** Adds values from `low` to `high`, which lie in one bucket at `scale`, to its centroid. */
function add(
  centroids: CentroidsByBucket,
  scale: number,
  mean: number,
  weight: number,
  low: number,
  high: number,
): void {
  const key = scale > FINEST_SCALE ? mean : bucketOf(mean, scale);
  const centroid = centroids.get(key);
  if (centroid) {
    centroid[1] += weight;
    centroid[0] += (mean - centroid[0]) * (weight / centroid[1]);
    if (low < centroid[2]) centroid[2] = low;
    if (high > centroid[3]) centroid[3] = high;
  } else {
    centroids.set(key, [mean, weight, low, high]);
  }
}

function regrouped(finer: CentroidsByBucket, scale: number): CentroidsByBucket {
  const centroids: CentroidsByBucket = new Map();
  for (const centroid of finer.values()) add(centroids, scale, ...centroid);
  return centroids;
}

function inOrder(centroids: CentroidsByBucket): BucketCentroid[] {
  return [...centroids.values()].sort(([a], [b]) => a - b);
}
