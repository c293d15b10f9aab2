// Rebuilds data/zh-light-conversions.ts.
import { Converter } from 'opencc-js';
import type { PackedConversions } from '../../locales/zh/packed-tables.js';
import { Phrases } from '../../locales/zh/phrases.js';
import { END_OF_HAN } from '../../locales/zh/pinyin.js';
import { getSimplifiedForms } from '../../locales/zh/scripts.js';
import { writeData } from '../write-data.js';

/** The tables of phrases that OpenCC reads on the way from Taiwan's script. */
const TABLES = ['TSPhrases', 'TWVariantsRevPhrases'];

const fromTaiwan = Converter({ from: 'tw', to: 'cn' });
const usualForm = (character: string): string => getSimplifiedForms().get(character) ?? character;

const candidates = new Set<string>();
for (let code = 0x3400; code < END_OF_HAN; code++) {
  const character = String.fromCodePoint(code);
  if (character.normalize() !== character) continue;
  // Both scripts have these, so the table of characters leaves them out: 乾, 著.
  if (usualForm(character) === character && fromTaiwan(character) !== character)
    candidates.add(character);
}
for (const name of TABLES) {
  const table = new URL(
    `../../node_modules/opencc-js/dist/esm-lib/dict/${name}.js`,
    import.meta.url,
  );
  const rows: string = (await import(table.href)).default;
  for (const row of rows.split('|')) candidates.add(row.split(' ')[0]);
}

// A phrase is kept only if the shorter ones would convert it in another way.
const kept: [string, string[]][] = [];
const lengthOf = (phrase: string): number => [...phrase].length;
for (let length = 1; length <= Math.max(...[...candidates].map(lengthOf)); length++) {
  const shorter = new Phrases(kept);
  for (const phrase of [...candidates].filter((one) => lengthOf(one) === length)) {
    const converted = fromTaiwan(phrase);
    if (shorter.read(phrase, usualForm).join('') !== converted) kept.push([phrase, [...converted]]);
  }
}

const rows = kept.map(([phrase, forms]) =>
  [...phrase]
    .map((one, at) => (forms[at] === usualForm(one) ? one : `${one}>${forms[at]}`))
    .join(''),
);
const packed: PackedConversions = { phrases: rows.sort().join('|') };
writeData(
  {
    file: 'zh-light-conversions',
    notice:
      "Made by scripts/zh/light-conversions.ts from OpenCC's tables in opencc-js (Apache-2.0).",
    type: ['PackedConversions', 'locales/zh/packed-tables.js'],
    name: 'packedConversions',
  },
  packed,
);
console.log(`${kept.length} of ${candidates.size} phrases`);
