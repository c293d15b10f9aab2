import { packedEntities } from '../../data/zh-entities.js';
import {
  ENTITY_SCHEME,
  ENTITY_TYPES,
  EntityFeatures,
  type EntityType,
  INNER,
  LAST,
  OUTSIDE,
  positionOf,
  typeOf,
} from './labelling/entity-features.js';
import { SequenceModel } from './labelling/sequence-model.js';
import { type CutText, cutText, forEachRow, getRow, type Span } from './words.js';

/** A name that `entities` found. */
export interface Entity extends Span {
  /** Whether it is the name of a person, a place or an organization. */
  type: EntityType;
}

let model: SequenceModel | undefined;

/**
 * Finds the names of people, places and organizations in Chinese text. Names do not overlap. The
 * input is a string, or an array of words that are already segmented.
 *
 * @example
 * import { entities } from 'polytrie/zh';
 *
 * entities('毛泽东在上海')[1]; // { text: '上海', start: 4, end: 6, type: 'place' }
 */
export function entities(text: string | readonly string[]): Entity[] {
  return findEntities(cutText(text));
}

export function findEntities(cut: CutText): Entity[] {
  model ??= new SequenceModel(
    packedEntities.model,
    ENTITY_SCHEME,
    new EntityFeatures(getRow(), packedEntities.dictionary),
  );
  const finder = model;
  const found: Entity[] = [];
  forEachRow(cut, (first) => {
    const labels = finder.label();
    for (let at = 0, start = 0, { length } = getRow(); at < length; at++) {
      if (labels[at] === OUTSIDE) continue;
      const position = positionOf(labels[at]);
      if (position !== INNER && position !== LAST) start = cut.starts[first + at];
      if (position < LAST) continue;
      const end = cut.starts[first + at] + cut.words[first + at].length;
      const type = ENTITY_TYPES[typeOf(labels[at])];
      found.push({ text: cut.text.slice(start, end), start, end, type });
    }
  });
  return found;
}
