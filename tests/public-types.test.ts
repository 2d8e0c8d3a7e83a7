// Programs are written against these types, so each change to them shows in public-types.txt. `npm test -- -u` rewrites it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from './support/commands.js';

const dist = join(root, 'dist');

test('the public types are those of the snapshot', async () => {
  const files = readdirSync(dist).filter((name) => name.endsWith('.d.ts'));
  const program = ts.createProgram(
    files.map((name) => join(dist, name)),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const [checker, printer] = [program.getTypeChecker(), ts.createPrinter({ removeComments: true })];

  const entries = Object.entries(JSON.parse(readFileSync(join(root, 'package.json'))).exports).filter(
    ([, { import: file }]) => file,
  );
  const exported = entries.map(([path, { import: file }]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, file.replace(/js$/, 'd.ts'))));
    return [
      `ogive${path.slice(1)} exports`,
      ...checker
        .getExportsOfModule(module)
        .map(({ name }) => `    ${name}`)
        .sort(),
    ].join('\n');
  });
  const declared = files.flatMap((name) => {
    const source = program.getSourceFile(join(dist, name));
    return source.statements
      .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
      .map((node) =>
        printer.printNode(ts.EmitHint.Unspecified, node, source).replace(/^ +private (?!constructor).*\n/gm, ''),
      );
  });
  await expect(`${[...exported, ...declared.sort()].join('\n\n')}\n`).toMatchFileSnapshot('public-types.txt');
});

test('tags are typed', () => {
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([join(root, 'tests/programs/typed-tags.ts')], options));
  expect(
    errors.map(({ start, messageText }) => `${start}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});

test('every public name and member has hover text', () => {
  const entries = Object.values(JSON.parse(readFileSync(join(root, 'package.json'))).exports).flatMap(
    ({ import: file }) => (file ? join(root, file.replace(/js$/, 'd.ts')) : []),
  );
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations: [node] = [] }) =>
    node?.getSourceFile().fileName.startsWith(dist) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(node.name && ts.isPrivateIdentifier(node.name));
  const named = entries
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .flatMap((symbol) => {
      const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
      const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs) : [];
      return [[symbol.name, symbol], ...members.map((member) => [`${symbol.name}.${member.name}`, member])];
    });
  expect(named.length).toBeGreaterThan(600);
  expect(
    named.filter(([, symbol]) => symbol.getDocumentationComment(checker).length === 0).map(([name]) => name),
  ).toEqual([]);
});
