// Damaged questions get an answer or a refusal that names the cause. OGIVE_RUNS makes the run longer.
import fc from 'fast-check';
import { Aggregator } from 'ogive/aggs';
import { expect, test } from 'vitest';
import { accessLog, MAPPINGS } from '../packages/aggs/test/support/access-log.js';
import { DASHBOARD } from '../packages/aggs/test/support/dashboard-requests.js';
import { edited, edits, FUZZ_RUNS, unlessRefused } from './support/damage.js';
import { payloadOf, startServer } from './support/server.js';

const LONG = { timeout: 3_600_000 };
const oneOf = (items) => fc.noBias(fc.constantFrom(...items));

test('damage to an aggregation request, its mappings or a document', LONG, () => {
  const docs = accessLog(6, 1);
  const outcomes = new Set();
  const property = fc.property(
    oneOf(Object.values(DASHBOARD)),
    oneOf(['body', 'body', 'mappings', 'docs']),
    edits,
    (request, part, changes) => {
      const given = { body: request, mappings: MAPPINGS, docs };
      given[part] = changes.reduce(edited, given[part]);
      const create = () => new Aggregator(given.body, { mappings: given.mappings, now: 1.8e12 });
      const aggregator = unlessRefused(create);
      outcomes.add(aggregator ? 'taken' : 'refused');
      if (!aggregator) return;
      for (const doc of [given.docs].flat()) unlessRefused(() => aggregator.add(doc));
      unlessRefused(
        () => create().merge(create().merge(aggregator).merge(aggregator).toBytes()).response(),
        ['LIMIT_EXCEEDED'],
      );
    },
  );
  fc.assert(property, { ...FUZZ_RUNS, numRuns: 4 * FUZZ_RUNS.numRuns });
  expect(outcomes).toEqual(new Set(['taken', 'refused']));
});

test("damage to a server's query, or to the age that a batch states", LONG, async () => {
  const server = await startServer();
  const payload = payloadOf([['ms', { zone: 'eu' }, [1, 2, 40]]]);
  await server.post(payload);
  const from = new Date(Date.now() - 600_000).toISOString();
  const queries = [
    { name: 'ms', from, to: String(Date.now() + 60_000), step: '1m', q: '0.5,0.99' },
    { name: 'ms', groupBy: '["zone"]', 'tag.zone': 'eu', edges: '1,2.5,1e3', from: '0', step: '86400000000' },
  ];
  const statuses = new Set();
  const property = fc.asyncProperty(oneOf(queries), fc.nat(3), edits, async (query, how, changes) => {
    const asText = (text) =>
      Buffer.from(changes.reduce(edited, Buffer.from(text)))
        .toString('latin1')
        .replace(/[^!-~]|#/g, '%');
    const asTree = () =>
      Object.entries(changes.reduce(edited, query) ?? {})
        .map(([key, value]) => [key, String(value).slice(0, 999)])
        .slice(0, 99);
    const response = await [
      () => server.post(payload, { accept: asText('*/*;age=1500;revision=2') }),
      () => server.get(`/api/query?${asText(String(new URLSearchParams(query)))}`),
      () => server.get(`/api/query?${new URLSearchParams(asTree())}`),
    ][Math.min(how, 2)]();
    const text = await response.text();
    statuses.add(response.status);
    expect(response.status, text).toBeLessThan(500);
    if (how > 0) expect(JSON.parse(text)).toHaveProperty(response.ok ? 'series' : 'message');
  });
  await fc.assert(property, FUZZ_RUNS);
  expect([...statuses]).toEqual(expect.arrayContaining([200, 400]));
  expect((await server.query('name=ms'))[0].points[0].max).toBe(40);
});
