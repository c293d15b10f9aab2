// The roots that a Dutch word may be a form of. A root is spelt as it would be on its own: `huis`
// for huizen, `loop` for lopen. With no lexicon the word's class is unknown, so every rule that
// fits gives its root, and two words meet when they share one.
import { replaceEnds, words } from '../shared/words.js';
import { PLURAL_ROOTS, VERB_ROOTS, WHOLE_WORDS } from './irregular.js';

const MIN_ROOT_LENGTH = 3;

const PARTICLES =
  words(`aan achter achteruit af bekend bij bijeen binnen boven buiten deel dicht door
  gelijk goed heen in kennis klaar kwijt langs leeg los mee mede mis na neer om omhoog omlaag onder op
  open over overeen plaats rond samen stand stil tegen tegemoet terecht terug thuis toe tussen uit
  uiteen vast vol voor voorbij voort vooruit vrij waar weer weg`).join('|');
const UNSTRESSED = 'be|er|ge|her|ont|ver';
/** What may stand before a verb's root: `aan|ge`, `voor|be`, `ont`. */
const VERB_PREFIX = new RegExp(`^(?:${PARTICLES}){0,2}(?:${UNSTRESSED}){0,2}$`);
const PARTICIPLE_GE = new RegExp(`^((?:${PARTICLES}){0,2})ge(?=.*[aeiouy])`);
/** These verbs take no `ge` in the participle. */
const INSEPARABLE = new RegExp(
  `^(?:${PARTICLES})?(?:${UNSTRESSED}|achter|door|mis|om|onder|over|vol|voor|weer|aan)...`,
);

const FIRST_PART = /^(?:|.{3,})$/;

/** An ending, and what is left of the word without it. */
type Rule = readonly [ending: RegExp, rest: string];

/** Endings that start with a vowel, and so change the spelling of the root. */
const VOWEL_ENDINGS = /e(?:n|nde?|re?)?$/;

const NOUN_AND_ADJECTIVE_ENDINGS: readonly Rule[] = [
  // Plurals: tafels, bureaus, musea, musici, crises.
  [/(e[lmnr]?|é|ie|eau|eur|aar|ier|oor|or|um|on|[ao])s$/, '$1'],
  [/(.{3}[^a])a$/, '$1um'],
  [/ici$/, 'icus'],
  [/(.{3})ses$/, '$1sis'],
  // Superlatives: grootst, mooiste. Most words in -nst are nouns: kunst, winst.
  [/(.{3})(?:ste|(?<!n)st)$/, '$1'],
  // Comparatives after an r: zwaarder.
  [/rdere?$/, 'r'],
];

const VERB_ENDINGS: readonly Rule[] = [
  // The present and the weak past. The sound before them decides between t and d.
  [/([^aeiou]|ij|[aoe]i)t$/, '$1'],
  [/([ptkfsx]|ch)ten?$/, '$1'],
  [/([^ptkh])den?$/, '$1'],
  // The present participle of gaan, staan, doen and zien.
  [/(aan|oen|ien)de?$/, '$1'],
];

const DIMINUTIVES: readonly Rule[] = [
  [/([lmnr])\1etjes?$/, '$1'],
  [/(ng)etjes?$/, '$1'],
  [/([gbp])\1etjes?$/, '$1'],
  [/inkjes?$/, 'ing'],
  [/mpjes?$/, 'm'],
  [/([aou])\1tjes?$/, '$1'],
  [/(...[ei])etjes?$/, '$1'],
  [/([aeiouwlnr]|ij)tjes?$/, '$1'],
  [/([^i])jes?$/, '$1'],
];

export function rootsOf(word: string): string[] {
  // Tremas only part the vowels, and an apostrophe the ending: ideeën, auto's, sms'je.
  const bare = word.normalize('NFD').replaceAll('\u0308', '').normalize();
  const apostrophe = /^(.+)'(?:s|t?jes?|ers?|en|[dt]en?)$/.exec(bare);
  if (apostrophe) return [apostrophe[1]];

  const inflected = withoutVowelEnding(bare);
  const verbs = [bare, ...inflected, ...apply(VERB_ENDINGS, bare), ...participleRoots(bare)];
  const undiminished = apply(DIMINUTIVES, bare);
  const others = [...apply(NOUN_AND_ADJECTIVE_ENDINGS, bare), ...undiminished];
  // After a vowel the plural takes its own syllable: knieën, ideeën, bacteriën.
  if (word.endsWith('ën')) others.push(bare.slice(0, -2), bare.slice(0, -1));
  // A diminutive has the root of the plural: scheepje, glaasje.
  const plurals = /en$|lui$/.test(bare) ? [bare, ...inflected] : undiminished;

  const all = [
    ...[...verbs, ...others].filter(isRoot),
    ...verbs.flatMap((root) => replaceEnds(root, VERB_ROOTS, VERB_PREFIX)),
    ...plurals.flatMap((root) => replaceEnds(root, PLURAL_ROOTS, FIRST_PART)),
    ...(WHOLE_WORDS.get(bare) ?? []),
  ];
  return [...new Set(all)].filter((root) => root !== bare);
}

const isRoot = (root: string): boolean => root.length >= MIN_ROOT_LENGTH && /[aeiouy]/.test(root);

function apply(rules: readonly Rule[], word: string): string[] {
  return rules
    .filter(([ending]) => ending.test(word))
    .map(([ending, rest]) => word.replace(ending, rest));
}

function withoutVowelEnding(word: string): string[] {
  const ending = VOWEL_ENDINGS.exec(word);
  const rest = word.slice(0, ending?.index ?? 0);
  // In steen, doen and zien the e belongs to the root.
  return /[^aeiou]$|[aoe]i$/.test(rest) ? closeSyllable(rest) : [];
}

/** Spells a root for its last consonant to end the word: `lop` as `loop`, `zett` as `zet`. */
function closeSyllable(open: string): string[] {
  if (/([^aeiou])\1$/.test(open)) return [open.slice(0, -1)];
  const voiceless = open.replace(/v$/, 'f').replace(/z$/, 's');
  const long = voiceless.replace(/(^|[^aeiou]|[aeiou]i|qu)([aeou])([^aeiouwxyj])$/, '$1$2$2$3');
  // Past the first syllable the vowel may be unstressed, as in wandelen.
  return long === voiceless || !/[aeiouy].*e[lmnr]$/.test(open) ? [long] : [long, voiceless];
}

/** gewerkt, opgebouwde, verteld, gelopen. */
function participleRoots(word: string): string[] {
  const withoutGe = word.replace(PARTICIPLE_GE, '$1');
  if (withoutGe === word && !INSEPARABLE.test(word)) return [];
  return [withoutGe, word].flatMap((form) => {
    const plain = /[dt]e$/.test(form) ? closeSyllable(form.slice(0, -1)) : [form];
    const weak = plain.filter((one) => /[dt]$/.test(one)).flatMap((one) => [one, one.slice(0, -1)]);
    const strong = /ene?$/.test(form) ? withoutVowelEnding(form.replace(/ene$/, 'en')) : [];
    return [
      ...weak,
      ...strong,
      ...(/(aan|ien)e?$/.test(form) ? [form.replace(/ane$/, 'aan')] : []),
    ];
  });
}
