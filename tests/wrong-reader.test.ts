// Each of our formats, given to the reader of another.
import { expectRefusal } from '@ogive/testing';
import { fromBytes, GK, mergeAll, TDigest } from 'ogive';
import { Aggregator } from 'ogive/aggs';
import { Batch, MemoryStore, Registry } from 'ogive/telemetry';
import { expect, test } from 'vitest';

function registry() {
  const filled = new Registry();
  filled.sketch('ms').insert(1);
  return filled;
}

const aggregator = () => new Aggregator({ ms: { avg: { field: 'ms' } } });

const FORMATS = {
  sketch: [new GK().toBytes(), /fromBytes or mergeAll/],
  registry: [registry().toBytes(), /Registry\.merge/],
  batch: [registry().drain().toBytes(), /Batch\.fromBytes/],
  store: [new MemoryStore().toBytes(), /MemoryStore\.fromBytes/],
  aggs: [aggregator().toBytes(), /Aggregator\.merge/],
  beacon: [Buffer.from('["ogive-beacon",1,"a",0]\n'), /Collector/],
};

/** Each with the formats that it takes. */
const READERS = {
  fromBytes: [fromBytes, 'sketch'],
  mergeAll: [(bytes) => mergeAll([new GK().toBytes(), bytes]), 'sketch'],
  'digest.merge': [(bytes) => new TDigest().merge(bytes), 'sketch'],
  'Registry.merge': [(bytes) => new Registry().merge(bytes), 'registry', 'batch'],
  'Batch.fromBytes': [Batch.fromBytes, 'batch'],
  'MemoryStore.fromBytes': [MemoryStore.fromBytes, 'store'],
  'Aggregator.merge': [(bytes) => aggregator().merge(bytes), 'aggs'],
};

test.each(Object.keys(READERS))('%s names the reader of each other format', (name) => {
  const [read, ...own] = READERS[name];
  const others = Object.keys(FORMATS).filter((format) => !own.includes(format));
  expect(others.length).toBeGreaterThan(3);
  for (const [bytes, reader] of others.map((format) => FORMATS[format])) {
    expectRefusal(() => read(bytes), 'INCOMPATIBLE', reader);
  }
});

test('bytes that only resemble ours are corrupt', () => {
  for (const start of ['\x98\xa5ogive', '\x93\xaaogive-what\x01', '["ogive-']) {
    expectRefusal(() => fromBytes(Buffer.from(start, 'latin1')), 'CORRUPT_DATA', /do not start as/);
  }
});
