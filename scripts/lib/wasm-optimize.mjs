import { readFileSync, writeFileSync } from 'node:fs';
import { run } from './shell.mjs';
import { tool } from './workspace.mjs';

const FEATURES = ['simd', 'bulk-memory', 'sign-ext', 'nontrapping-float-to-int', 'reference-types', 'multivalue'];

/** Functions that put a panic's message together and then trap. Nothing can print it, and nothing else formats. */
const PANICS =
  /^(core|std|alloc)\b.*::(panicking::|\w+_fail(ed)?\b|capacity_overflow|handle_(alloc_)?error|rust_oom)|\bcore\b.*::fmt::/;

const SOURCE_PATH = /(\/rustc\/|\/crates\/|crates\/ogive|library\/)[\w./-]+?\.rs(?=\0)/g;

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
  // The names of source files were only for those messages.
  const blanked = Buffer.from(module.emitBinary())
    .toString('latin1')
    .replace(SOURCE_PATH, (path) => '\0'.repeat(path.length));
  writeFileSync(output, blanked, 'latin1');

  run(tool('wasm-opt'), [
    ...FEATURES.map((name) => `--enable-${name}`),
    '-Oz',
    '--converge',
    // The lowest kilobyte is the far end of a megabyte of stack. Knowing that lets offsets fold into loads.
    '--low-memory-unused',
    // Inlining a large function into its only caller leaves the hot loops short of registers.
    '--one-caller-inline-max-function-size=40',
    '--strip-producers',
    '--strip-target-features',
    ...(process.env.OGIVE_KEEP_NAMES ? ['--debuginfo'] : []),
    ...[output, '-o', output],
  ]);
}
