/** How a query shares memory with others. The server gives one to each read. */
export interface Meter {
  /** Whether no query that is at work began before this one. Only that one may load a page of any size. */
  readonly isFirst: boolean;
  /** Notes that the query holds so many bytes more, or fewer. It throws past the limit of one query. */
  hold(bytes: number): void;
  /** Resolves when the query may go on, and rejects if nobody wants its answer any more. */
  wait(until?: 'room' | 'first'): Promise<void>;
}

export const UNMETERED: Meter = { isFirst: true, hold() {}, async wait() {} };

/** The most that a query which is not the first loads at a time. */
export const PAGE_BYTES = 2 ** 21;

/** About what text takes in the heap, with its place in a map or a list. */
export function costOfText(text: string): number {
  return 2 * text.length + 64;
}

/** The cost of a sketch's bytes. They lie outside the heap, where there is more room, and so count a quarter. */
export function costOfBytes(length: number): number {
  return length / 4 + 200;
}
