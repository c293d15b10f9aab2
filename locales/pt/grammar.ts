import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, LOOK_ALIKES } from './irregular.js';

const NOUNS = [
  // Plurals. Some are also listed as they are typed without accents.
  '-V: -Vs; -L -Le: -Les; -K: -Ks; -m: -ns; -em -en: -ens; -ão: -ões -ães -ãos -oes -aes',
  '-al: -ais; -el: -éis; -el -il -ei: -eis; -ol -ói: -óis -ois; -ul: -uis; -il -i: -is',
  // Feminines that the stemmer takes for verbs, or leaves whole.
  '-io: -ia -ias; -ia: -ias; -ência: -ência -ências; -ão: -ã -ãs; -ã: -ãs',
  '-eu -eio: -eia -eias; -eu: -éia -éias; -eia: -eias',
  '-Rro: -Rra -Rras; -Rra: -Rras; -avo: -ava -avas; -ava: -avas; Jo: Ja Jas; Ja: Jas',
  // Superlatives.
  '-o -e: -íssimG; -l -lo: -líssimG; -co: -quíssimG; -go: -guíssimG; -vel: -bilíssimG',
];

const VERBS = [
  // The first conjugation.
  '-ar: -ei -aste -ou -ámos -astes -ava -avas -ávamos -avam -ando -adG -aF -á',
  '-ar: -aram -ara -áramos -asse -asses -ássemos -assem -armos -arem -amos -am',
  // The second and third.
  '-er: -eu -este -endo -eF -eram -êramos -esse -esses -êssemos -essem -ermos -erem -ê',
  '-ir: -iu -iste -indo -iF -iram -íramos -isse -isses -íssemos -issem -irmos -irem -imos',
  '-er -ir: -i -ia -ias -íamos -iam -idG; -er -ar: -emos; -ar -er -ir: -em',
  // Most words with these endings are nouns.
  '-Wia: -Wia -Wias',
  // Stems in e and o: passear, voar.
  '-ear: -eia -eias -eiam -eie -eiem; -oar: -oo -oa -oe',
  // Spellings that keep the sound of a consonant.
  '-car: -quei -que -ques -quemos -quem; -gar: -guei -gue -gues -guemos -guem',
  '-c: -quei -quemos -quem; -g: -guei -guemos -guem',
  '-guir: -gue -gues -guem; -çar: -cei -ce -ces -cemos -cem; -cer: -cemos -cem -ce -çY',
  '-çar: -çam -çamos; -ger -gir: -jY; -jar: -jam -jamos; -inguir: -ingY; -uzir: -uz',
  // Stems whose own last letters look like an ending: prepar-a, esper-a, inici-a, convid-a.
  '-Rrar: -Rra -Rras -Rram -Rre -Rrem; -erir: -ere -erem; -irir: -ire -irem',
  '-iar: -ia -iam -ie; -Rssar: -Rsse -Rssem; -estar: -este; -istir: -iste; -avar: -ava -avam',
  '-idar: -ida; -adar: -ada; -ender: -endo; -ficar: -fica -ficas',
  // The stemmer leaves a word whole that has no syllable before its stem's last consonants.
  'Aar: AE; Iir: IE; arder: ardE',
];

// Verbs such as sair and incluir.
const VOWEL_STEMS = [
  '-Hir: -Hi -Hiu -Hem -Hindo -Hí -Hímos -Híram -Hía -Híam -Hísse -Híssem -Hírem -HídG',
  '-air: -aio -aia -aiam',
];

// Every form of a tense gives the one under which irregular.ts lists it.
const PRINCIPAL_PARTS = [
  '-a: -o -as -am -amos; -e: -es -em; -o: -a -os -as; -eia: -eie -eiem; -inha: -ínhamos',
  '-z: -zes -zem -zemos; -unha: -únhamos; -rá: -F',
  '-eram: -e -este -emos -era -éramos -esse -esses -éssemos -essem -er -eres -ermos -erem',
];

/** The lemmas of a Portuguese word. A hyphen cuts off a pronoun, and leaves forms such as `amá`. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e o u á é ê ó ô ú',
      R: 'a e i',
      H: 'a u',
      // What stands before the -ia of a noun.
      W: 'ênc ânc ár ór ér íc íl ôn ân log graf nom',
      // The consonants after which a plural is -es, and those that end loanwords.
      L: 'ar er ir or ur az ez iz oz uz ís es ês us',
      K: 'b c d f g k l m p r t w y',
      // Endings: gender and number, the present, its forms in o and a, and the future with the
      // conditional.
      G: 'o a os as',
      E: 'o a as am e es em',
      Y: 'o a as amos am',
      F: 'rei rás rá remos reis rão ria rias ríamos riam',
      // Short stems of verbs in -ar and -ir, and of adjectives.
      A: 'ach alç am and arc arm ass at entr err inch infl obr olh opt or orç us',
      I: 'abr ag un',
      J: 'alt ampl apt oc',
      // The prefixes of ter, vir, pôr and ver.
      M: 'abs con de entre man ob re sus',
      N: 'ad con inter pro sobre',
      P: 'ante com contra de decom dis ex im inter justa o pressu pro recom re sobre su trans',
      Q: 'ante entre pre re',
    },
    steps: {
      irregular: { rules: IRREGULAR_VERBS, minStem: 0 },
      irregularNoun: { rules: [IRREGULAR_NOUNS] },
      noun: { rules: NOUNS, takesLongest: true },
      verb: { rules: VERBS, takesLongest: true },
      vowelStem: { rules: VOWEL_STEMS, minStem: 1 },
      person: { rules: PRINCIPAL_PARTS, minStem: 1, isPartial: true, next: ['irregular'] },
    },
  }),
);
