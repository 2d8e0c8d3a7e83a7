// The clients of a load. Each does one thing, again and again, until its signal ends it.
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { LEDGER_VALUES, type Random, REPORTS, type Report } from './reports.js';
import { ADMIN } from './served.js';

/** What the server has answered. */
export class Outcomes {
  /** The ledger's values that were acknowledged, and those whose report got no answer or a store's failure. */
  acknowledged = 0;
  uncertain = 0;
  readonly statuses = new Map<number, number>();
  /** Answers that the server should never give. */
  readonly faults = new Set<string>();

  async note(path: string, response: Response): Promise<string> {
    const { status, headers } = response;
    this.statuses.set(status, (this.statuses.get(status) ?? 0) + 1);
    if (status === 200 && !path.startsWith('/v1')) return (await response.body?.pipeTo(new WritableStream())) ?? '';
    const text = await response.text();
    const isExpected =
      status === 200 || (status === 503 ? headers.has('retry-after') : /limit|over \d|more than/i.test(text));
    if (!isExpected) this.faults.add(`${path.slice(0, 40)}: ${status} ${text.slice(0, 200)}`);
    return text;
  }
}

export interface Scene {
  readonly url: string;
  readonly random: Random;
  readonly signal: AbortSignal;
  readonly outcomes: Outcomes;
}

type Client = (scene: Scene) => Promise<unknown>;

/** It is not cut off by the signal, so that its outcome is known. Gives the status. */
export async function send(
  { url, outcomes }: Pick<Scene, 'url' | 'outcomes'>,
  { path, hasLedger, ...init }: Report,
): Promise<number> {
  const values = hasLedger ? LEDGER_VALUES : 0;
  outcomes.uncertain += values;
  const response = await fetch(url + path, { method: 'POST', ...init });
  const text = await outcomes.note(path, response);
  if (!text.includes('could not be stored')) outcomes.uncertain -= values;
  if (response.ok) outcomes.acknowledged += values;
  return response.status;
}

const QUANTILES = Array.from({ length: 200 }, (_, place) => place / 200).join();
const READS = [
  '/metrics',
  '/api/metrics',
  '/api/query?name=flood&from=now-1d&groupBy=id&top=1000',
  '/api/query?name=flood&from=now-1d&groupBy=service.name,route',
  `/api/query?name=flood&from=now-10m&step=1m&groupBy=route&q=${QUANTILES.slice(0, QUANTILES.lastIndexOf(',', 1000))}`,
  `/api/query?name=flood&from=now-1d&step=1m&q=${QUANTILES}&edges=${QUANTILES}`,
  '/api/compare?name=flood&from=now-2m&groupBy=route',
  '/api/compare?name=flood&from=now-1m&groupBy=id',
];
const anyRead = (random: Random): string => READS[Math.floor(random() * READS.length)];

async function read({ url, random, outcomes }: Scene, signal: AbortSignal): Promise<void> {
  const path = anyRead(random);
  await outcomes.note(path, await fetch(url + path, { signal }));
}

/** Writes `text` to a connection, and then neither reads nor writes until the signal. */
async function stall({ url, signal }: Scene, text: string): Promise<void> {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  socket.pause().write(text);
  if (!signal.aborted) await once(signal, 'abort');
  socket.destroy();
}

/** By name: how many run at once, and what each does. */
export const CLIENTS: Record<string, readonly [count: number, client: Client]> = {
  ...Object.fromEntries(
    Object.entries(REPORTS).map(([name, make]) => [
      name,
      [
        name.includes('points') ? 2 : 8,
        async (scene: Scene) => (await send(scene, make(scene.random))) === 503 && sleep(200),
      ],
    ]),
  ),
  'wide reads': [40, (scene) => read(scene, scene.signal)],
  'reads that are abandoned': [32, (scene) => read(scene, AbortSignal.timeout(300))],
  'readers that take no answer': [
    20,
    (scene) =>
      stall(
        scene,
        Array.from({ length: 30 }, () => `GET ${anyRead(scene.random)} HTTP/1.1\r\nhost: localhost\r\n\r\n`).join(''),
      ),
  ],
  'senders that stop before the end': [
    24,
    (scene) =>
      stall(
        scene,
        `POST /collect HTTP/1.1\r\nhost: localhost\r\ncontent-length: 1000000\r\n\r\n${' '.repeat(999_999)}`,
      ),
  ],
  deletions: [
    2,
    async ({ url, random, outcomes, signal }) => {
      const path = `/api/metrics?name=flood${random() < 0.3 ? '' : '&tag.route=1'}`;
      await outcomes.note(path, await fetch(url + path, { method: 'DELETE', headers: ADMIN, signal }));
    },
  ],
};
