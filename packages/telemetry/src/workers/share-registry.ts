import { type AnySketch, isRecord } from '@ogive/core';
import { paced } from '../pacing.js';
import type { Registry } from '../registry/registry.js';
import { encodeContents } from '../registry-format.js';
import { type Channel, checkEndpoint, packed, post, REPLY, REQUEST } from './channel.js';

/**
 * In a worker: answers `gather` over `parentPort` or `process`. Like any message listener, this
 * keeps the worker alive, until you call the function that it returns.
 */
export function shareRegistry(registry: Registry<AnySketch>, channel: Channel | null): () => void {
  const endpoint = checkEndpoint(channel);
  const answer = async (message: unknown): Promise<void> => {
    if (!isRecord(message) || message.type !== REQUEST) return;
    const reply = (fields: object): void => post(endpoint, { type: REPLY, id: message.id, ...fields }, () => {});
    // An earlier release, on the other side or as the registry's maker, knows nothing of parts.
    if (!message.inParts || !registry.readers) {
      return reply({ payload: packed(endpoint, message.drain ? registry.drain().toBytes() : registry.toBytes()) });
    }
    await paced(
      registry.readers.handOver(Boolean(message.drain), (part, resting) =>
        reply({ payload: packed(endpoint, encodeContents(part)), resting, more: true }),
      ),
    );
    reply({});
  };
  endpoint.on('message', answer);
  return () => void endpoint.off('message', answer);
}
