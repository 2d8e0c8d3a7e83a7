import { Worker } from 'node:worker_threads';
import type { AsyncBuffer, ColumnData, FileMetaData } from 'hyparquet';

export type DecoderRequest =
  | { readonly byteLength: number; readonly metadata: FileMetaData; readonly columns: string[] }
  | { readonly id: number; readonly bytes: ArrayBuffer };
type DecoderReply =
  | { readonly pages: ColumnData[] }
  | { readonly id: number; readonly start: number; readonly end?: number };

/**
 * Decodes row groups on a thread, since the library never returns from some damaged pages, and only a thread can be
 * stopped.
 */
export class ParquetDecoder {
  private readonly thread = new Worker(new URL('./parquet-thread.mjs', import.meta.url), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });

  constructor(private readonly file: AsyncBuffer) {
    // An error of a read that was given up has no one waiting for it.
    this.thread.on('error', () => {});
  }

  /**
   * The pages of `columns` in all row groups of `metadata`. `patienceMs` does not count the time that the file takes.
   */
  pagesOf(metadata: FileMetaData, columns: string[], patienceMs: number): Promise<ColumnData[]> {
    const { thread, file } = this;
    const stops: (() => void)[] = [];
    return new Promise<ColumnData[]>((resolve, reject) => {
      let reading = 0;
      const timer = setInterval(
        () => reading === 0 && reject(new Error('a page is damaged, and decoding it does not end')),
        patienceMs,
      );
      const serve = async (reply: DecoderReply): Promise<void> => {
        if ('pages' in reply) return resolve(reply.pages);
        reading++;
        const bytes = await file.slice(reply.start, reply.end);
        reading--;
        timer.refresh();
        thread.postMessage({ id: reply.id, bytes } satisfies DecoderRequest, [bytes]);
      };
      const listener = (reply: DecoderReply): void => void serve(reply).catch(reject);
      stops.push(
        () => clearInterval(timer),
        () => thread.off('message', listener).off('error', reject),
      );
      thread.on('message', listener).on('error', reject);
      thread.postMessage({ byteLength: file.byteLength, metadata, columns } satisfies DecoderRequest);
    }).finally(() => {
      for (const stop of stops) stop();
    });
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }
}
