// Sums up the paths of an automaton for a finder that searches by patterns, as OpenSearch does.
import { appendTo } from '../../src/arrays.js';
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

/** The steps from one state, by the state that they lead to. */
type Steps<State> = ReadonlyMap<State, readonly number[]>;
/** The states that paths have reached at one place. */
type Layer<State> = ReadonlyMap<State, Steps<State>>;

/** Goes back from some states, and takes the characters of every step that leads there. */
function shapeOf<State>(layers: readonly Layer<State>[], ends: State[], isOpen: boolean): Shape {
  const characters: number[][] = [];
  let live = new Set(ends);
  for (const layer of layers.toReversed()) {
    const place = new Set<number>();
    const before = new Set<State>();
    for (const [from, steps] of layer) {
      for (const [to, codes] of steps) {
        if (!live.has(to)) continue;
        before.add(from);
        for (const code of codes) place.add(code);
      }
    }
    characters.unshift([...place].sort((a, b) => a - b));
    live = before;
  }
  return { characters, isOpen };
}

/** One shape for all paths of each length, so it also fits a mixture of them. */
export function shapesOf<State>({ start, stepsFrom, isEnd, goesOn }: Paths<State>): Shape[] {
  const stepsOf = (state: State): Steps<State> => {
    const steps = new Map<State, number[]>();
    for (const [character, to] of stepsFrom(state)) appendTo(steps, to, character);
    return steps;
  };
  const shapes: Shape[] = [];
  const layers: Layer<State>[] = [];
  for (let reached = [start]; reached.length > 0; ) {
    if (layers.length === MAX_LENGTH || reached.length > MAX_STATES)
      return [...shapes, shapeOf(layers, reached, true)];
    const layer = new Map(reached.map((state) => [state, stepsOf(state)]));
    layers.push(layer);
    const next = [...new Set([...layer.values()].flatMap((steps) => [...steps.keys()]))];
    const ends = next.filter(isEnd);
    if (ends.length > 0) shapes.push(shapeOf(layers, ends, false));
    reached = goesOn ? next : next.filter((state) => !isEnd(state));
  }
  return shapes;
}
