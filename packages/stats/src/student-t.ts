declare const require: (name: string) => (x: number, degreesOfFreedom: number) => number;

/** The chance that Student's t is at most `t`. */
export function studentCdf(t: number, degreesOfFreedom: number): number {
  // Required here and not imported above, so that a bundle with no use for it can leave it out.
  return require('@stdlib/stats-base-dists-t-cdf')(t, degreesOfFreedom);
}
