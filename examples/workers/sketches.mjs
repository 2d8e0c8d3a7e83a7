import { CKMS, ExponentialHistogram, GK, TDigest } from 'ogive';

/** Each sketch that the demonstration compares, by its label. */
export const SKETCHES = {
  TDigest: () => new TDigest(),
  'GK 0.001': () => new GK({ epsilon: 0.001 }),
  'CKMS high-biased': () => CKMS.highBiased(),
  'CKMS targeted': () =>
    CKMS.targeted({
      targets: [
        { quantile: 0.5, epsilon: 0.01 },
        { quantile: 0.9, epsilon: 0.005 },
        { quantile: 0.99, epsilon: 0.001 },
        { quantile: 0.999, epsilon: 0.0001 },
      ],
    }),
  ExponentialHistogram: () => new ExponentialHistogram(),
};
