import { OgiveError } from '@ogive/core/parts';

/** The most topics that are remembered. Topics can come from users' tags, so their number needs a limit. */
const MAX_TOPICS = 100;

/** Tells the user of each problem once. */
export class Notices {
  private readonly told = new Set<string>();

  private waiting: OgiveError[] | undefined = undefined;

  constructor(private readonly onError: (error: unknown) => void) {}

  tell(topic: string, code: OgiveError['code'], message: () => string, options?: ErrorOptions): void {
    if (this.told.has(topic) || this.told.size >= MAX_TOPICS) return;
    this.told.add(topic);
    const error = new OgiveError(code, message(), options);
    if (!this.waiting?.push(error)) this.onError(error);
  }

  /** Runs `change`, and holds its notices back until it is done, since `onError` may use the registry. */
  after(change: () => void): void {
    this.waiting = [];
    try {
      change();
    } finally {
      const { waiting } = this;
      this.waiting = undefined;
      for (const error of waiting) this.onError(error);
    }
  }
}
