import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';
import { IRREGULAR_VERBS, LOOK_ALIKES } from './irregular.js';

const NOUNS = [
  // Plurals.
  '-V: -Vs; -z -ce: -ces; -VL -VLe: -VLes; -íL: -íLes; -úL: -úLes; -K: -Ks; -í: -íes; -ú: -úes',
  // Feminines that the stemmer takes for verbs, or leaves whole.
  '-ío: -ía -ías; -ía: -ías; -iero: -iera -ieras; -iera: -ieras; -aro: -ara -aras; -ara: -aras',
  'Jo: Ja Jas; -tor: -triz -trices; -ador: -atriz; -ioso: -iosa -iosas',
  // Superlatives, and adjectives that are cut short before a noun.
  '-o -e: -ísimG; -l -lo: -lísimG; -co: -quísimG; -go: -guísimG; -z -ce: -císimG',
  '-ble: -bilísimG; bueno: buen; grande: gran; primero: primer; tercero: tercer',
];

const VERBS = [
  // The first conjugation.
  '-ar: -é -aste -ó -asteis -aron -aba -abas -ábamos -abais -aban -ando -adG -aF',
  '-ar: -ara -aras -áramos -arais -aran -ase -ases -ásemos -aseis -asen -amos -áis -an',
  // The second and third.
  '-er -ir: -í -iste -ió -isteis -ía -ías -íamos -íais -ían -iendo -idG -iS',
  '-er -ir: -imos; -er: -eF; -er -ar: -emos -éis; -ir: -iF -ís; -ar -er -ir: -en',
  // Most words in -ería are nouns, and those in -siste or -xiste are in the present.
  '-ería: -ería -erías; -sistir: -siste; -xistir: -xiste',
  // Spellings that keep the sound of a consonant.
  '-car: -qué -que -ques -quemos -quéis -quen; -gar: -gué -gue -gues -guemos -guéis -guen',
  '-c: -qué -quemos -quen; -z: -cé',
  '-guir: -gue -gues -guen; -zar: -cé -ce -ces -cemos -céis -cen; -cer -cir: -cen',
  '-cer: -cemos -céis -ece -eces -oce -oces; -cer -cir: -zcY; -Ncer -Ncir: -NzY',
  '-Ozar: -Oza -Ozan -Ozamos; -oger: -ojY; -eger: -ejY; -Wgir: -WjY; -Wjar: -Wjan -Wjamos',
  '-inguir: -ingY; -ojar: -ojan -ojamos; -ejar: -ejan -ejamos',
  // Stems whose own last letters look like an ending: declar-a, olvid-a, cambi-ó, pase-a.
  '-arar: -ara -aras -aran -are -aren; -abar: -aba -aban; -asar: -ase -asen; -adar: -ada -adan',
  '-idar: -ida -idan; -idir: -ido; -iar: -ió -ía -ías -ían -ío -íe -íen; -ear: -ea -eas -eo -ee',
  '-eer: -ea -ean -eo -ee -ees; -erar: -eramos; -uar: -úP; -ear: -ean',
  // The stemmer leaves a word whole that has no syllable before its stem's last consonants.
  'Aar: AP; Iir: IP; arder: ardP',
];

// An i between vowels is written y or takes an accent: leyó, caído, huye.
const VOWEL_STEMS = [
  '-Eer: -Eyó -Eyendo -EyS -Eí -Eíste -Eímos -EídG -Eía -Eían',
  '-uir: -uyó -uyendo -uyS -uyP -uyamos -uídG',
];

// Every form of a tense gives the one under which irregular.ts lists it.
const PRINCIPAL_PARTS = [
  '-a: -o -as -an -amos -áis -e -es -en; -e: -es -en; -o: -a -os -as',
  '-ga: -gue -gues -guen; -ca: -que -ques -quen; -za: -ce -ces -cen',
  '-ieron: -e -iste -o -ió -imos -isteis -iendo -iS; -jeron: -je -jo -jiste -jimos -jS',
  '-rá: -F; -ía: -ías -íamos -íais -ían',
];

// Pronouns join an infinitive, a gerund or an imperative.
const INFINITIVES = ['-R: -RC; -ar: -árCC; -er: -érCC; -ir: -írC -írCC'];
const GERUNDS = [
  '-ando: -ándoC -ándoCC; -endo: -éndoC -éndoCC; -amos: -ámonos -ámosC; -emos: -émonos -émosC',
];

// A pronoun after an imperative puts an accent on the stem: llámame, cuéntanos, dígame.
const IMPERATIVES = ['-TBar: -TBaC -TBaCC -TBeC; -TBer -TBir: -TBeC -TBeCC'];
const IRREGULAR_IMPERATIVES = ['-eBa: -éBaC -éBeC -éBaCC; -iBa: -íBaC -íBeC; -oBa: -óBaC'];

/** The lemmas of a Spanish word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e i o u á é ó',
      T: 'á é í ó ú',
      E: 'a e',
      // The consonants after which a plural is -es, and those that end loanwords.
      L: 'd j l n r s x y',
      K: 'b c d f g k l m n p r t',
      // What stands before the z or j of venzo, alcanza and dirijo.
      N: 'n r',
      O: 'an en or ar',
      W: 'i r n',
      // The consonants that end the stem of an imperative.
      B: 'b c d g j l m n p r s t v z ch ll rr br dr pr tr mpr ntr str lv nd ng ns nt rd rm rt st',
      // Endings: gender and number, the present, its forms in o and a, the future and the
      // conditional, and the tenses that are made from the preterite.
      G: 'o a os as',
      P: 'o a as an e es en',
      Y: 'o a as amos áis an',
      F: 'ré rás rá remos réis rán ría rías ríamos ríais rían',
      S: 'eron era eras éramos erais eran ese eses ésemos eseis esen ere eren',
      // Infinitives, and the pronouns that join a verb.
      R: 'ar er ir',
      C: 'me te se nos os lo la los las le les',
      // Short stems of verbs in -ar and -ir, and of adjectives.
      A: 'alz am and ar arm as at ech entr infl inst iz obr opt or os unt us',
      I: 'abr un urg',
      J: 'alt anch apt ampli',
    },
    steps: {
      irregular: { rules: IRREGULAR_VERBS, minStem: 0 },
      noun: { rules: NOUNS },
      verb: { rules: VERBS, takesLongest: true },
      vowelStem: { rules: VOWEL_STEMS, minStem: 1 },
      person: { rules: PRINCIPAL_PARTS, minStem: 1, isPartial: true, next: ['irregular'] },
      infinitive: { rules: INFINITIVES },
      gerund: {
        rules: GERUNDS,
        minStem: 1,
        isPartial: true,
        next: ['irregular', 'verb', 'vowelStem', 'person'],
      },
      imperative: { rules: IMPERATIVES, minStem: 1 },
      irregularImperative: {
        rules: IRREGULAR_IMPERATIVES,
        minStem: 1,
        isPartial: true,
        next: ['irregular'],
      },
    },
  }),
);
