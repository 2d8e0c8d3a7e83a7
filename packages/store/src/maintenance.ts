// The one loop of compaction, for the stores on disk and in Redis.
import type { SeriesRecord } from '@ogive/telemetry';
import { Background } from './background.js';
import type { Grace, Policy } from './grace.js';
import { dueRollup, rolledUp } from './rolling-up.js';
import type { Settings, Span } from './settings.js';
import type { StoredWindow } from './stored-window.js';

/** A longer window that is being written, which no query sees. */
export interface Draft {
  readonly parts: readonly StoredWindow[];
  write(name: string, records: readonly SeriesRecord[]): Promise<unknown>;
  /** Shows the new window and hides the windows that it replaces, in one step. */
  show(): Promise<unknown>;
}

/** The steps of a compaction. After each, every query still has the same answer. */
export interface CompactionSteps<W extends Span> {
  /** Once set, a compaction ends after its current step. */
  readonly isStopped?: boolean;
  /** Deletes what has expired, and merges what is pending. */
  begin(policy: Policy): Promise<void>;
  windows(policy: Policy): Promise<W[]>;
  /** Stops the windows that are `due` from changing. */
  draft(due: Span & { parts: W[] }, policy: Policy): Promise<Draft>;
  end(policy: Policy): Promise<void>;
}

export class Maintenance<W extends Span> {
  readonly background: Background;
  private completedAt = performance.now();

  constructor(
    private readonly steps: CompactionSteps<W>,
    private readonly settings: Settings,
    private readonly grace: Grace,
  ) {
    this.background = new Background((error) => steps.isStopped || settings.onError(error));
  }

  /** The time since a compaction last ran to its end. */
  get lagMs(): number {
    return performance.now() - this.completedAt;
  }

  async compact(isAskedFor: boolean): Promise<void> {
    const { steps } = this;
    const policy = this.grace.policy(isAskedFor);
    await steps.begin(policy);
    while (policy.rollups.length > 0 && !steps.isStopped) {
      const due = dueRollup(await steps.windows(policy), policy);
      if (!due) break;
      const draft = await steps.draft(due, policy);
      for await (const [name, records] of rolledUp(draft.parts, this.settings)) {
        if (steps.isStopped) return;
        await draft.write(name, records);
      }
      // Once stopped, the steps above may have left batches unmerged.
      if (!steps.isStopped) await draft.show();
    }
    await steps.end(policy);
    this.completedAt = performance.now();
  }
}
