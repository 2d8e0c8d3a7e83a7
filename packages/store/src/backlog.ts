import { type Fold, runFold } from './folding.js';
import { Mutex } from './mutex.js';
import type { WindowLimits } from './overflow.js';

/** The most bytes of batches that one fold takes, unless one batch is larger. */
export const FOLD_BYTES = 2 ** 21;
export const FOLD_BATCHES = 2048;
/** Publishers wait while this many folds are left to do. */
const MAX_FOLDS = 4;

/**
 * The batches that this process has published and not yet merged. The backlog folds them in the background, and slows
 * publishers down.
 */
export class FoldBacklog<Window> {
  /** Held by each fold, and by anything else that changes merged series. */
  readonly mutex = new Mutex();
  /** Once set, no more is folded. */
  isStopped = false;
  /** The folds that each window needs, as a fraction. */
  private readonly work = new Map<Window, number>();
  private total = 0;
  private draining: Promise<void> | undefined;
  private readonly waiting: (() => void)[] = [];

  /** `foldIn` runs one fold, and gives `undefined` if the window has no pending batches. */
  constructor(
    private readonly foldIn: (window: Window) => Promise<Fold | undefined>,
    private readonly limits: WindowLimits,
  ) {}

  /** Notes a pending batch. With `isDue`, its window is folded however little it has. Gives the folding under way. */
  add(window: Window, bytes: number, isDue = false): Promise<void> | undefined {
    const before = this.work.get(window) ?? 0;
    this.setWork(window, Math.max(before + Math.max(bytes / FOLD_BYTES, 1 / FOLD_BATCHES), Number(isDue)));
    if (this.total >= 1 && !this.isStopped) this.draining ??= this.drain();
    return this.draining;
  }

  /** Resolves when more may be published. */
  async room(): Promise<void> {
    while (this.draining && this.total >= MAX_FOLDS) await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  /** Merges a window's oldest `count` batches. Without a count, steady publishing would keep it from ever ending. */
  async fold(window: Window, count: number): Promise<void> {
    for (let left = count; left > 0 && !this.isStopped; ) left -= await this.foldOnce(window);
  }

  /** Runs one fold. Gives the number by which the pending batches have fallen, or infinity if there were none. */
  private foldOnce(window: Window): Promise<number> {
    return this.mutex.run(async () => {
      const before = this.work.get(window) ?? 0;
      const fold = this.isStopped ? undefined : await this.foldIn(window);
      if (fold && !(await runFold(fold, this.limits))) return fold.batchCount - 1;
      // A fold that was not full has taken all that there was.
      this.setWork(window, (this.work.get(window) ?? 0) - (fold ? Math.min(before, 1) : before));
      this.wake();
      return fold?.batchCount ?? Number.POSITIVE_INFINITY;
    });
  }

  private async drain(): Promise<void> {
    try {
      while (this.total >= 1 && !this.isStopped) {
        const [window] = [...this.work].reduce((most, each) => (each[1] > most[1] ? each : most));
        await this.foldOnce(window);
      }
    } catch (error) {
      // The batches stay pending, where queries see them, until the next compaction.
      this.work.clear();
      this.total = 0;
      this.limits.onError(error);
    }
    this.draining = undefined;
    this.wake();
  }

  private setWork(window: Window, folds: number): void {
    this.total += Math.max(folds, 0) - (this.work.get(window) ?? 0);
    if (folds > 0) this.work.set(window, folds);
    else this.work.delete(window);
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
