import { nextIndex } from '../../../src/text/characters.js';
import { DEFAULT_LOCALE } from '../../../src/text/locale.js';
import { END, LOOK_AHEAD, MARGIN } from '../labelling/labels.js';
import type { PackedModel } from '../labelling/packed-model.js';
import { SegmentModel } from '../labelling/segment-model.js';
import { Features } from './features.js';
import { type Script, UnitReader } from './script.js';
import { Stretch } from './stretch.js';
import { type PackedVocabulary, readVocabulary } from './vocabulary.js';

/** All that was learnt about one language's word boundaries. */
export interface PackedBoundaries {
  readonly vocabulary: PackedVocabulary;
  readonly model: PackedModel;
}

class Segmenter {
  readonly #reader: UnitReader;
  readonly #stretch: Stretch;
  readonly #features: Features;
  readonly #model: SegmentModel;

  constructor(script: Script, { vocabulary, model }: PackedBoundaries) {
    this.#reader = new UnitReader(script);
    this.#stretch = new Stretch(this.#reader, readVocabulary(vocabulary, this.#reader));
    this.#features = new Features(this.#stretch);
    this.#model = new SegmentModel(model, this.#features);
  }

  segment(text: string): string[] {
    const words: string[] = [];
    for (let start = 0; start < text.length; ) {
      this.#stretch.read(text, start);
      start =
        this.#stretch.end > MARGIN ? this.#cut(text, words) : this.#cutOther(text, start, words);
    }
    return words;
  }

  /** Adds the stretch's words to `words`, and gives the offset at which to go on. */
  #cut(text: string, words: string[]): number {
    const { starts, joints, end, isFull } = this.#stretch;
    this.#features.survey();
    const labels = this.#model.label(joints, end);
    let from = MARGIN;
    while (from < (isFull ? end - LOOK_AHEAD : end)) {
      let last = from;
      while (labels[last] < END) last++;
      words.push(text.slice(starts[from], starts[last + 1]));
      from = last + 1;
    }
    return starts[from];
  }

  /** A mixed collection has one segmenter, so other scripts are cut as they are without a locale. */
  #cutOther(text: string, start: number, words: string[]): number {
    let end = start;
    while (end < text.length && this.#reader.endOf(text, end) === end) end = nextIndex(text, end);
    for (const word of DEFAULT_LOCALE.segment(text.slice(start, end))) words.push(word);
    return end;
  }
}

/** Cuts one script into words by a trained model, which is decoded on first use. */
export function modelSegmenter(
  script: Script,
  packed: PackedBoundaries,
): (text: string) => string[] {
  let segmenter: Segmenter | undefined;
  return (text) => {
    segmenter ??= new Segmenter(script, packed);
    return segmenter.segment(text);
  };
}
