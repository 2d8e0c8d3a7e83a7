// Sums of checked numbers that neither drift nor overflow on the way.

/** Each sum so far, by Neumaier's compensated summation. */
export function runningSums(numbers: readonly number[]): number[] {
  let [sum, error] = [0, 0];
  return numbers.map((number) => {
    const next = sum + number;
    if (Number.isFinite(next)) error += Math.abs(sum) >= Math.abs(number) ? sum - next + number : number - next + sum;
    sum = next;
    return sum + error;
  });
}

export function total(numbers: readonly number[]): number {
  return runningSums(numbers).at(-1) ?? 0;
}

export function average(numbers: readonly number[]): number {
  const mean = total(numbers) / numbers.length;
  return Math.abs(mean) === Number.POSITIVE_INFINITY ? total(numbers.map((number) => number / numbers.length)) : mean;
}

/** A power of two near the greatest magnitude. Dividing by it is exact, and keeps squares in range. */
export function unitOf(numbers: readonly number[]): number {
  const greatest = numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);
  return greatest > 0 ? 2 ** Math.min(Math.floor(Math.log2(greatest)), 1023) : 1;
}

/** Each number less the mean, in `unit`s. Equal numbers give exact zeros. */
export function deviations(numbers: readonly number[]): { scaled: number[]; unit: number } {
  const unit = unitOf(numbers);
  const offsets = numbers.map((number) => number / unit - numbers[0] / unit);
  const mean = average(offsets);
  return { scaled: offsets.map((offset) => offset - mean), unit };
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return total(a.map((number, index) => number * b[index]));
}
