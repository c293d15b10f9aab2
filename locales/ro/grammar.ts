// Much Romanian is typed without diacritics, and many of its alternations change nothing else
// (carte, cărți). So the grammar is written, and a word is read, without them.
import { foldAccents } from '../../src/text/fold.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, LOOK_ALIKES } from './irregular.js';

// The article of a singular, in both cases.
const SINGULAR_ARTICLES = [
  '-: -ul -ului; -Uu: -Uul -Uului; -e: -ea -ele -elui; -ie: -ia; -ea: -eaua; -a: -aua',
];

// The article of a plural, or of a feminine's genitive, which is made from the plural.
const PLURAL_ARTICLES = ['-i: -ii -ile -ilor; -e: -ele -elor -ei; -ele: -elei'];

const NUMBER_AND_GENDER = [
  // Plurals in -i, -e and -uri.
  '- -a -e: -i; - -a: -e; - -ura: -uri; -Uu: -Ui -Ue; -Uu -U: -Uuri; -ie -iu: -ii',
  '-ea -el -ela: -ele; -Vie -Vu -Vi: -Vi; -el -eie -eu: -ei; -Vie -Vu: -Vie',
  // Nouns of action and of quality, which only look like plurals in -e.
  '-are -ar -ara: -ari; -ar -ara: -are; -ire -ir: -iri; -tate: -tati; -iune: -iuni',
  '-ire: -ire; -tate: -tate; -iune: -iune; -ie: -ie',
  // A consonant changes before -i and -e.
  '-d -da -de -z -za: -zi; -st -sta -ste -sca: -sti; -esc -est: -esti; -x: -csi',
  // Feminines. The stemmer finds the masculine of most.
  '-Fr: -Fra; -esc: -easca; -ns: -nsa; -stru: -stra',
];

// The last vowel of a stem may change: școli, seri, motoare, europeni, pleacă.
const VOWEL_CHANGES = [
  '-oaOa: -oOi; -oare: -ori; -oN: -oaNe; -oi: -oaie; -os: -oasa; -or: -oara; -oapte: -opti',
  '-oarte -oarta: -orti; -eaEa: -eEi -eEe; -ean: -eni -ene; -ian: -ieni -iene; -eastra: -estre',
  '-anda: -enzi; -fata: -fete; -mant: -minte; -oapa: -opi; -eCa: -eaCa; -voca: -voaca',
];

const VERBS = [
  // The first conjugation.
  '-a: -ez -ezi -eaza -eze -am -au -and -andu -atG -at -ase -asem -asera -ara',
  '-ia: -iaza -iem -iind',
  '-ca: -cheaza -cheze',
  // The fourth.
  '-i: -esc -este -easca -im -ind -indu -it -itG -ise -isem -isera -ira -iau',
  '-ui: -uie -uia -uiasca',
  // What the second, third and fourth share.
  '-i -e: -ea -eam -eai -eau; -e: -em -and -andu -ut -use',
];

// Every form of a tense gives the one under which irregular.ts lists it.
const PRINCIPAL_PARTS = [
  '-: -e -em -eti -a -i -ea -eam -eau -and -andu; -iind: -iindu; -iu: -ie -iem -ia -iau',
  '-s: -sese -sesem -sesera -sera; -t: -se -sera; -ut: -u -use -usem -usera -ura',
];

const lemmasOfPlain = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e o',
      // The vowels of -ară, -eră and -ură, which the stemmer takes for endings of verbs.
      F: 'a e u',
      // The consonants before which a vowel changes.
      C: 'b c g l p r s t z pt rg',
      E: 'b g l r s t',
      N: 'c d l n p r s',
      O: 'l n r',
      // What stands before the -u of cadru, simplu, serviciu and muzeu.
      U: 'br cr dr gr pr tr bl cl pl fl tl i e o a u',
      // The endings of a participle.
      G: 'a i e',
      // Verbs in -î.
      H: 'hota cobo omo dobo ta',
    },
    steps: {
      irregular: { rules: IRREGULAR_VERBS, minStem: 0 },
      irregularNoun: { rules: [IRREGULAR_NOUNS] },
      singularArticle: { rules: SINGULAR_ARTICLES },
      pluralArticle: {
        rules: PLURAL_ARTICLES,
        isPartial: true,
        next: ['irregularNoun', 'numberAndGender', 'vowelChange'],
      },
      numberAndGender: { rules: NUMBER_AND_GENDER, takesLongest: true },
      vowelChange: { rules: VOWEL_CHANGES, minStem: 1 },
      verb: { rules: VERBS, minStem: 3, takesLongest: true },
      person: { rules: PRINCIPAL_PARTS, isPartial: true, next: ['irregular'] },
    },
  }),
);

/** The lemmas of a Romanian word, without diacritics. */
export const lemmasOf = (word: string): string[] => lemmasOfPlain(foldAccents(word));
