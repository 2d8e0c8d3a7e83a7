// What the server says of itself: counters for `/metrics`, notices for the page, and lines for the log.
import { show } from '@ogive/core';
import type { ReceivedMetric, Refusal } from '@ogive/ingest';
import { DAY, Notice } from '@ogive/store';

/** The log has at most one line of a kind in this time, and lines of so many kinds. */
const QUIET_MS = 10_000;
const MAX_LINES = 20;
const MAX_NOTICES = 10;
const MAX_ORIGINS = 10;
/** Refusals that are nobody's to mend, or that senders get over by themselves. */
const UNNOTICED = ['METHOD_NOT_ALLOWED', 'BODY_UNREADABLE', 'UNAVAILABLE'];
/** Refusals that have a notice each. Of the others, the page shows the latest. */
const NOTICED_APART = ['ORIGIN_NOT_ALLOWED', 'UNAUTHORIZED'];
/** Of one counter. Further label values are counted without labels. */
const MAX_LABEL_SETS = 100;

const COUNTERS = {
  reports: 'Reports that were taken, by whether they were new.',
  refused_reports: 'Reports that were refused, by cause.',
  left_out_series: 'Series that were left out of reports because their names are not allowed.',
  rejected_points: 'Data points of OTLP requests that were not kept.',
  overflow: 'Series that lost a tag, and metrics that lost their name, at a limit.',
  damaged_rows: 'Stored rows that were found damaged and set aside.',
};
type CounterName = keyof typeof COUNTERS;
type OtlpSender = Pick<ReceivedMetric, 'name' | 'tags'>;

export class Monitor {
  /** The time since a compaction last ran to its end. */
  lagMs = (): number => 0;
  /** By counter, and then by its labels as JSON. */
  private readonly counts = new Map<CounterName, Map<string, number>>();
  private readonly recent = new Map<string, { readonly message: string; readonly at: number }>();
  private readonly logged = new Set<string>();
  /** Whose points the notice of rejected ones is about. */
  private rejected: OtlpSender | undefined;
  /** The origins that were refused, the latest first. */
  private origins: string[] = [];

  constructor(readonly log: (line: string) => void) {
    for (const outcome of ['accepted', 'repeated']) this.count('reports', { outcome }, 0);
    this.count('damaged_rows', {}, 0);
  }

  readonly onError = (error: unknown): void => {
    const message = error instanceof Error ? error.message || error.name : String(error);
    const kind = error instanceof Notice && error.topic === 'overflow' ? `overflow ${error.details.metric}` : message;
    this.logSparingly(kind, message);
    if (!(error instanceof Notice)) return;
    const { count, metric, tag } = error.details;
    if (error.topic === 'overflow') this.count('overflow', { metric, tag }, count);
    if (error.topic === 'damage') this.count('damaged_rows', {});
    this.notify(kind, message);
  };

  readonly onOutcome = (outcome: 'accepted' | 'repeated' | Refusal): void => {
    if (typeof outcome === 'string') {
      this.count('reports', { outcome });
    } else {
      this.count('refused_reports', { cause: outcome.code });
      const { code, origin } = outcome;
      const message = origin === undefined ? adviceFor(outcome) : `${outcome.message} ${this.adviceForOrigin(origin)}`;
      this.logSparingly(code, `refused a report (${code}): ${message}`);
      if (!UNNOTICED.includes(code))
        this.notify(NOTICED_APART.includes(code) ? code : 'refused', `A report was refused. ${message}`);
    }
  };

  /** Names the latest few origins together, so that one site's reports do not hide another's. */
  private adviceForOrigin(origin: string): string {
    this.origins = [origin, ...this.origins.filter((each) => each !== origin)].slice(0, MAX_ORIGINS);
    const named = this.origins.filter(isOrigin);
    const flags = named.map((each) => `--origin ${each}`).join(' ');
    return [
      named.length > 0 && `To take the reports of such pages, start the server with ${flags}.`,
      named.length < this.origins.length &&
        "A page has no origin, as when it is opened from a file or sandboxed. Serve it over HTTP, or start the server with --origin '*'.",
    ]
      .filter(Boolean)
      .join(' ');
  }

  readonly onLeftOut = (names: readonly string[]): void => {
    this.count('left_out_series', {}, names.length);
    this.logSparingly('left out', `left the metric ${show(names[0])} out of a report, since --allow does not name it.`);
  };

  /** `toMend` is left out if the points were of kinds that no setting would make the server keep. */
  onRejected(count: number, toMend?: { readonly metric: OtlpSender; readonly reason: string }): void {
    this.count('rejected_points', {}, count);
    if (!toMend) return;
    const { metric, reason } = toMend;
    const service = metric.tags['service.name'];
    const points = `of ${show(metric.name)}${service === undefined ? '' : ` from ${show(service)}`}`;
    this.logSparingly('rejected', `rejected OTLP points ${points}. ${reason}`);
    this.notify('rejected', `Points ${points} that came by OTLP were rejected. ${reason}`);
    this.rejected = { name: metric.name, tags: metric.tags };
  }

  /** A notice of rejected points ends once that service's metric is taken. */
  onKept({ name, tags }: OtlpSender): void {
    if (!this.rejected || this.rejected.name !== name || this.rejected.tags['service.name'] !== tags['service.name'])
      return;
    this.recent.delete('rejected');
    this.rejected = undefined;
  }

  readonly onUnitsFull = (name: string): void => {
    if (this.logged.has('units')) return;
    const message = `Too many metrics have units to remember that of ${show(name)}. Its values are kept as they come.`;
    this.logSparingly('units', message);
    this.notify('units', message);
  };

  /** Those of the last day, the latest first. */
  get notices(): string[] {
    return [...this.recent.values()]
      .filter(({ at }) => performance.now() - at < DAY)
      .map(({ message }) => message)
      .reverse();
  }

  /** As a prom-client registry gives them, which is what an endpoint can include. */
  async getMetricsAsJSON(): Promise<object[]> {
    const counters = Array.from(this.counts, ([name, counts]) => ({
      name: `ogive_server_${name}_total`,
      help: COUNTERS[name],
      type: 'counter',
      values: Array.from(counts, ([labels, value]) => ({ labels: JSON.parse(labels), value })),
    }));
    const help = 'The time since a compaction last ran to its end. It is about a minute at most while all is well.';
    return [
      ...counters,
      { name: 'ogive_server_compaction_lag_seconds', help, type: 'gauge', values: [{ value: this.lagMs() / 1000 }] },
    ];
  }

  private count(name: CounterName, labels: object, amount = 1): void {
    const [counts, text] = [this.counts.get(name) ?? new Map<string, number>(), JSON.stringify(labels)];
    const key = counts.has(text) || counts.size < MAX_LABEL_SETS ? text : '{}';
    this.counts.set(name, counts.set(key, (counts.get(key) ?? 0) + amount));
  }

  /** The page shows the latest notice of each kind. */
  private notify(kind: string, message: string): void {
    this.recent.delete(kind);
    this.recent.set(kind, { message, at: performance.now() });
    for (const oldest of [...this.recent.keys()].slice(0, -MAX_NOTICES)) this.recent.delete(oldest);
  }

  private logSparingly(kind: string, line: string): void {
    if (this.logged.has(kind) || this.logged.size >= MAX_LINES) return;
    this.logged.add(kind);
    setTimeout(() => this.logged.delete(kind), QUIET_MS).unref();
    this.log(line);
  }
}

/** Whether `--origin` takes it, and it is safe to paste into a shell. */
function isOrigin(text: string): boolean {
  return /^[a-z][a-z+.-]*:\/\/[a-z\d._:[\]-]{1,260}$/.test(text);
}

function adviceFor({ code, message }: Refusal): string {
  if (code !== 'UNAUTHORIZED') return message;
  const ways = 'data-token on the script, token in a Publisher, or the header Authorization: Bearer';
  return `${message} Give the sender the server's --write-token, as ${ways}.`;
}
