// The simplest finder, which uses no index and proposes every item.
import { encodeKeys } from '../trie/keys.js';
import type { FieldText } from './analysis/field-text.js';
import { Vocabulary } from './analysis/vocabulary.js';
import type { FieldSchema, Row, Texts } from './field.js';
import type { Judge } from './judge/judge.js';
import { coverageOf } from './judge/placement.js';
import type { Search } from './judge/search.js';
import { RUN_WORDS } from './kinds/joined.js';
import { GOOD } from './match/grade.js';
import { type Table, tableOf } from './table.js';

/**
 * Analyses the given fields of the rows, and returns a finder's `propose` and `count` for them. The
 * rows must be in insertion order.
 */
export function scanOf<T>(
  rows: readonly Row<T>[],
  fields: readonly FieldSchema[],
): { propose(search: Search<T>): void; count(search: Search<T>): number[] } {
  const table = tableOf((fields.at(-1) as FieldSchema).index + 1, rows.length, (at) => rows[at]);
  const texts: FieldText[] = [];
  for (const field of fields) texts[field.index] = readText(table, field);
  return {
    propose(search) {
      const { ranking } = search;
      const judge = search.judgeOf(table, texts);
      for (let index = 0; index < table.length; index++) {
        const mayGetIn = ranking.admits({
          coverage: mostCoverageIn(judge, index),
          quality: Infinity,
        });
        if (mayGetIn && search.allows(table, texts, index)) ranking.offer(judge, index);
      }
    },
    count(search) {
      const judge = search.judgeOf(table, texts);
      const counts = judge.words.map(() => 0);
      for (let index = 0; index < table.length; index++) {
        for (const [word, matches] of judge.findMatches(index).entries())
          if (matches.some(({ grade }) => grade.quality >= GOOD && grade !== RUN_WORDS))
            counts[word]++;
      }
      return counts;
    },
  };
}

/** Returns the coverage that an item would have if no two words competed for one position. */
function mostCoverageIn<T>({ words, wordJudges }: Judge<T>, item: number): number {
  let coverage = 0;
  for (let word = 0; word < words.length; word++) {
    if (wordJudges.some((judges) => judges[word].read(item, 1) > 0))
      coverage += coverageOf(words[word]);
  }
  return coverage;
}

function readText<T>(table: Table<T>, field: FieldSchema): FieldText {
  const texts = table.texts[field.index];
  const vocabulary = new Vocabulary(field);
  const entryStarts = new Int32Array(texts.length + 1);
  for (let item = 0; item < texts.length; item++) {
    vocabulary.read(texts.at(item) as Texts);
    entryStarts[item + 1] = vocabulary.entries.length;
  }
  const { keys, forms, spellings, places, readings: sounds } = vocabulary;
  const readings = new Array<readonly string[]>(field.pinyin ? keys.length : 0).fill([]);
  for (const [at, term] of sounds.terms.entries())
    readings[term] = [...readings[term], sounds.keys[at]];
  return {
    field,
    texts,
    keys: encodeKeys(keys),
    spellings,
    places: Uint8Array.from(places),
    readings,
    entries: vocabulary.entries.array,
    entryStarts,
    termsWith: (what, key) =>
      what === 'key'
        ? indexesOf(keys, key)
        : indexesOf(forms.keys, key).map((at) => forms.terms[at]),
  };
}

function indexesOf(keys: readonly string[], key: string): number[] {
  const found: number[] = [];
  for (let at = keys.indexOf(key); at >= 0; at = keys.indexOf(key, at + 1)) found.push(at);
  return found;
}
