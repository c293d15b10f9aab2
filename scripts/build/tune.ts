// Improves the four tables by simulated annealing: it changes a choice at random, and keeps the
// change if the bundles compress better, or at first only a little worse. Its argument is the
// number of moves to try.
import { CORE, mergeCore } from './core.js';
import { type Choices, Draft, markOf, withPlainMarks } from './draft.js';
import { command, entry } from './entries.js';
import {
  flipping,
  holdersOfMarks,
  movingDeclarations,
  movingParts,
  pick,
  renaming,
} from './moves.js';
import { Arrangement } from './order.js';
import type { Property } from './properties.js';
import { shorten } from './shorten.js';
import { readTable, writeTable } from './tables.js';
import { Wording } from './wording.js';

const MOVES = Number(process.argv[2] ?? 40_000);
const BUNDLES = ['SearchIndex', 'fuzzySearch'];
/** The typical loss, in bytes, that is taken at the start. It shrinks to nothing. */
const HEAT = 0.3;
/** What a byte of `fuzzySearch` counts, beside one of `SearchIndex`. */
const SECOND_WEIGHT = 0.25;
/** A minifier's names depend a little on the choices, so they are made again after so many moves. */
const MOVES_PER_ROUND = 4000;
const SHARE_WITH_ORDER = 0.6;

const properties = new Map<string, Property>();
const marks = new Map<Property, string>();
function mark(property: Property): string {
  const its = marks.get(property) ?? markOf(marks.size);
  marks.set(property, its);
  properties.set(its, property);
  return its;
}
const sources = shorten(Object.values({ ...entry, ...command }), readTable('names'), mark);
const code = withPlainMarks((await mergeCore(sources, String)).get(CORE) as string);
const core = new Arrangement(code);
const wording = new Wording(code, readTable('parts'), readTable('forms'));
const choices: Choices = {
  order: [...readTable('order').keys()],
  names: new Map([...properties].map(([its, { shortName }]) => [its, shortName])),
  wording,
};

function save(drafts: readonly Draft[]): void {
  const used = holdersOfMarks(drafts, wording);
  const names = [...properties]
    .filter(([its]) => used.has(its))
    .map(([its, { key }]) => [key, choices.names.get(its)]);
  const moved = [...wording.places].filter(([, places]) => places.some((from, to) => from !== to));
  writeTable(
    'forms',
    wording
      .flipped()
      .sort()
      .map((key) => [key]),
  );
  writeTable('names', names.sort());
  writeTable('parts', moved.map(([key, places]) => [key, ...places]).sort());
  writeTable(
    'order',
    choices.order.map((name) => [name]),
  );
}

for (let done = 0; done < MOVES; ) {
  const drafts = BUNDLES.map((name) => new Draft(name, choices));
  const rename = renaming(drafts, choices, properties);
  const reorder = movingDeclarations(drafts, choices, core);
  const flip = flipping(drafts, choices);
  const moves = [rename, rename, flip, flip, movingParts(drafts, choices)];
  // A new order changes the minifier's names, so the last rounds leave it and see the final text.
  if (done < MOVES * SHARE_WITH_ORDER) moves.push(reorder, reorder, reorder);
  let sizes = drafts.map((draft) => draft.size());
  console.log(
    `After ${done} moves: ${BUNDLES.map((name, at) => `${name} ${sizes[at]}`).join(', ')}`,
  );
  for (const end = Math.min(done + MOVES_PER_ROUND, MOVES); done < end; done++) {
    const slack = -Math.log(Math.random()) * HEAT * (1 - done / MOVES);
    const undo = pick(moves)();
    const first = drafts[0].size();
    // Most moves fail on the first bundle, which spares them the second.
    const second = first - sizes[0] <= slack ? drafts[1].size() : Number.POSITIVE_INFINITY;
    if (first - sizes[0] + (second - sizes[1]) * SECOND_WEIGHT <= slack) sizes = [first, second];
    else undo();
  }
  save(drafts);
}
