// All the ways that a value may write one query word, as a finite automaton over its characters.
// It has no cycles. A kanji takes the steps that the kana of one of its readings would.
import { codePoints } from '../../../src/text/characters.js';
import type { Readings, Writing } from '../readings.js';

// The traits of a step. Those of a match are those of all its steps.
/** The same sound in other kana, or a long vowel that romaji does not show. */
export const SAME_SOUND = 1;
/** Another spelling of what was typed. No reading of a kanji has one. */
export const RESPELT = 2;
/** A kanji stands for what was typed. */
export const READ = 4;
/** It does so only in names. */
export const READ_AS_NAME = 8;
/** The word ends inside a syllable or a reading. */
export const UNFINISHED = 16;
/** The value lacks the word's last kana, so its own word must end here. */
export const CLIPPED = 32;
/** Kana must follow. */
export const BEFORE_KANA = 64;
/** Any other slip than a wrong sign of voicing. */
export const MISTYPED = 128;
/** A kanji stands for it that is more often read otherwise. */
export const READ_RARELY = 256;

export interface Step {
  readonly to: State;
  readonly traits: number;
}

/** By a character's code. */
export type Steps = Map<number, Step[]>;

export interface State {
  /** 0 for the start, and `END` for the end. */
  readonly id: number;
  /** The steps that were linked, which leaves out readings. */
  readonly linked: Steps;
  /** By character: the state inside the links that start with it. */
  readonly inner: Map<number, State>;
  /** It lies inside a link, where no kanji's reading starts. */
  readonly isInner: boolean;
  /** The linked steps and those of kanji, once they are worked out. */
  all: Steps | undefined;
}

/** More than any pattern has states. */
export const END = 2 ** 20;

const TRAITS_OF_USE = {
  free: READ,
  rare: READ | READ_RARELY,
  stem: READ | READ_RARELY | BEFORE_KANA,
  name: READ | READ_AS_NAME,
};

const newState = (id: number, isInner: boolean): State => ({
  id,
  linked: new Map(),
  inner: new Map(),
  isInner,
  all: undefined,
});

/** Whether one of the steps leads to a state with no other traits than these. */
function hasStep(steps: readonly Step[], to: State, traits: number): boolean {
  for (const step of steps) if (step.to === to && !(step.traits & ~traits)) return true;
  return false;
}

function addStep(steps: Steps, character: number, to: State, traits: number): void {
  const known = steps.get(character);
  if (!known) steps.set(character, [{ to, traits }]);
  else if (!hasStep(known, to, traits)) known.push({ to, traits });
}

export class Pattern {
  readonly start: State = newState(0, false);
  readonly #places: State[] = [this.start];
  readonly #readings: Readings | undefined;
  readonly #hasWholeSyllables: boolean;
  #stateCount = 1;

  /**
   * Links join numbered places, from 0 to `end`. Without `readings`, no kanji is read. Romaji has
   * whole syllables: し may go on as しゃ, but `shi` cannot.
   */
  constructor(end: number, readings?: Readings, hasWholeSyllables = false) {
    this.#hasWholeSyllables = hasWholeSyllables;
    this.#places[end] = newState(END, true);
    this.#readings = readings;
  }

  /** Says that a value may have this text between two places. */
  link(from: number, to: number, text: string, traits = 0): void {
    const characters = codePoints(text);
    const last = characters.pop() as number;
    let state = this.#place(from);
    for (const character of characters) {
      const inner = state.inner.get(character) ?? newState(this.#stateCount++, true);
      state.inner.set(character, inner);
      addStep(state.linked, character, inner, 0);
      state = inner;
    }
    addStep(state.linked, last, this.#place(to), traits);
  }

  /** All steps from a state. Those of kanji are worked out on first use. */
  stepsFrom(state: State): Steps {
    if (state.isInner || !this.#readings) return state.linked;
    if (!state.all) {
      state.all = new Map(
        Array.from(state.linked, ([character, steps]) => [character, [...steps]]),
      );
      this.#addReadings(state, state, this.#readings, 0);
    }
    return state.all;
  }

  #place(place: number): State {
    this.#places[place] ??= newState(this.#stateCount++, false);
    return this.#places[place];
  }

  /** Walks the links and the trie of readings side by side. */
  #addReadings(from: State, state: State, node: Readings, before: number): void {
    for (const [kana, steps] of state.linked) {
      const child = node.longer.get(kana);
      if (!child) continue;
      for (const { to, traits } of steps) {
        if (traits & RESPELT) continue;
        for (const writing of child.writings) this.#addWriting(from, to, writing, before | traits);
        if (to.id === END)
          this.#addLonger(from, to, child, before | traits | UNFINISHED, this.#hasWholeSyllables);
        else this.#addReadings(from, to, child, before | traits);
      }
    }
  }

  #addLonger(from: State, end: State, node: Readings, traits: number, skipsGlides = false): void {
    for (const [kana, child] of node.longer) {
      if (skipsGlides && 'ゃゅょ'.includes(String.fromCharCode(kana))) continue;
      for (const writing of child.writings) this.#addWriting(from, end, writing, traits);
      this.#addLonger(from, end, child, traits);
    }
  }

  #addWriting(from: State, to: State, { codes, use, isVoiced }: Writing, traits: number): void {
    if (isVoiced && from === this.start) return;
    let steps = from.all as Steps;
    const last = codes.length - 1;
    for (let at = 0; at < last; at++) {
      const inner = newState(this.#stateCount++, true);
      addStep(steps, codes[at], inner, READ);
      steps = inner.linked;
    }
    addStep(steps, codes[last], to, traits | TRAITS_OF_USE[use]);
  }
}

/** Real words have a few. Only one sound many times over, as in `oooo`, has more. */
const MAX_PATHS = 8;
const NO_PATHS: readonly Step[] = [];

/** Where these paths lead with one more character. A path is a step from the start. */
export function advance(
  pattern: Pattern,
  paths: readonly Step[],
  character: number,
): readonly Step[] {
  let reached: Step[] | undefined;
  for (const path of paths) {
    const steps = pattern.stepsFrom(path.to).get(character);
    if (!steps) continue;
    reached ??= [];
    for (const { to, traits: own } of steps) {
      // What had to follow the character before has done so.
      const traits = (path.traits & ~BEFORE_KANA) | own;
      if (!hasStep(reached, to, traits)) reached.push({ to, traits });
    }
    if (reached.length >= MAX_PATHS) break;
  }
  return reached ?? NO_PATHS;
}
