import type { Declaration } from '@ogive/telemetry';

const MAX_UNITS = 10_000;
const MAX_UNIT_LENGTH = 63;

const VITALS = new Map<string, Declaration>([
  ['CLS', { range: [0.001, 2.5] }],
  ...['LCP', 'INP', 'FCP', 'TTFB', 'FID'].map((name): [string, Declaration] => [
    name,
    { unit: 'ms', range: [5, 63_000] },
  ]),
]);

/**
 * What the server knows of its metrics: the web vitals' ranges, and the units that OTLP senders have stated since it
 * started.
 */
export class Declarations {
  private readonly learnt = new Map<string, Declaration>();

  of(name: string): Declaration | undefined {
    return this.learnt.get(name) ?? VITALS.get(name);
  }

  readonly onUnit = (name: string, unit: string): void => {
    const hasRoom = this.learnt.size < MAX_UNITS || this.learnt.has(name);
    if (unit && unit.length <= MAX_UNIT_LENGTH && hasRoom) this.learnt.set(name, { unit });
  };
}
