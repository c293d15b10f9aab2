import { END, LOOK_AHEAD, MARGIN } from '../shared/labelling/labels.js';
import type { PackedModel } from '../shared/labelling/packed-model.js';
import { SegmentModel } from '../shared/labelling/segment-model.js';
import { Features } from './features.js';
import type { ChineseLexicon } from './lexicon.js';
import { narrow } from './normalize.js';
import { readUnits } from './units.js';
import type { UserWords } from './user-words.js';
import { Window } from './window.js';

/** Cuts text into words: by a model if it has one, or else by the lexicon's most probable path. */
export class Segmenter {
  readonly #window: Window;
  readonly #features: Features;
  readonly #model: SegmentModel | undefined;

  constructor(lexicon: ChineseLexicon, model?: PackedModel) {
    this.#window = new Window(lexicon);
    this.#features = new Features(this.#window);
    this.#model = model && new SegmentModel(model, this.#features);
  }

  segment(text: string, userWords?: UserWords): string[] {
    const window = this.#window;
    const words: string[] = [];
    window.dropBefore(window.end);
    readUnits(
      narrow(text),
      window.lexicon.ids,
      (id, start, end) => {
        if (window.isFull) this.#cut(text, window.end - LOOK_AHEAD, words);
        window.push(id, start, end);
      },
      userWords,
    );
    this.#cut(text, window.end, words);
    return words;
  }

  /** Moves the words that start before the place `limit` from the window to `words`. */
  #cut(text: string, limit: number, words: string[]): void {
    const window = this.#window;
    const { starts, ends, pathLengths } = window;
    window.lookUp();
    if (this.#model) this.#features.followPath();
    const labels = this.#model?.label(window.joinable, window.end);
    let from = MARGIN;
    while (from < limit) {
      let last = labels ? from : from + pathLengths[from] - 1;
      while (labels && labels[last] < END) last++;
      words.push(text.slice(starts[from], ends[last]));
      from = last + 1;
    }
    window.dropBefore(from);
  }
}
