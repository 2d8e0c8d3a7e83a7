// A shop whose requests hit a cache or miss it, and which had a bad ten minutes in one zone.

const MINUTE = 60_000;
/** For each route: the milliseconds of a miss, and the share of hits. */
const ROUTES = {
  '/': [45, 0.9],
  '/search': [130, 0.35],
  '/product/:id': [70, 0.75],
  '/cart': [90, 0],
  '/checkout': [320, 0],
};
const ZONES = { 'eu-west': 1, 'us-east': 1.15, 'ap-south': 1.6 };

/** @param {number} spread */
const noise = (spread) =>
  Math.exp(spread * Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random()));

/**
 * Records the requests of so many `seconds`, at a time `agoMs` before the start.
 * @param {import('ogive/telemetry').Registry} registry
 * @param {number} seconds
 * @param {number} agoMs
 */
export function simulate(registry, seconds, agoMs) {
  const load = 1 + 0.3 * Math.sin(agoMs / (40 * MINUTE));
  for (const [zone, distance] of Object.entries(ZONES)) {
    const isIncident = zone === 'us-east' && agoMs > 22 * MINUTE && agoMs < 33 * MINUTE;
    for (const [route, [missMs, hitShare]] of Object.entries(ROUTES)) {
      for (let request = 0; request < 6 * seconds * load; request++) {
        const isHit = Math.random() < hitShare && !isIncident;
        const retryMs = Math.random() < (isIncident ? 0.2 : 0.004) ? 1000 * noise(0.15) : 0;
        registry
          .sketch('request_ms', { zone, route })
          .insert(retryMs + distance * (isHit ? 4 * noise(0.3) : missMs * load * noise(0.35)));
        if (request % 4 === 0)
          registry.sketch('response_bytes', { route }).insert(Math.round(90 * missMs * noise(0.8)));
      }
    }
  }
}
