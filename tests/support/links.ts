import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const anchorsOf = (path) => Array.from(read(path).matchAll(/^#+ (.*)$/gm), ([, heading]) => slug(heading));

/** The links between the pages of a checkout or an installed package that lead to no file, or to no heading. */
export function deadLinksIn(folder) {
  const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`)];
  const links = pages
    .filter((page) => page.endsWith('.md'))
    .map((page) => join(folder, page))
    .flatMap((page) =>
      Array.from(read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => [
        file ? join(dirname(page), file) : page,
        anchor,
      ]),
    );
  if (links.length < 50) throw new Error(`Only ${links.length} links were found.`);
  return links.filter(([path, anchor]) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor)));
}
