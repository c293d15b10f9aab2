// A typed word that stands for many spellings, as `kiev` does for Киев and ㄷㅅㄱ for 도서관, is a
// graph whose paths are those spellings. The subset construction makes that deterministic, a state
// at a time as terms are read, so each character of a term costs one look-up.
import { recall } from '../recent.js';

/** The node of a path that has used up the typed word, while the term goes on. */
export const CUT_SHORT = -1;
/** The letter of an edge that reads nothing of the term. */
export const NO_LETTER = -1;
/** The letter between two atoms of a row. */
const SPACE = -2;

/** The spellings that a typed word stands for: the paths from node 0 to `end`. */
export interface Spellings {
  readonly end: number;
  /** The most that the edges of a path may cost. */
  readonly budget: number;
  /** Every character that a spelling may have. */
  readonly alphabet: () => readonly number[];
  /** The letters of a term's character, where it has several. */
  readonly lettersOf?: ((code: number) => readonly number[]) | undefined;
  /** Reports where each edge leads that leaves a node by a letter, and `cost` with the edge's own. */
  readonly follow: (node: number, letter: number, cost: number, reach: Reach) => void;
}

export type Reach = (node: number, cost: number) => void;

/** What some characters of a term have made of the typed word. */
export interface State {
  /** The least cost at which the word spells them, and at which it spells a start of them. */
  readonly whole: number;
  readonly started: number;
  /** No further character can spell more of the word. */
  readonly isSpent: boolean;
  /** The least cost of reaching each node. */
  readonly costs: ReadonlyMap<number, number>;
  readonly next: Map<number, State>;
}

type Step = readonly [character: number, to: State];

export class Automaton {
  readonly start: State;
  readonly #spellings: Spellings;
  readonly #states = new Map<string, State>();
  readonly #steps = new Map<State, Step[]>();
  readonly #dead: State;
  /** The nodes of the state that is being made, with their costs. */
  #reached = new Map<number, number>();

  constructor(spellings: Spellings) {
    this.#spellings = spellings;
    this.#dead = this.#takeState();
    this.#reach(0, 0);
    this.start = this.#takeState();
  }

  /** The state after one more character. */
  step(from: State, code: number): State {
    const letters = this.#spellings.lettersOf?.(code);
    if (!letters) return this.#follow(from, code);
    let state = from;
    for (let at = 0; at < letters.length && state !== this.#dead; at++)
      state = this.#follow(state, letters[at]);
    return state;
  }

  /** Each character that some spelling goes on with, and the state after it. */
  stepsFrom(from: State): readonly Step[] {
    let steps = this.#steps.get(from);
    if (steps) return steps;
    steps = [];
    for (const code of from.isSpent ? [] : this.#spellings.alphabet()) {
      const to = this.step(from, code);
      if (to !== this.#dead) steps.push([code, to]);
    }
    this.#steps.set(from, steps);
    return steps;
  }

  /** The state after the characters from `from` up to `to`. */
  read(start: State, codes: ArrayLike<number>, from: number, to: number): State {
    let state = start;
    for (let at = from; at < to; at++) {
      if (state.isSpent) return state;
      state = this.step(state, codes[at]);
    }
    return state;
  }

  /** The state in which the next atom is read: that of the paths which are in mid-word. */
  afterAtom(state: State): State {
    return this.#follow(state, SPACE);
  }

  #follow(state: State, letter: number): State {
    let next = state.next.get(letter);
    if (next) return next;
    const { end, follow } = this.#spellings;
    for (const [node, cost] of state.costs) {
      const isDone = node === end || node === CUT_SHORT;
      if (letter === SPACE) {
        if (!isDone && node !== 0) this.#reached.set(node, cost);
        continue;
      }
      if (isDone) this.#reach(CUT_SHORT, cost);
      if (node !== CUT_SHORT) follow(node, letter, cost, this.#reach);
    }
    next = this.#reached.size > 0 ? this.#takeState() : this.#dead;
    state.next.set(letter, next);
    return next;
  }

  readonly #reach: Reach = (node, cost) => {
    const { budget, follow } = this.#spellings;
    // Stopping inside a letter's spelling may cost one more, or a word would be lost for a keystroke.
    const most = node === CUT_SHORT ? budget + 1 : budget;
    if (cost > most || cost >= (this.#reached.get(node) ?? Infinity)) return;
    this.#reached.set(node, cost);
    if (node !== CUT_SHORT) follow(node, NO_LETTER, cost, this.#reach);
  };

  #takeState(): State {
    const costs = this.#reached;
    this.#reached = new Map();
    const name = [...costs].sort(([a], [b]) => a - b).join(' ');
    let state = this.#states.get(name);
    if (!state) {
      const whole = costs.get(this.#spellings.end) ?? Infinity;
      const started = Math.min(whole, costs.get(CUT_SHORT) ?? Infinity);
      const isSpent = costs.size === Number(costs.has(CUT_SHORT));
      state = { whole, started, isSpent, costs, next: new Map() };
      this.#states.set(name, state);
    }
    return state;
  }
}

/** Gives the spellings of a word. With `isOpen` it may be unfinished, even inside a letter. */
export type Speller = (word: string, isOpen: boolean) => Spellings;

/** Enough for each word of the longest query, finished and unfinished. */
const REMEMBERED = 128;

/** A speller's automata. The last few are kept, since each field and each keystroke asks again. */
export function automataOf(speller: Speller): (word: string, isOpen: boolean) => Automaton {
  const recent = new Map<string, Automaton>();
  return (word, isOpen) =>
    recall(
      recent,
      isOpen ? word : `${word} `,
      REMEMBERED,
      () => new Automaton(speller(word, isOpen)),
    );
}
