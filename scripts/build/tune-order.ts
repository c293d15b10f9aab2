// Improves order.txt by hill climbing: it moves a few declarations next to one that looks like them,
// and keeps the move if the bundles compress no worse. Its argument is the number of moves to try.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { CORE, mergeCore } from './core.js';
import { nameOf, parse } from './declarations.js';
import { command, entry } from './entries.js';
import { Arrangement, ORDER_FILE, readOrder } from './order.js';
import { shorten } from './shorten.js';

const BUNDLES = ['SearchIndex', 'fuzzySearch'];
/** A minifier's names depend a little on the order, so they are made again after so many moves. */
const MOVES_PER_ROUND = 1000;
const MAX_RUN = 8;
const GRAM_LENGTH = 5;
/** A piece that more declarations have is always near, and says nothing of any two. */
const MAX_HOLDERS = 60;
const NEIGHBOURS = 10;

/** By name: the minified text of each declaration in a bundle. */
type Pieces = ReadonlyMap<string, string>;

function piecesOf(code: string, exported: string): Pieces {
  const contents = code.replace(/^export \{[^}]*\};?$/m, `export { ${exported} };`);
  const [named, minified] = [false, true].map((minifyIdentifiers) => {
    const options = { minifySyntax: true, minifyWhitespace: true, minifyIdentifiers };
    const fixed = { stdin: { contents }, bundle: true, format: 'esm', write: false } as const;
    const define = { 'process.env.NODE_ENV': '"production"' };
    return parse(buildSync({ ...options, ...fixed, define }).outputFiles[0].text).declarations;
  });
  return new Map(named.map((one, index) => [nameOf(one), minified[index].getText()]));
}

function sizeOf(order: readonly string[], pieces: Pieces): number {
  // A bundler starts a new statement after a declaration that it drops.
  const texts = order.map((name, at) =>
    pieces.has(name) ? (pieces.has(order[at - 1]) ? ',' : ';var ') + pieces.get(name) : '',
  );
  return gzipSync(texts.join('')).length;
}

/** For each declaration, those that share the most with it. A rare piece counts for more. */
function neighboursOf(pieces: Pieces): Map<string, string[]> {
  const holders = new Map<string, Set<string>>();
  for (const [name, text] of pieces) {
    for (let at = 0; at + GRAM_LENGTH <= text.length; at++) {
      const gram = text.slice(at, at + GRAM_LENGTH);
      holders.set(gram, (holders.get(gram) ?? new Set<string>()).add(name));
    }
  }
  const groups = [...holders.values()].filter(({ size }) => size <= MAX_HOLDERS);
  return new Map(
    [...pieces.keys()].map((name) => {
      const likeness = new Map<string, number>();
      for (const group of groups.filter((one) => one.has(name)))
        for (const other of group)
          likeness.set(other, (likeness.get(other) ?? 0) + group.size ** -1.5);
      likeness.delete(name);
      const best = [...likeness].sort((a, b) => b[1] - a[1]).slice(0, NEIGHBOURS);
      return [name, best.map(([other]) => other)];
    }),
  );
}

const below = (limit: number): number => Math.floor(Math.random() * limit);

function moveSome(order: readonly string[], neighbours: Map<string, string[]>): string[] {
  const moved = [...order];
  const run = moved.splice(below(order.length), below(2) ? 1 : 1 + below(MAX_RUN));
  const neighbour = neighbours.get(run[0])?.[Math.min(below(NEIGHBOURS), below(NEIGHBOURS))];
  const at = moved.indexOf(neighbour as string);
  moved.splice(
    at < 0 ? below(moved.length) : at + below(2),
    0,
    ...(below(2) ? run : run.reverse()),
  );
  return moved;
}

const sources = await mergeCore(shorten(Object.values({ ...entry, ...command })));
const core = new Arrangement(sources.get(CORE) as string);
let order = readOrder();
for (let left = Number(process.argv[2] ?? 10_000); left > 0; left -= MOVES_PER_ROUND) {
  const bundles = BUNDLES.map((name) => piecesOf(core.write(order), name));
  const used = new Map(bundles.flatMap((pieces) => [...pieces]).reverse());
  const neighbours = neighboursOf(used);
  const settle = (names: string[]): string[] => core.settle(names).filter((one) => used.has(one));
  const total = (names: string[]): number =>
    bundles.reduce((sum, pieces) => sum + sizeOf(names, pieces), 0);
  order = settle([...order, ...used.keys()]);
  let least = total(order);
  for (let move = 0; move < MOVES_PER_ROUND; move++) {
    const moved = settle(moveSome(order, neighbours));
    const size = total(moved);
    if (size <= least) [order, least] = [moved, size];
  }
  console.log(bundles.map((pieces, at) => `${BUNDLES[at]} ${sizeOf(order, pieces)}`).join(', '));
  writeFileSync(ORDER_FILE, `${order.join('\n')}\n`);
}
