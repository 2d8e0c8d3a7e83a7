// The licence notices of other people's code that ogive's builds contain.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';
const RULE = '-'.repeat(80);

/** @typedef {{ name: string, licence: string, text: string }} Component */

/**
 * The text of a package's licence and notice files. Where it offers a choice that includes MIT, that one is taken.
 * @param {string} folder
 * @param {string} licence Its SPDX expression.
 */
export function licenceTextIn(folder, licence) {
  const all = readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (!/^(licen[cs]e|notice|copying)/i.test(entry.name)) return [];
      return entry.isDirectory()
        ? readdirSync(join(folder, entry.name)).map((name) => join(entry.name, name))
        : entry.name;
    })
    .sort();
  const takesMit = licence.includes(' OR ') && all.some((name) => /mit/i.test(name));
  const files = takesMit ? all.filter((name) => !/apache|zlib/i.test(name)) : all;
  if (files.length === 0) throw new Error(`${folder} is part of a build, but has no licence file to pass on.`);
  return files.map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim()).join('\n\n');
}

/**
 * The notices of all `components` of `product`. Components that have the same text share one copy of it.
 * @param {string} product
 * @param {Component[]} components
 */
export function formatNotices(product, components) {
  const sorted = [...components].sort((a, b) => (a.name < b.name ? -1 : 1));
  const sections = [...new Set(sorted.map(({ text }) => text))].map((text) => {
    const names = sorted.filter((each) => each.text === text).map(({ name, licence }) => `${name} (${licence})`);
    return [RULE, ...names, RULE, '', text].join('\n');
  });
  return `${[`${product} contains the following software.`, ...sections].join('\n\n')}\n`;
}
