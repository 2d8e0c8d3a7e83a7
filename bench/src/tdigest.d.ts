// The part of npm's `tdigest` that the benchmarks use. The package has no types of its own.
declare module 'tdigest' {
  interface Centroid {
    mean: number;
    n: number;
  }

  export class TDigest {
    constructor(delta?: number);
    push(value: number | number[]): void;
    push_centroid(centroids: Centroid[]): void;
    percentile(q: number): number;
    toArray(): Centroid[];
  }
}
