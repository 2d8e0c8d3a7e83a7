import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = process.env.OGIVE_TEST_DATA ?? fileURLToPath(new URL('../../../../shared/data', import.meta.url));

/** Whether the public data sets, which are not part of the repository, are at hand. */
export const hasSharedData = existsSync(folder);

/** The title of a test that needs them, saying so if it is skipped. */
export function needingSharedData(title: string): string {
  return hasSharedData ? title : `${title} (skipped: ../shared/data is absent)`;
}

export function sharedPath(...parts: string[]): string {
  return join(folder, ...parts);
}
