// The random changes that the tuner tries.
import type { Choices, Draft } from './draft.js';
import type { Arrangement } from './order.js';
import type { Freedom } from './parts.js';
import type { Property } from './properties.js';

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

function change<T>(
  drafts: readonly Draft[],
  chosen: Map<string, T>,
  changes: (readonly [string, T])[],
): () => void {
  const before = changes.map(([choice]) => [choice, chosen.get(choice) as T] as const);
  for (const [choice, value] of changes) chosen.set(choice, value);
  for (const draft of drafts) draft.follow(changes.map(([choice]) => choice));
  return () => change(drafts, chosen, before);
}

/** Gives a property another letter. The one of its family that had that letter gets the old one. */
export function renaming(
  drafts: readonly Draft[],
  { names }: Choices,
  byMark: ReadonlyMap<string, Property>,
): Move {
  const isUsed = (mark: string): boolean => drafts.some((draft) => draft.has(mark));
  const marks = [...byMark.keys()];
  const candidates = [...byMark].flatMap(([mark, { allowed, places }]) => {
    if (!isUsed(mark)) return [];
    const family = marks.filter((other) => byMark.get(other)?.allowed === allowed);
    const letters = allowed.slice(0, family.filter(isUsed).length + SPARE_LETTERS);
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
    return change(drafts, names, [[mark, name], ...rivals.map((rival) => [rival, old] as const)]);
  };
}

/** Puts a method, a parameter or a variable in another place. */
export function movingParts(
  drafts: readonly Draft[],
  { places }: Choices,
  freedoms: ReadonlyMap<string, Freedom>,
): Move {
  // A key with more freedom is picked more often.
  const keys = [...freedoms].flatMap(([key, { size }]) =>
    drafts.some((draft) => draft.has(key))
      ? Array<string>(Math.ceil(Math.sqrt(size))).fill(key)
      : [],
  );
  return function move(): () => void {
    const key = pick(keys);
    const old = places.get(key) as number[];
    const wished = [...old];
    wished.splice(below(old.length), 0, ...wished.splice(below(old.length), 1));
    const settled = (freedoms.get(key) as Freedom).settle(wished);
    return `${settled}` === `${old}` ? move() : change(drafts, places, [[key, settled]]);
  };
}
