import { seeded } from '@ogive/testing';

/** An index with a field of each type. `note`, `retries`, `seen` and `flag` are left to dynamic mapping. */
export const MAPPINGS = {
  properties: {
    id: { type: 'integer' },
    time: { type: 'date' },
    stamp: { type: 'date', format: 'epoch_second' },
    local: { type: 'date', format: 'dd/MMM/yyyy:HH:mm:ss Z||yyyy-MM-dd' },
    ms: { type: 'double' },
    took: { type: 'alias', path: 'ms' },
    cpu: { type: 'float' },
    load: { type: 'half_float' },
    bytes: { type: 'long', null_value: 5 },
    status: { type: 'short', fields: { text: { type: 'keyword' } } },
    weight: { type: 'integer', ignore_malformed: true },
    cached: { type: 'boolean' },
    route: { type: 'keyword', copy_to: 'labels' },
    tags: { type: 'keyword', null_value: 'none', ignore_above: 6, copy_to: 'labels' },
    labels: { type: 'keyword' },
    agent: { type: 'text', fields: { raw: { type: 'keyword', normalizer: 'lowercase' } } },
    client: { properties: { ip: { type: 'ip' }, zone: { type: 'keyword' } } },
    never: { type: 'double' },
  },
};

const HOUR = 3_600_000;
/** Shortly before the clocks change in New York, Paris, Santiago and Lord Howe, and before a leap day and a new year. */
export const MOMENTS = [
  '03-10T05',
  '03-31T00',
  '04-06T13',
  '04-07T01',
  '09-08T02',
  '10-27T00',
  '11-03T04',
  '02-28T20',
  '12-31T20',
].map((moment) => Date.parse(`2024-${moment}:00:00Z`));

/** Documents with values in all the forms that a server takes, and some left out. */
export function accessLog(count, seed, moments = MOMENTS) {
  const random = seeded(seed);
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const below = (limit) => Math.floor(random() * limit);
  return Array.from({ length: count }, (_, id) => {
    const time = pick(...moments) + below(6 * HOUR);
    const iso = new Date(time).toISOString();
    const [, day, month, year, clock] = new Date(time).toUTCString().split(' ');
    const ms = Math.round(Math.exp(2 + 4 * random()) * 100) / 100;
    const doc = {
      time: pick(iso, iso, time, `${new Date(time + 9 * HOUR).toISOString().slice(0, 19)}+09:00`, iso.slice(0, 16)),
      stamp: pick(Number, String)(Math.floor(time / 1000)),
      local: pick(`${day}/${month}/${year}:${clock} -0330`, iso.slice(0, 10)),
      ms: pick(ms, ms, String(ms), [ms, 10], ''),
      cpu: below(20) / 10,
      load: random() * 8 - 1,
      bytes: pick(below(5000), String(below(200)), null, 2.7, [7, 7, -300]),
      status: pick(200, 200, '200', 404, 500, '503'),
      weight: pick(1, 2, 3, 0, 'heavy'),
      cached: pick(true, false, 'true', 'false', ''),
      route: pick('/', '/cart', '/api/users', '/api/items', '/API', '/é', '/😀', '/\uff5e', '', 7),
      tags: pick(['a', 'b'], ['b', 'b'], 'c', null, [], 'too long'),
      agent: pick('Firefox 1', 'firefox 1', 'curl'),
      client: {
        ip: pick('10.0.0.9', '10.0.0.10', '10.1.2.3', '192.168.0.1', '2001:db8::1', '::ffff:10.0.0.9'),
        zone: pick('eu', 'us', null),
      },
      note: pick('slow one', 'Fast', 'fast', 'x'.repeat(300)),
      retries: below(4),
      seen: pick(iso, `${iso.slice(0, 19)}-02:00`),
      flag: random() < 0.3,
    };
    const present = Object.entries(doc).filter(() => id === 0 || random() > 0.1);
    return { id, ...Object.fromEntries(present) };
  });
}
