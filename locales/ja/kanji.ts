// How kanji are read and written. They are no `readings` of the locale: a kanji has a dozen, which
// would multiply an index's size and give unrelated words the same keys. A query is read instead.
import { packedKanji } from '../../data/ja-readings.js';
import { appendTo } from '../../src/arrays.js';
import { termOf } from '../../src/search/analysis/terms.js';
import { codePoints } from '../../src/text/characters.js';
import type { Locale } from '../../src/text/locale.js';
import { words } from '../shared/words.js';
import { compoundEndings, voicingsOf } from './kana.js';
import { unpackKana } from './packed-kanji.js';
import { Readings, type Use } from './readings.js';
import { WHOLE_READINGS } from './whole-readings.js';

/** Every kanji here is a key, as one locale folds it. */
export interface Kanji {
  readonly readings: Readings;
  /** The kana after a kanji that some write and others leave out. */
  readonly okurigana: ReadonlyMap<string, readonly string[]>;
  /** A kanji's old and variant forms, and itself. */
  readonly variants: ReadonlyMap<string, readonly string[]>;
}

/** The commoner readings are listed first, and so many of them count as usual. */
const USUAL_ON = 1;
const USUAL_KUN = 3;
/** A small ヶ is short for 箇, and is read as a kanji is. */
const SMALL_KE = 'ゖか,が,こ ゕか';

/** A kanji's readings with their uses, and its okurigana. */
function unpack(packed: string): [uses: (readonly [string, Use])[], okurigana: string[]] {
  const [on, kun = [], names = []] = packed.split(';').map((group) => group.match(/[^,]+/g) ?? []);
  const free = new Map<string, Use>();
  const stems = new Set<string>();
  const okurigana = new Set<string>();
  const addFree = (reading: string, isUsual: boolean): void => {
    if (isUsual || !free.has(reading)) free.set(reading, isUsual ? 'free' : 'rare');
  };
  for (const [at, reading] of on.entries()) {
    addFree(reading, at < USUAL_ON);
    // Its last sound may double the next: がく in がっこう.
    addFree(reading.replace(/(?<=.)[きくちつ]$/, 'っ'), at < USUAL_ON);
  }
  for (const [at, reading] of kun.entries()) {
    const [stem, ending] = reading.split('.');
    if (ending) stems.add(stem);
    else addFree(stem, at < USUAL_KUN);
    for (const short of ending ? compoundEndings(stem, ending) : []) {
      // 引っ越し and 切手.
      const doubling = short.replace(/^[きり]$/, 'っ');
      addFree(stem + short, at < USUAL_KUN);
      addFree(stem + doubling, false);
      okurigana.add(short).add(doubling).add(ending.slice(0, -1));
    }
  }
  okurigana.delete('');
  const others = (readings: Iterable<string>, use: Use): [string, Use][] =>
    [...readings].filter((reading) => !free.has(reading)).map((reading) => [reading, use]);
  return [[...free, ...others(stems, 'stem'), ...others(names, 'name')], [...okurigana]];
}

function build(locale: Locale): Kanji {
  const keyOf = (text: string): string => termOf(text, locale).key;
  const variants = new Map<string, string[]>();
  for (const family of words(packedKanji.variants)) {
    const keys = [...new Set([...family].map(keyOf))];
    for (const key of keys)
      variants.set(key, [...new Set([...(variants.get(key) ?? []), ...keys])]);
  }

  const readings = new Readings();
  const okurigana = new Map<string, string[]>();
  const add = (codes: readonly number[], reading: string, use: Use): void => {
    readings.add({ reading, codes, use, isVoiced: false });
    for (const voiced of use === 'name' ? '' : voicingsOf(reading[0]))
      readings.add({ reading: voiced + reading.slice(1), codes, use, isVoiced: true });
  };
  for (const line of words(`${unpackKana(packedKanji.readings)} ${SMALL_KE}`)) {
    const key = keyOf(line[0]);
    const [uses, endings] = unpack(line.slice(1));
    for (const form of variants.get(key) ?? [key]) {
      const codes = codePoints(form);
      for (const [reading, use] of uses) add(codes, reading, use);
      for (const ending of endings) appendTo(okurigana, form, ending);
    }
  }
  for (const [, word, reading] of WHOLE_READINGS.matchAll(/(\p{sc=Han}+)(\S+)/gu))
    add(codePoints(keyOf(word)), reading, 'free');
  return { readings, okurigana, variants };
}

const built = /* @__PURE__ */ new Map<string, Kanji>();

/** The tables for a field's locale. Beside Chinese, 電 has the key 电. */
export function kanjiOf(locale: Locale): Kanji {
  const name = `${locale.code} ${locale.version}`;
  const kanji = built.get(name) ?? build(locale);
  built.set(name, kanji);
  return kanji;
}
