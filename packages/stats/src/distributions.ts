// stdlib is required here and not imported above, so that a bundle with no use for it can leave it out.
declare const require: (name: string) => (x: number, ...parameters: number[]) => number;

/** The chance that Student's t is at most `t`. */
export function studentCdf(t: number, degreesOfFreedom: number): number {
  return require('@stdlib/stats-base-dists-t-cdf')(t, degreesOfFreedom);
}

export function normalCdf(z: number): number {
  return require('@stdlib/stats-base-dists-normal-cdf')(z, 0, 1);
}

/** The x for which a distribution that is symmetric about 0 has the share `confidence` between −x and x. */
export function criticalValue(cdf: (x: number) => number, confidence: number): number {
  // Bisecting the angle reaches any x.
  let [low, high] = [0, Math.PI / 2];
  for (let turn = 0; turn < 50; turn++) {
    const middle = (low + high) / 2;
    if (2 * cdf(-Math.tan(middle)) > 1 - confidence) low = middle;
    else high = middle;
  }
  return Math.tan(high);
}
