import { END, LOOK_AHEAD, MARGIN } from '../shared/labelling/labels.js';
import type { PackedModel } from '../shared/labelling/packed-model.js';
import { SegmentModel } from '../shared/labelling/segment-model.js';
import { Features } from './features.js';
import { type ChineseLexicon, NUMBER } from './lexicon.js';
import { isHan, readUnits } from './units.js';
import type { UserWords } from './user-words.js';
import { narrow } from './width.js';
import { Window } from './window.js';
import { WordList } from './word-list.js';

const MAX_JOINED_LENGTH = 8;

/**
 * Cuts text into words: by a model if it has one, or else by the lexicon's most probable path.
 * Each run of Han characters is cut alone, since `tokenize` hands over no more than that.
 */
export class Segmenter {
  readonly #window: Window;
  readonly #features: Features;
  readonly #model: SegmentModel | undefined;
  readonly #loneLevel: number;

  /**
   * A short lexicon lacks most names, and its path leaves them as single characters. Neighbours among
   * those are taken for one word if their levels are below `loneLevel`.
   */
  constructor(lexicon: ChineseLexicon, model?: PackedModel, loneLevel = 0) {
    this.#loneLevel = loneLevel;
    this.#window = new Window(lexicon);
    this.#features = new Features(this.#window);
    this.#model = model && new SegmentModel(model, this.#features);
  }

  segment(text: string, userWords?: UserWords): string[] {
    const window = this.#window;
    const list = new WordList(text, this.#model !== undefined);
    window.dropBefore(window.end);
    readUnits(
      narrow(text),
      window.lexicon.ids,
      (id, start, end) => {
        const joins = isHan(id);
        if (!joins || !window.reaches(start)) this.#cut(window.end, list);
        else if (window.isFull) this.#cut(window.end - LOOK_AHEAD, list);
        if (joins) window.push(id, start, end);
        else if (id === NUMBER) list.addNumber(start, end);
        else list.add(start, end);
      },
      userWords,
    );
    this.#cut(window.end, list);
    return list.words;
  }

  /** Moves the words that start before the place `limit` from the window to the list. */
  #cut(limit: number, list: WordList): void {
    if (limit === MARGIN) return;
    const window = this.#window;
    const { starts, ends } = window;
    window.lookUp();
    if (this.#model) this.#features.followPath();
    const labels = this.#model?.label(window.joints, window.end);
    let from = MARGIN;
    while (from < limit) {
      let last = labels ? from : this.#lastOnPath(from);
      while (labels && labels[last] < END) last++;
      list.add(starts[from], ends[last]);
      from = last + 1;
    }
    window.dropBefore(from);
  }

  /** The last place of the word that starts at `from`, without a model. */
  #lastOnPath(from: number): number {
    const { end, ids, pathLengths, lexicon } = this.#window;
    const limit = Math.min(end, from + MAX_JOINED_LENGTH);
    let to = from;
    while (to < limit && pathLengths[to] === 1 && lexicon.levels[ids[to]] < this.#loneLevel) to++;
    return Math.max(to, from + pathLengths[from]) - 1;
  }
}
