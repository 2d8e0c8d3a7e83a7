// IP addresses as 128-bit numbers, those of version 4 mapped into version 6.

const V4_PREFIX = 0xffffn << 32n;
const V4 = /^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/;

export function parseAddress(text: string): bigint | undefined {
  if (V4.test(text)) {
    const bytes = text.split('.').map(BigInt);
    return bytes.every((byte) => byte < 256n) ? V4_PREFIX | bytes.reduce((all, byte) => (all << 8n) | byte) : undefined;
  }
  if (!/^[\da-f:.]{2,45}$/i.test(text) || !URL.canParse(`http://[${text}]`)) return undefined;
  const [head, tail = []] = shortest(text)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

/** The first and last address of a block such as "10.0.0.0/8". */
export function parseBlock(text: string): [first: bigint, last: bigint] | undefined {
  const [, start, length] = /^(.+)\/(\d{1,3})$/.exec(text) ?? [];
  const address = start === undefined ? undefined : parseAddress(start);
  const free = (V4.test(start) ? 32 : 128) - Number(length);
  if (address === undefined || free < 0) return undefined;
  const mask = (1n << BigInt(free)) - 1n;
  return [address & ~mask, address | mask];
}

export function printAddress(address: bigint): string {
  if (address >> 32n === V4_PREFIX >> 32n)
    return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 255n).join('.');
  return shortest(
    address
      .toString(16)
      .padStart(32, '0')
      .replace(/.{4}(?!$)/g, '$&:'),
  );
}

function shortest(version6: string): string {
  return new URL(`http://[${version6}]`).hostname.slice(1, -1);
}
