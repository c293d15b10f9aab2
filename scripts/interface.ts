// Usage: npm run interface [-- --write]
// Compares the built package's declarations with interface.txt, so that no change to them is an accident.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { exports } from '../package.json';

const LISTING = 'interface.txt';

const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .flatMap((path) => {
    const name = path === '.' ? 'index' : path.slice(2);
    if (!name.endsWith('/*')) return name;
    const files = readdirSync(`dist/${name.slice(0, -2)}`).filter((file) => file.endsWith('.d.ts'));
    return files.sort().map((file) => name.replace('*', file.slice(0, -'.d.ts'.length)));
  });
const program = ts.createProgram(
  entries.map((name) => `dist/${name}.d.ts`),
  {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const declarations = new Set<ts.Node>();

/** Takes in a symbol's declarations, and those of the package's own types that they name. */
function collect(named: ts.Symbol | undefined): void {
  const symbol =
    named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  for (const declaration of symbol?.declarations ?? []) {
    const isTopLevel =
      ts.isVariableDeclaration(declaration) || ts.isSourceFile(declaration.parent ?? declaration);
    if (
      !isTopLevel ||
      program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
      declarations.has(declaration)
    )
      continue;
    declarations.add(declaration);
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node)) collect(checker.getSymbolAtLocation(node));
      node.forEachChild(visit);
    };
    visit(declaration);
  }
}

const lines = entries.map((name) => {
  const module = checker.getSymbolAtLocation(
    program.getSourceFile(`dist/${name}.d.ts`) as ts.Node,
  ) as ts.Symbol;
  const symbols = checker.getExportsOfModule(module);
  for (const symbol of symbols) collect(symbol);
  return `${name === 'index' ? 'polytrie' : `polytrie/${name}`}: ${symbols
    .map((one) => one.name)
    .sort()
    .join(', ')}`;
});
const printed = [...declarations].map((node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^declare /, ''),
);
const listing = `${[...lines, '', ...[...new Set(printed)].sort()].join('\n')}\n`;

if (process.argv.includes('--write')) {
  writeFileSync(LISTING, listing);
} else if (listing !== readFileSync(LISTING, 'utf8').replaceAll('\r', '')) {
  console.error(
    `The public interface differs from ${LISTING}. Run "npm run interface -- --write", and check in the diff that it only adds.`,
  );
  process.exitCode = 1;
}
