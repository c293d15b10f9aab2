// An accent comes and goes with the ending (camió, camions; conèixer, coneix), so the grammar is
// written, and a word is read, without accents. It has no cedilla either.
import { foldAccents } from '../../src/text/fold.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, LOOK_ALIKES } from './irregular.js';

// A pronoun after an apostrophe. A hyphen has already cut off the others.
const CLITICS = ["-: -'l -'ls -'m -'n -'ns -'s -'t"];

const PLURALS = [
  // A stressed vowel gets its n back: camins, catalans.
  '-: -s; -V -Vn: -Vns',
  // An -a becomes -es, and the consonant before it keeps its sound.
  '-a -e: -es; -ca: -ques; -ga -gua: -gues; -ja -ge: -ges',
  // Masculines that end in a hissing sound take -os.
  '-s: -sos -ssos; -c: -cos; -x: -xos; -st: -stos; -xt: -xtos; -ig: -jos -tjos',
];

// A noun in -a is seldom the feminine of another word, so only adjectives' endings count.
const FEMININES = [
  '-at: -ada; -it: -ida; -ut: -uda; -iu: -iva; -eu: -ea; -ari: -aria; -ori: -oria; -nuu: -nua',
  '-a: -ana; -i: -ina; -os: -osa; -es: -esa; -ic: -ica; -Dor: -Dora; -er: -era; -ent: -enta',
  '-ert: -erta; -rit: -rita; -ecte: -ecta; -ani: -ania; -l: -l·la; -issim: -issima; J: Ja',
];

const SUPERLATIVES = ['- -e: -issim; -c: -quissim; -g: -guissim'];

const VERBS = [
  // The first conjugation.
  '-ar: -o -a -es -i -is -in -ava -aves -avem -aveu -aven -ares -arem -areu -aren -aF -ant',
  '-ar: -at -ats -ada -ades -essis -essim -essiu -essin',
  // Spellings that keep the sound of a consonant.
  '-car: -quS; -gar: -guS; -jar: -gS',
  // What it shares with the third.
  '-ar -ir: -en; -ar: -em -eu; -ir -iar: -I',
  // The third, with and without -eix-.
  '-ir: -eixo -eixes -eix -eixen -eixi -eixis -eixin -im -iu -int -iF -iren -issin -issim',
  '-ir: -it -its -ida -ides',
  // Nouns that only look like these.
  '-cio: -cio; -sio: -sio; -itat: -itat -itats; -encia: -encia -encies; -ogia: -ogia -ogies',
  '-oria: -oria -ories',
];

// The second conjugation, which has few verbs.
const SECOND = [
  '-Rre: -Ro -Ren -Rem -Reu -RI -RF -Rent -Rut; -ure: -uF',
  '-Ner: -Nen -Nem -NI -NeF -Nent',
];

// Every form of a tense gives the one under which irregular.ts lists it.
const PRINCIPAL_PARTS = [
  '-: -s -o -en -es; -e: -en; -i: -is -in -em -eu -es -essis -essim -essin -eren',
  '-ia: -I -em -eu -im -ent; -ra: -F; -ut: -uts -uda -udes',
  '-t: -ta -tes; -s: -sa -sos -ses',
];

const lemmasOfPlain = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e i o u',
      D: 'd t s',
      // The ends of stems in the second conjugation.
      R: 'eb rd mp at et',
      N: 'eix orr enc tem',
      // Endings: the future with the conditional, the imperfect, and those that start with e or i.
      F: 're ras ra rem reu ran ria ries riem rieu rien',
      I: 'ia ies iem ieu ien',
      S: 'i is in es en em eu essin',
      // Short adjectives.
      J: `alt ampl baix barat blanc brut buit car cert clar curt dolc dret dur estret fort fosc fred
        gris gros just lent llarg lleuger madur mateix molt net petit poc prim pur rar ric sec segur
        sol tot verd vell vermell`,
      // The prefixes of tenir, venir, prendre, metre and fer.
      T: 'abs con de entre man ob re sos',
      U: 'con esde inter pre pro',
      Q: 'a com em re sor',
      W: 'ad co compro e o per pro sot trans',
      X: 'des re satis',
    },
    steps: {
      clitic: { rules: CLITICS, next: ['irregular', 'verb'] },
      irregular: { rules: IRREGULAR_VERBS, minStem: 0 },
      irregularNoun: { rules: [IRREGULAR_NOUNS] },
      plural: { rules: PLURALS, takesLongest: true, next: ['feminine', 'superlative'] },
      feminine: { rules: FEMININES, takesLongest: true, next: ['superlative'] },
      superlative: { rules: SUPERLATIVES },
      verb: { rules: VERBS, takesLongest: true },
      second: { rules: SECOND },
      person: { rules: PRINCIPAL_PARTS, isPartial: true, next: ['irregular'] },
    },
  }),
);

/** The lemmas of a Catalan word, without accents. */
export const lemmasOf = (word: string): string[] => lemmasOfPlain(foldAccents(word));
