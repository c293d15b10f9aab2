export { defineLocale } from './define-locale.js';
export { type ErrorCode, PolytrieError } from './errors.js';
export type { Lexicon, LexiconEntry } from './lexicon/lexicon.js';
export { type SplitOptions, splitWords } from './lexicon/split-words.js';
export { type DistanceNode, DistanceTree, type KeyOf } from './search/distance-tree.js';
export {
  type DistanceResult,
  type DistanceSearchOptions,
  DistanceTrees,
  type DistanceTreesOptions,
  type Timing,
} from './search/distance-trees.js';
export { type FuzzySearchOptions, fuzzySearch } from './search/fuzzy-search.js';
export type {
  Facet,
  Facets,
  FindOptions,
  FindResult,
  RangeCount,
  SortKey,
  ValueCount,
} from './search/page/types.js';
export { type HighlightPart, highlight, highlightParts } from './search/present/highlight.js';
export { type Snippet, type SnippetOptions, snippet } from './search/present/snippet.js';
export { SearchIndex } from './search/search-index.js';
export type {
  ExplainedHit,
  Field,
  FieldMatch,
  FieldPath,
  FieldValue,
  Hit,
  Id,
  MatchKind,
  MatchMode,
  RankingMode,
  RankingRule,
  SaveOptions,
  SearchIndexOptions,
  SearchOptions,
  SuggestOptions,
  Synonyms,
  Where,
  WordMatch,
} from './search/types.js';
export {
  Autocomplete,
  type AutocompleteOptions,
  type CompleteOptions,
  type Completion,
  type WeightedPhrase,
} from './suggest/autocomplete.js';
export { type Command, CommandCompleter } from './suggest/command-completer.js';
export { SpellChecker, type SpellOptions } from './suggest/spell-checker.js';
export type { Locale, LocaleDefinition } from './text/locale.js';
export type { Range } from './text/scan.js';
export { removeStopwords } from './text/stopwords.js';
export { type Token, type TokenKind, tokenize } from './text/tokenize.js';
export { type Path, type PathCursor, PathTrie } from './trie/path-trie.js';
export { type KeyMatch, type NearKey, Trie, type TrieCursor } from './trie/trie.js';
