// Rebuilds data/ja-readings.ts from KANJIDIC, which Debian's package `kanjidic` installs.
import { readFileSync } from 'node:fs';
import { compoundEndings, toHiragana, unvoiced } from '../../locales/ja/kana.js';
import { type PackedKanji, packKana } from '../../locales/ja/packed-kanji.js';
import { writeData } from '../write-data.js';
import { MORE_KANJI, MORE_VARIANTS } from './more-kanji.js';

const path = process.argv[2] ?? '/usr/share/edict/kanjidic';

/** JIS X 0208 has its commoner kanji before this code. */
const SECOND_LEVEL = '5021';
/** Grades up to this are the kanji for general use. Those for names follow. */
const GENERAL_USE = 8;

/** Longer readings are nearly all glosses, or the names of single people. */
const MAX_KUN = 6;
const MAX_NAME = 3;

interface Entry {
  readonly kanji: string;
  readonly code: string;
  readonly grade: number;
  /** The JIS codes of the kanji that it is a variant of, or that are variants of it. */
  readonly links: readonly string[];
  readonly on: readonly string[];
  readonly kun: readonly string[];
  readonly names: readonly string[];
}

const readingsIn = (text: string, script: RegExp): string[] => [
  ...new Set(
    text
      .replaceAll('-', '')
      .split(' ')
      .filter((field) => script.test(field))
      .map(toHiragana),
  ),
];

/** Leaves out what the locale works out from another reading: じ.め and し.め beside し.める. */
function withoutDerived(readings: readonly string[]): string[] {
  const plain = (reading: string): string => unvoiced(reading[0]) + reading.slice(1);
  const derived = readings.flatMap((reading) => {
    const [stem, ending] = reading.split('.');
    const shorts = ending ? compoundEndings(stem, ending).filter((one) => one !== ending) : [];
    return shorts.flatMap((short) => [stem + short, `${stem}.${short}`]);
  });
  return readings.filter(
    (reading) =>
      reading.length <= MAX_KUN &&
      !derived.includes(reading) &&
      (plain(reading) === reading || !readings.includes(plain(reading))),
  );
}

function parse(line: string): Entry {
  const [kanji, code] = line.split(' ');
  // T1 comes before the readings in names, and T2 before the name of a radical.
  const [usual, inNames = ''] = line.split(/ T2 |\{/)[0].split(' T1 ');
  const on = readingsIn(usual, /^[ァ-ヶ]+$/);
  const kun = withoutDerived(readingsIn(usual, /^[ぁ-ゖ.]+$/));
  return {
    kanji,
    code: code.toUpperCase(),
    grade: Number(/ G(\d+)/.exec(usual)?.[1] ?? Infinity),
    links: Array.from(usual.matchAll(/ XJ0(\w{4})/g), ([, link]) => link.toUpperCase()),
    on,
    kun,
    names: readingsIn(inNames, /^[ぁ-ゖ]+$/).filter(
      (name) => name.length <= MAX_NAME && ![...on, ...kun].includes(name),
    ),
  };
}

const lines = new TextDecoder('euc-jp').decode(readFileSync(path)).trim().split('\n');
const entries = lines.slice(1).map(parse);
const byCode = new Map(entries.map((entry) => [entry.code, entry]));

/** The commonest kanji that an entry is linked to and sounds like, if that is commoner than itself. */
function usualFormOf({ links, grade, on, kun }: Entry): Entry | undefined {
  if (grade <= GENERAL_USE) return undefined;
  return links
    .flatMap((link) => byCode.get(link) ?? [])
    .filter((other) => other.grade < grade)
    .filter((other) => [...other.on, ...other.kun].some((one) => [...on, ...kun].includes(one)))
    .sort((a, b) => a.grade - b.grade)[0];
}

/** By kanji: all forms of it, the usual one first. They share one set. */
const families = new Map<string, Set<string>>();
function join(forms: readonly string[]): void {
  const family = new Set(forms.flatMap((form) => [...(families.get(form) ?? [form])]));
  for (const form of family) families.set(form, family);
}
for (const entry of entries) {
  const usual = usualFormOf(entry);
  if (usual) join([usual.kanji, entry.kanji]);
}
for (const forms of MORE_VARIANTS.split(/\s+/)) join([...forms]);

const packed: PackedKanji = {
  readings: entries
    .filter(
      ({ kanji, code, grade }) =>
        code < SECOND_LEVEL || grade < Infinity || MORE_KANJI.includes(kanji),
    )
    .map(
      ({ kanji, on, kun, names }) =>
        kanji + packKana([on, kun, names].join(';').replace(/;+$/, '')),
    )
    .join(' '),
  variants: [...new Set(families.values())].map((family) => [...family].join('')).join(' '),
};
writeData(
  {
    file: 'ja-readings',
    notice: `Made by scripts/ja/readings.ts from KANJIDIC, by the Electronic Dictionary Research and
      Development Group (CC BY-SA 3.0).`,
    type: ['PackedKanji', 'locales/ja/packed-kanji.js'],
    name: 'packedKanji',
  },
  packed,
);
