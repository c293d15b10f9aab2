// Finds the terms that a typed word spells, by a walk down the trie beside the word's automaton.
import { filterRanges } from '../../../src/arrays.js';
import type { Outline, Shape } from '../../../src/search/match/lookups.js';
import type { Dictionary } from '../../../src/trie/dictionary.js';
import { keyCount } from '../../../src/trie/keys.js';
import { ownKeysEnd, type PackedTrie, pathStart, ROOT } from '../../../src/trie/packed-trie.js';
import { shapesOf } from '../shapes.js';
import type { Automaton, State } from './automaton.js';
import { accepts, INSIDE, isRow, isWhole, mayStartRow, offsetInside, type Way } from './ways.js';

/** The terms at which a match in this way may start, as flat pairs of id ranges. */
export function findTerms(words: Dictionary, automaton: Automaton, way: Way): number[] {
  const trie = words.keys;
  if (isRow(way)) return findRowStarts(trie, automaton, way);
  if (way.extent === INSIDE) {
    const holders = way.needle ? words.containing(way.needle) : [0, keyCount(trie)];
    return filterRanges(holders, (term) => offsetInside(automaton, way, trie, term) > 0);
  }
  const found: number[] = [];
  walk(trie, automaton, ROOT, automaton.start, (node, state) => {
    if (!accepts(way, state)) return true;
    const end = isWhole(way) ? ownKeysEnd(trie, node) : trie.endKeys[node];
    if (end > trie.firstKeys[node]) found.push(trie.firstKeys[node], end);
    return isWhole(way);
  });
  return found;
}

/** By a way's extent. */
const EXTENTS = ['word', 'start', 'inside', 'row', 'row'] as const;

/** Each field asks for the same ones, and so does each word of a split. */
const knownShapes = new WeakMap<Automaton, Map<string, Shape[]>>();

/** What the terms or rows look like that match in this way. */
export function outlineOf(automaton: Automaton, way: Way): Outline {
  const isCheap = ({ costs }: State): boolean => {
    for (const cost of costs.values()) if (cost <= way.maxCost) return true;
    return false;
  };
  const known = knownShapes.get(automaton) ?? new Map<string, Shape[]>();
  const name = `${isWhole(way)} ${way.maxCost}`;
  const shapes =
    known.get(name) ??
    shapesOf({
      start: automaton.start,
      stepsFrom: (state) => automaton.stepsFrom(state).filter(([, to]) => isCheap(to)),
      isEnd: (state) => accepts(way, state),
      goesOn: isWhole(way),
    });
  knownShapes.set(automaton, known.set(name, shapes));
  return { extent: EXTENTS[way.extent], shapes };
}

/** The terms that spell a start of the word, where some term can go on with the rest. */
function findRowStarts(trie: PackedTrie, automaton: Automaton, way: Way): number[] {
  const restAfter = (node: number, state: State): State | undefined => {
    const rest = ownKeysEnd(trie, node) > trie.firstKeys[node] && automaton.afterAtom(state);
    return rest && !rest.isSpent ? rest : undefined;
  };
  const known = new Map<State, boolean>();
  const goesOn = (rest: State): boolean => {
    let isFound = known.get(rest);
    if (isFound !== undefined) return isFound;
    walk(trie, automaton, ROOT, rest, (node, state) => {
      isFound ||= accepts(way, state) || restAfter(node, state) !== undefined;
      return !isFound;
    });
    known.set(rest, !!isFound);
    return !!isFound;
  };
  const found: number[] = [];
  walk(trie, automaton, ROOT, automaton.start, (node, state) => {
    const first = trie.firstKeys[node];
    const rest = mayStartRow(trie, first) && restAfter(node, state);
    if (rest && goesOn(rest)) found.push(first, ownKeysEnd(trie, node));
    return true;
  });
  return found;
}

/** Visits the nodes below one that some spelling leads to, and goes below those where `visit` says so. */
function walk(
  trie: PackedTrie,
  automaton: Automaton,
  parent: number,
  from: State,
  visit: (node: number, state: State) => boolean,
): void {
  const { codes, depths, firstChildren } = trie;
  for (let node = firstChildren[parent]; node < firstChildren[parent + 1]; node++) {
    const path = pathStart(trie, node);
    const state = automaton.read(from, codes, path + depths[parent], path + depths[node]);
    if (state.costs.size > 0 && visit(node, state) && !state.isSpent)
      walk(trie, automaton, node, state, visit);
  }
}
