// One of the workers of duckdb_rollup.py: node rollup-worker.mjs FOLDER NAME
// It writes a row with a sketch for each minute and route, and beside those the raw values, to check the roll-up by.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Registry } from 'ogive/telemetry';

const [folder, name] = process.argv.slice(2);
const MEDIAN_MS = { '/': 12, '/cart': 45, '/search': 180 };
const registry = new Registry();
const request = registry.metric('request_ms', { tags: ['route'] });
const [rows, raw] = [['minute,route,sketch'], ['minute,route,ms']];

for (let minutes = 0; minutes < 120; minutes++) {
  const minute = new Date(Date.UTC(2026, 0, 1, 9, minutes)).toISOString();
  for (const [route, median] of Object.entries(MEDIAN_MS)) {
    for (let count = 0; count < 400; count++) {
      const ms = median * Math.exp(2 * (Math.random() + Math.random() - 1));
      request.record(ms, { route });
      raw.push(`${minute},${route},${ms}`);
    }
  }
  for (const { tags, sketch } of registry.drain()) {
    rows.push(`${minute},${tags.route},${Buffer.from(sketch.toBytes()).toString('base64')}`);
  }
}
writeFileSync(join(folder, `sketches-${name}.csv`), rows.join('\n'));
writeFileSync(join(folder, `raw-${name}.csv`), raw.join('\n'));
