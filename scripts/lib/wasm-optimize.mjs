import { readFileSync, writeFileSync } from 'node:fs';
import { run } from './shell.mjs';
import { tool } from './workspace.mjs';

const FEATURES = ['simd', 'bulk-memory', 'sign-ext', 'nontrapping-float-to-int', 'reference-types', 'multivalue'];

/** Functions that put a panic's message together and then trap. Nothing can print it, and nothing else formats. */
const PANICS =
  /^(core|std|alloc)\b.*::(panicking::|\w+_fail(ed)?\b|capacity_overflow|handle_(alloc_)?error|rust_oom)|\bcore\b.*::fmt::/;

const SOURCE_PATH = /(\/rustc\/|\/crates\/|crates\/ogive|library\/)[\w./-]+?\.rs(?=\0)/g;

/**
 * Zeroes the names of source files, and the places in them, which were only for the messages of panics. A place is
 * four 32-bit numbers: the address and the length of a name, a line and a column.
 * @param {Buffer} constants
 * @param {number} address Where the constants lie in memory.
 */
function blankLocations(constants, address) {
  const paths = Array.from(constants.toString('latin1').matchAll(SOURCE_PATH));
  const lengthAt = new Map(paths.map((path) => [address + path.index, path[0].length]));
  for (let place = 0; place + 16 <= constants.length; place += 4) {
    const isLocation = lengthAt.get(constants.readUInt32LE(place)) === constants.readUInt32LE(place + 4);
    if (isLocation) constants.fill(0, place, place + 16);
  }
  for (const path of paths) constants.fill(0, path.index, path.index + path[0].length);
}

/**
 * Makes panics trap at once, which drops the formatting code, and runs wasm-opt.
 * With OGIVE_KEEP_NAMES set, function names stay in for a profiler.
 * @param {string} input
 * @param {string} output
 */
export async function optimize(input, output) {
  // Imported late, since the caller may only just have installed it.
  const { default: binaryen } = await import('binaryen');
  const module = binaryen.readBinary(readFileSync(input));
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const func = module.getFunctionByIndex(index);
    // @ts-expect-error Binaryen's types leave out its Function class.
    if (PANICS.test(binaryen.getFunctionInfo(func).name)) binaryen.Function.setBody(func, module.unreachable());
  }
  binaryen.setDebugInfo(true);
  const binary = Buffer.from(module.emitBinary());
  // @ts-expect-error Binaryen's types have this under an earlier name.
  const { offset, data } = module.getDataSegmentInfo(module.getDataSegment('.rodata'));
  const start = binary.indexOf(Buffer.from(data));
  blankLocations(binary.subarray(start, start + data.byteLength), offset);
  writeFileSync(output, binary);

  run(tool('wasm-opt'), [
    ...FEATURES.map((name) => `--enable-${name}`),
    '-Oz',
    '--converge',
    // The lowest kilobyte is the far end of a megabyte of stack. Knowing that lets offsets fold into loads.
    '--low-memory-unused',
    // Inlining a large function into its only caller leaves the hot loops short of registers.
    '--one-caller-inline-max-function-size=40',
    // Functions of one module are alike, and gzip finds more of that when they lie together.
    '--reorder-functions-by-name',
    '--strip-producers',
    '--strip-target-features',
    ...(process.env.OGIVE_KEEP_NAMES ? ['--debuginfo'] : []),
    ...[output, '-o', output],
  ]);
}
