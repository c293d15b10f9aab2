import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, LOOK_ALIKES } from './irregular.js';

const NOUNS = [
  // Plurals.
  '-L: -Ls; -al -au: -aux; -eau: -eaux; -eu: -eux; -ou: -oux',
  // Feminines. A plural gives the feminine singular too.
  '-if: -ive -ives; -euf: -euve -euves; -eux -eur: -euse -euses; -teur: -trice -trices',
  '-er: -ère -ères; -et: -ète -ètes; -el: -elle -elles; -eil: -eille -eilles',
  '-ien: -ienne -iennes; -éen: -éenne -éennes; -U: -Ue -Ues; -ais: -aise -aises; -ant: -antes',
];
const FEMININE_PLURALS = ['-e: -es'];

const VERBS = [
  // The first group. Most words in -ment are nouns or adverbs.
  '-er: -ent -ons -ez -ais -ait -aient -iez -a -ai -èrent -âmes -ât -é -éG -eF',
  '-ement: -ement; -mment: -mment; -iment: -iment; -Kion: -Kions; -er: -ions',
  '-imer: -timent -priment -animent; -aimer: -aiment; -ommer: -omment; -ier: -ions -iez',
  // Stems whose own last letters look like an ending: étudi-e, cré-e, tir-ait, laiss-e.
  '-ier: -ie -ies; -éer: -ée; -irer: -irait -iraient -irent -ira -irons -irez -iront',
  '-isser: -isse -issent -issait -issaient -issant -issons -issez; -asser: -asse -assent',
  // Spellings that keep the sound of a consonant, and stems that change before a mute e.
  '-cer: -çA; -ger: -geA; -Vyer: -ViM -VieF; -eler: -ellM -elleF; -eter: -ettM -etteF',
  '-éCer -eCer: -èCM -èCeF; -eller: -ellent; -etter: -ettent; -Vier: -Vient',
  // The second group, and the future of the third.
  '-ir: -it -is -irent -îmes -ie -ies -iF -isse -issent -issait -issais -issaient -issant',
  '-ir: -issons -issez -issions -issiez -i; -ire: -iF; -Rre: -RF',
  // The stemmer leaves these short verbs whole.
  'Ser: Se Ses Sant; Yyer: YiM YieF',
];

// Every form of a tense gives the one under which irregular.ts lists it.
const PRINCIPAL_PARTS = [
  '-t: -s -te -ts -tes; -d: -ds; -c: -cs; -Zent: -Ze -Zes; -ra: -F',
  '-ait: -ais -aient -ions -iez -ons -ez -ant',
  '-it: -irent -îmes -ît; -ut: -urent -ûmes -ût; -int: -inrent -înmes -înt',
  '-U: -UG; -é: -éG; -is: -ise -ises',
];

/** The lemmas of a French word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a o u',
      U: 'i u',
      L: 'a b c d f g h i k l m n o p r t u w y é',
      // What stands before the -ion of a noun.
      K: 't s x n g',
      // The ends of stems: after an è, in the verbs in -re, and before a subjunctive's -e.
      C: 'b c d g l m n r s t v ch br gl gn gr gu qu tr vr',
      R: 'd t v p c',
      Z: 'd l m n p r s t v u ch oi ui ai',
      // What stands before the d of rendre, répondre, répandre, perdre and mordre.
      N: 'ren ten ven pen fen cen pon fon ton répan per mor tor',
      // Endings: a participle's, those with a mute e, those in a or o, and the future with the
      // conditional.
      G: 'e s es',
      M: 'e es ent',
      A: 'ons ais ait aient ant a ai as âmes',
      F: 'rai ras ra rons rez ront rais rait rions riez raient',
      // Short stems.
      Y: 'pa ra no',
      S: 'aid aim arm entr os ôt us err orn opt',
      // The prefixes of prendre, mettre and dire.
      P: 'ap com entre re sur',
      T: 'ad com compro é o per pro re retrans sou trans',
      D: 'contre inter pré re',
    },
    steps: {
      irregular: { rules: IRREGULAR_VERBS, minStem: 0 },
      irregularNoun: { rules: [IRREGULAR_NOUNS] },
      noun: { rules: NOUNS, takesLongest: true },
      pluralInE: { rules: FEMININE_PLURALS },
      verb: { rules: VERBS, takesLongest: true },
      person: { rules: PRINCIPAL_PARTS, minStem: 1, isPartial: true, next: ['irregular'] },
    },
  }),
);
