// How large a question to the server may be.
import { OgiveError } from '@ogive/core';

const MAX_STEPS = 5000;
export const MAX_GROUPS = 1000;
/** A ranking or a comparison keeps little of each group. */
export const MAX_RANKED_GROUPS = 5000;
const MAX_POINTS = 50_000;
/** Quantiles and bins: of one point, and of all together. */
export const MAX_LIST = 200;
const MAX_NUMBERS = 1e6;

function refuse(excess: string, remedy: string): never {
  throw new OgiveError('LIMIT_EXCEEDED', `The query has ${excess}. ${remedy}.`);
}

export function checkRankedGroups(groups: number): void {
  if (groups > MAX_RANKED_GROUPS) refuse(`more than ${MAX_RANKED_GROUPS} groups`, 'Group by fewer tags, or filter');
}

export function checkSize(groups: number, steps: number, numbersEach: number): void {
  const points = `${groups} or more groups of ${steps} steps`;
  if (steps > MAX_STEPS)
    refuse(`${steps} steps, and the limit is ${MAX_STEPS}`, 'Take a longer step or a shorter range');
  if (groups > MAX_GROUPS) refuse(`more than ${MAX_GROUPS} groups`, 'Give top, group by fewer tags, or filter');
  if (groups * steps > MAX_POINTS)
    refuse(`${points}, and the limit is ${MAX_POINTS} points`, 'Give top, take a longer step, or filter');
  if (groups * steps * numbersEach > MAX_NUMBERS) {
    refuse(`${points}, and the limit is ${MAX_NUMBERS} quantiles and bins in all`, 'Ask for fewer');
  }
}
