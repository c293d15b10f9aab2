// Rebuilds data/zh-scripts.ts.
import { Converter } from 'opencc-js';
import { packCharacters } from '../../locales/zh/packed-characters.js';
import type { PackedScripts } from '../../locales/zh/packed-tables.js';
import { writeData } from '../write-data.js';
import { readJieba } from './jieba.js';

/** OpenCC converts these, and Simplified text has them too. */
const IN_BOTH = '么著乾徵於夥昇吒拚捱摺醣薹袷榘';
const MIN_WORD_FREQUENCY = 30;

const fromTaiwan = Converter({ from: 'tw', to: 'cn' });
const fromHongKong = Converter({ from: 'hk', to: 'cn' });
const toTaiwan = Converter({ from: 'cn', to: 'tw' });

function big5Characters(): Set<string> {
  const decoder = new TextDecoder('big5');
  const characters = new Set<string>();
  // The frequent half. The other has old variants that Simplified took up, such as 们.
  for (let code = 0xa440; code <= 0xc67e; code++) {
    characters.add(decoder.decode(Uint8Array.of(code >> 8, code & 0xff)));
  }
  return characters;
}

const pairs = new Map<string, string>();
for (let code = 0x3400; code < 0x32400; code++) {
  const character = String.fromCodePoint(code);
  if (!/\p{sc=Han}/u.test(character) || IN_BOTH.includes(character)) continue;
  const form = [fromTaiwan(character), fromHongKong(character)].find((one) => one !== character);
  if (form) pairs.set(character, form);
}
// A form is final, even where OpenCC would convert it again.
for (const [character, form] of pairs) pairs.set(character, pairs.get(form) ?? form);

const words = readJieba();
const frequencies = new Map(words.map(({ word, frequency }) => [word, frequency]));
const traditionalWords = words
  .filter(({ word, frequency }) => word.length === 2 && frequency >= MIN_WORD_FREQUENCY)
  .map(({ word, frequency }) => ({ word, frequency, other: toTaiwan(word) }))
  .filter(({ word, other }) => other !== word && fromTaiwan(other) === word)
  // 有著 is as likely to be the start of 有著名的.
  .filter(({ other }) => ![...other].some((one) => pairs.has(one) || one === '著'))
  .filter(({ other, frequency }) => (frequencies.get(other) ?? 0) * 5 < frequency)
  .map(({ other }) => other);

const big5 = big5Characters();
const packed: PackedScripts = {
  traditional: packCharacters([...pairs.keys()].join('')),
  simplified: packCharacters([...pairs.values()].join('')),
  simplifiedOnly: packCharacters(
    [...new Set(pairs.values())]
      .filter((form) => !big5.has(form) && toTaiwan(form) !== form)
      .sort()
      .join(''),
  ),
  traditionalWords: traditionalWords.join('|'),
};
writeData(
  {
    file: 'zh-scripts',
    notice: "Made by scripts/zh/scripts.ts from OpenCC's tables in opencc-js (Apache-2.0).",
    type: ['PackedScripts', 'locales/zh/packed-tables.js'],
    name: 'packedScripts',
  },
  packed,
);
