import { readFile } from 'node:fs/promises';
import beacon from '@ogive/browser/script-tag?bundled';
import vitals from '@ogive/browser/vitals-tag?bundled';
import { OgiveError } from '@ogive/core';
import html from '@ogive/dashboard/index.html?bundled';
import script from '@ogive/dashboard/main?bundled';
import style from '@ogive/dashboard/style.css?bundled';
import type { ServeOptions } from '@ogive/server';
import { serve as runServer } from '@ogive/server';
import { asFailure, Failure } from '../failure.js';
import { note } from '../output/terminal.js';
import { DEFAULT_FOLDER } from '../serve-flags.js';

export async function serve({
  data = DEFAULT_FOLDER,
  ...flags
}: Omit<ServeOptions, 'data'> & { data?: string }): Promise<void> {
  // The build writes the notices beside this module.
  const licences = await readFile(new URL('./THIRD-PARTY-NOTICES.txt', import.meta.url), 'utf8');
  try {
    await runServer({ ...flags, data }, { html, script, style, beacon, vitals, licences }, note);
  } catch (error) {
    if (error instanceof OgiveError && error.code === 'UNAVAILABLE') throw new Failure('file', error.message);
    const isOfFolder = flags.redis === undefined && !(error instanceof OgiveError && error.code === 'INVALID_OPTION');
    throw asFailure(error, isOfFolder ? data : undefined);
  }
}
