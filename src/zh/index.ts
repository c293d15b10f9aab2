export { isDate } from './dates.js';
export { type Entity, entities } from './entities.js';
export type { EntityType } from './labelling/entity-features.js';
export { isCardinal, isOrdinal, isPunctuation } from './numerals.js';
export { type TaggedWord, tag } from './tag.js';
export { type Tag, type UniversalTag, type WordClass, wordClasses } from './tags.js';
export type { Span } from './words.js';
