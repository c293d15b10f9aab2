// Sums up the paths of an automaton for a finder that searches by patterns, as OpenSearch does.
import type { Shape } from '../../src/search/match/lookups.js';

export interface Paths<State> {
  readonly start: State;
  readonly stepsFrom: (state: State) => Iterable<readonly [character: number, to: State]>;
  readonly isEnd: (state: State) => boolean;
  /** Whether a path that has reached an end is followed further. */
  readonly goesOn: boolean;
}

/** Past either, the paths are left open. Few words share a longer start. */
const MAX_LENGTH = 8;
const MAX_STATES = 128;

/** By place: the characters that some paths have there. */
type Places = Set<number>[];

function addTo(places: Places, more: Places): Places {
  for (const [at, characters] of more.entries()) {
    places[at] ??= new Set();
    for (const character of characters) places[at].add(character);
  }
  return places;
}

const toShape = (paths: readonly Places[], isOpen: boolean): Shape => ({
  characters: paths.reduce(addTo, []).map((place) => [...place].sort((a, b) => a - b)),
  isOpen,
});

/** One shape for all paths of each length, so it also fits a mixture of them. */
export function shapesOf<State>({ start, stepsFrom, isEnd, goesOn }: Paths<State>): Shape[] {
  const shapes: Shape[] = [];
  let reached = new Map<State, Places>([[start, []]]);
  for (let length = 0; reached.size > 0; length++) {
    if (length === MAX_LENGTH || reached.size > MAX_STATES)
      return [...shapes, toShape([...reached.values()], true)];
    const next = new Map<State, Places>();
    for (const [state, before] of reached) {
      const met = new Set<State>();
      for (const [character, to] of stepsFrom(state)) {
        if (!met.has(to)) next.set(to, addTo(next.get(to) ?? [], [...before, new Set()]));
        met.add(to);
        next.get(to)?.[length].add(character);
      }
    }
    const ends = [...next].filter(([state]) => isEnd(state));
    const paths = ends.map(([, places]) => places);
    if (paths.length > 0) shapes.push(toShape(paths, false));
    if (!goesOn) for (const [state] of ends) next.delete(state);
    reached = next;
  }
  return shapes;
}
