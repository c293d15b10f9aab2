// Merges the engine's modules into one, whose declarations can then stand in any order.
import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin, transformSync } from 'esbuild';
import { inlineConstants } from './inline.js';
import { Arrangement } from './order.js';
import { simplify } from './simplify.js';
import { readTable } from './tables.js';
import { Wording } from './wording.js';

/** What the merged module is imported as. */
export const CORE = 'polytrie:core';

/** The engine is these modules and all that they import. */
const ROOTS = ['src/search/search-index.ts', 'src/search/fuzzy-search.ts'];

const IMPORT_OR_EXPORT = /^(import|export) [^;=]* from /gm;

type Sources = ReadonlyMap<string, string>;

async function bundle(sources: Sources, options: BuildOptions) {
  const readSources: Plugin = {
    name: 'read-sources',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: sources.get(path), loader: 'ts' })),
  };
  const fixed = { write: false, metafile: true, outdir: 'dist', format: 'esm' } as const;
  return build({ ...options, ...fixed, bundle: true, platform: 'neutral', plugins: [readSources] });
}

/**
 * The sources with one more, `CORE`, that holds the engine. Each of the engine's modules only passes
 * on those of its exports that other modules name.
 */
export async function mergeCore(sources: Sources, write = byTables): Promise<Sources> {
  const { inputs } = (await bundle(sources, { entryPoints: ROOTS })).metafile;
  const paths = Object.keys(inputs).map((path) => resolve(path));
  const { outputs } = (await bundle(sources, { entryPoints: paths })).metafile;
  const namedOutside = new Set(
    [...sources].flatMap(([path, code]) =>
      paths.includes(path)
        ? []
        : (code
            .match(IMPORT_OR_EXPORT)
            ?.join()
            .match(/[\w$]+/g) ?? []),
    ),
  );
  const merged = new Map(sources);
  let barrel = '';
  for (const [index, { entryPoint, exports }] of Object.values(outputs).entries()) {
    const path = resolve(entryPoint as string);
    const pairs = exports
      .filter((name) => namedOutside.has(name))
      .map((name) => [name, `${name}$${index}`]);
    barrel += `export { ${pairs.map((pair) => pair.join(' as '))} } from ${JSON.stringify(path)};`;
    merged.set(path, `export { ${pairs.map(([a, b]) => `${b} as ${a}`)} } from '${CORE}';`);
  }
  const stdin = { contents: barrel, resolveDir: '.' };
  const { outputFiles } = await bundle(sources, { stdin, minifySyntax: true, target: 'es2022' });
  // Once minified, the code has the form that it keeps in a user's bundle, but for the names.
  const options = { minifySyntax: true, minifyWhitespace: true, format: 'esm' } as const;
  const { code } = transformSync(inlineConstants(simplify(outputFiles[0].text)), options);
  return merged.set(CORE, write(code));
}

function byTables(code: string): string {
  const wording = new Wording(code, readTable('parts'), readTable('forms'));
  return new Arrangement(wording.write()).write([...readTable('order').keys()]);
}
