// Hebrew as it is written without points. A verb is known by its third person in the past. The
// rules are matched with final letters as plain ones, since a suffix changes one into the other.

import { lookAlikes } from '../shared/grammar/look-alikes.js';
import { respeltLemmasBy } from '../shared/grammar/respelt.js';
import { translate } from '../shared/letters.js';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, PEOPLES, SHORT_WORDS } from './irregular.js';
import { WHOLE_WORDS } from './whole-words.js';

export const foldFinals = translate('ךםןףץ', 'כמנפצ');

const NOUN = ['word', 'suffix', 'irregularNoun'] as const;

const lemmasByRule = respeltLemmasBy(foldFinals, {
  classes: {
    // A letter of a root, and any letter.
    C: 'א ב ג ד ה ז ח ט כ ל מ נ ס ע פ צ ק ר ש ת',
    L: 'א ב ג ד ה ו ז ח ט י כ ל מ נ ס ע פ צ ק ר ש ת',
    // Few words begin with ו, and most of them double it after a prefix.
    B: 'א ב ג ד ה ז ח ט י כ ל מ נ ס ע פ צ ק ר ש ת',
    // A root's last letter, where it is not ה.
    K: 'א ב ג ד ז ח ט כ ל מ נ ס ע פ צ ק ר ש ת',
    // And, that, a preposition and the article are written onto the next word, in that order.
    P: 'ו ש ב כ ל מ ה',
    Q: 'וש וב וכ ול ומ וה שב שכ של שמ שה מה כש',
    R: 'ושב ושל ושמ ושה ומה שמה וכש כשב כשל כשמ כשה',
    // The pronouns of a singular noun, and those of a plural.
    S: 'ו ה ם י נו כם',
    Z: 'יו יה יהם יהן ינו יך יכם',
    // The prefixes of the future. Many nouns begin as the first persons do, so only G has those.
    F: 'י ת',
    G: 'י ת נ א',
    // The ת of hitpael changes places with a sibilant.
    H: 'ת סת שת צט זד',
    N: PEOPLES,
    W: SHORT_WORDS,
  },
  steps: {
    prefix: {
      rules: ['B-: PB- QB- RB-; ו-: Pוו- Qוו-; וע-: Pוע-; וLLLL-: PוLLLL-'],
      next: NOUN,
      minStem: 1,
      isPartial: true,
    },
    // Only the article comes off any word of two letters.
    article: { rules: ['LL: הLL והLL שהLL מהLL'] },
    // What a prefix or a suffix leaves has three letters, or is a known word of two.
    word: { rules: ['-: -; W: W'], minStem: 3, isInner: true },
    // Number, gender, the construct state and the pronouns.
    suffix: {
      rules: [
        '-: -ים -S -Z; - -י: -יים; -ה -ת -תי: -תיים; - -ה -ת: -ות -ותZ -ותי -ותם; - -ה: -ת',
        '-י -יה -ית -ות -ייה: -יות -יותZ; -ות -וי: -ויות -ויותZ; -י -יה: -ית; -ייה -יה: -יית -ייתS',
        '-ה -ת: -תS -תן -תך; -ות: -ותS; - -י: -יה -יו; -י -: -יי; -אי -א: -אים; -אה -א -אי: -אות',
      ],
      next: ['word'],
      isPartial: true,
      takesLongest: true,
    },
    irregularNoun: { rules: [IRREGULAR_NOUNS, 'N: Nם'] },

    // A verb takes fewer prefixes, and only its participle takes the article.
    conjunction: {
      rules: ['-: ו- ש- וש- כש-; ל-: מל-'],
      next: ['past', 'present', 'participle', 'future', 'person', 'infinitive', 'irregularVerb'],
      isPartial: true,
    },
    relative: {
      rules: ['-: ה- וה-'],
      next: ['present', 'participle', 'irregularVerb'],
      isPartial: true,
    },
    // The suffixes that a noun has too are undone above.
    past: {
      rules: [
        'CCK: CCKתי CCKתם; CיCK: CיCKתי CיCKתם; נ-K: נ-Kתי נ-Kתם; הH-K: הH-Kתי הH-Kתם',
        'הLCיK: הLCKתי הLCKנו הLCKתם; -ה: -יתי -ינו -יתם; CLה: CLו; CיLה: CיLו; CוLה: CוLו',
        'נLLה: נLLו; ה-ה: ה-ו',
      ],
    },
    participle: {
      rules: ['-: -ים -ות -ת -ה; -ה: -ים -ות -ית'],
      next: ['present', 'irregularVerb'],
      isPartial: true,
    },
    present: {
      rules: [
        // Paal, piel and pual.
        'CCK: CוCK; יCK: יוCK; CLה: CוLה',
        'CיCC: מCCC; CיCCK: מCCCK; CיווC: מCווC; CייC: מCייC; CוCC: מCוCC',
        // Hifil, hufal and hitpael.
        'הLCיK: מLCיK; הCיK: מCיK; הLCה: מLCה; הו-: מו-; הH-: מH-',
      ],
    },
    // The plural of the future.
    person: {
      rules: ['F-: F-ו; F-ה: F-ו'],
      next: ['future', 'irregularVerb'],
      isPartial: true,
    },
    future: {
      rules: [
        'CCK: GCCוK; CCC CיCC: FCCC; CייC: GCייC; CוCK: FCוCK; CK: FCוK; נCCC: GיCCC; נוCC: FיווCC',
        'הLCיK: GLCיK; הCיK: FCיK; הCCה: FCCה; הוCC: FוCC; הוCCC: FוCCC; הH-: GH-',
      ],
    },
    infinitive: {
      rules: [
        'CCK: לCCוK; CיCC: לCCC; CיCCK: לCCCK; CייC: לCייC; CיווC: לCווC; CוCC: לCוCC; CK: לCוK לCיK',
        'CLה CיLה: לCLות; נCCC: להיCCC; נוCC: להיווCC; נCCה: להיCCות; ה-ה: לה-ות; יCK נCK: ליCוK',
      ],
    },
    irregularVerb: { rules: [IRREGULAR_VERBS] },
  },
});

const HEBREW = /^[א-ת]/;
const isWhole = lookAlikes(WHOLE_WORDS, foldFinals);

/** The nouns, adjectives and verbs that a Hebrew word may stand for. */
export function lemmasOf(word: string): string[] {
  if (!HEBREW.test(word)) return [];
  const plain = foldFinals(word);
  if (isWhole(plain)) return [];
  const lemmas = lemmasByRule(plain);
  // The form of a whole word leads to it and no further: מלונות is no form of לון.
  const whole = lemmas.find(isWhole);
  if (whole === undefined || lemmas.length === 1) return lemmas;
  const beyond = lemmasByRule(whole);
  return lemmas.filter((lemma) => !beyond.includes(lemma));
}
