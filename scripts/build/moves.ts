// The random changes that the tuner tries.
import type ts from 'typescript';
import { type Declaration, declarationOf } from './declarations.js';
import { type Choices, type Draft, MARK } from './draft.js';
import type { Arrangement } from './order.js';
import type { Freedom } from './parts.js';
import type { Property } from './properties.js';
import type { Wording } from './wording.js';

/** Makes a change, and gives the function that takes it back. */
export type Move = () => () => void;

/** A property tries this many letters more than its family needs. */
const SPARE_LETTERS = 2;
const MANY_USES = 20;
const MAX_RUN = 8;
const GRAM_LENGTH = 5;
/** A piece that more declarations have is always near, and says nothing of any two. */
const MAX_HOLDERS = 60;
const NEIGHBOURS = 10;

/** For each declaration, those that share the most with it. A rare piece counts for more. */
function neighboursOf(pieces: ReadonlyMap<string, string>): Map<string, string[]> {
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

export const pick = <T>(list: readonly T[]): T => list[below(list.length)];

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

/** Moves a few declarations next to one that looks like them. The order loses the unused ones. */
export function movingDeclarations(
  drafts: readonly Draft[],
  choices: Choices,
  core: Arrangement,
): Move {
  const used = new Map(drafts.flatMap(({ pieces }) => [...pieces]).reverse());
  const neighbours = neighboursOf(used);
  const settle = (names: string[]): string[] => core.settle(names).filter((one) => used.has(one));
  choices.order = settle([...choices.order, ...used.keys()]);
  return () => {
    const { order } = choices;
    choices.order = settle(moveSome(order, neighbours));
    return () => {
      choices.order = order;
    };
  };
}

/** Gives a property another letter. The one of its family that had that letter gets the old one. */
export function renaming(
  drafts: readonly Draft[],
  { names, wording }: Choices,
  byMark: ReadonlyMap<string, Property>,
): Move {
  const holders = holdersOfMarks(drafts, wording);
  const marks = [...byMark.keys()];
  const candidates = [...byMark].flatMap(([mark, { allowed, places }]) => {
    if (!holders.has(mark)) return [];
    const family = marks.filter((other) => byMark.get(other)?.allowed === allowed);
    const letters = allowed.slice(
      0,
      family.filter((one) => holders.has(one)).length + SPARE_LETTERS,
    );
    // To rename a much used property takes long, and seldom gains.
    return Array.from({ length: places.length > MANY_USES ? 1 : 3 }, () => ({
      mark,
      family,
      letters,
    }));
  });
  return () => {
    const { mark, family, letters } = pick(candidates);
    const old = names.get(mark) as string;
    const name = pick(letters.filter((other) => other !== old));
    const rivals = family.filter((other) => names.get(other) === name);
    const give = (own: string, theirs: string): void => {
      names.set(mark, own);
      for (const rival of rivals) names.set(rival, theirs);
    };
    give(name, old);
    const changed = [mark, ...rivals].flatMap((one) => [...(holders.get(one) ?? [])]);
    return followed(drafts, changed, false, () => give(old, name));
  };
}

/** Tells the drafts of a change, and gives the function that takes it back for them too. */
function followed(
  drafts: readonly Draft[],
  changed: readonly Declaration[],
  isReworded: boolean,
  undo: () => void,
): () => void {
  const undos = [undo, ...drafts.map((draft) => draft.follow(changed, isReworded))];
  return () => {
    for (const one of undos) one();
  };
}

/** By mark: the declarations in the bundles that have it. */
export function holdersOfMarks(
  drafts: readonly Draft[],
  { module }: Wording,
): Map<string, Set<Declaration>> {
  const holders = new Map<string, Set<Declaration>>();
  for (const one of module.declarations.filter((one) => isUsed(drafts, one))) {
    for (const mark of one.getText().match(MARK) ?? [])
      holders.set(mark, (holders.get(mark) ?? new Set<Declaration>()).add(one));
  }
  return holders;
}

const holderOf = (node: ts.Node): Declaration => declarationOf(node) as Declaration;

const isUsed = (drafts: readonly Draft[], node: ts.Node): boolean =>
  drafts.some((draft) => draft.has(holderOf(node)));

/** Puts a method, a parameter or a variable in another place. */
export function movingParts(drafts: readonly Draft[], { wording }: Choices): Move {
  const { freedoms, places } = wording;
  // A key with more freedom is picked more often.
  const keys = [...freedoms].flatMap(([key, { lists, size }]) =>
    isUsed(drafts, lists[0][0]) ? Array<string>(Math.ceil(Math.sqrt(size))).fill(key) : [],
  );
  return function move(): () => void {
    const key = pick(keys);
    const old = places.get(key) as number[];
    const wished = [...old];
    wished.splice(below(old.length), 0, ...wished.splice(below(old.length), 1));
    const freedom = freedoms.get(key) as Freedom;
    const settled = freedom.settle(wished);
    if (`${settled}` === `${old}`) return move();
    wording.move(key, settled);
    const changed = freedom.lists.map(([first]) => holderOf(first));
    return followed(drafts, changed, true, () => wording.move(key, old));
  };
}

/** Writes something in its other form. There are few such choices, so each gets its turn. */
export function flipping(drafts: readonly Draft[], { wording }: Choices): Move {
  const forms = [...wording.forms].filter(([, { node }]) => isUsed(drafts, node));
  let turn = below(forms.length);
  return () => {
    const [key, { node }] = forms[turn++ % forms.length];
    wording.flip(key);
    return followed(drafts, [holderOf(node)], true, () => wording.flip(key));
  };
}
