// Words are written without accents, which also undoes the lengthening in alma, almát and kéz, kezek.
import { foldAccents } from '../../src/text/fold.js';
import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';

/** Nouns with the stem that they have before a vowel. */
const STEMS = `
  lo: lov; ko: kov; cso: csov; fu: fuv; mu: muv; to: tav tov; ho: hav; szo: szav; falu: falv
  teher: terh; pehely: pelyh; kehely: kelyh; ido: idej; erdo: erdej; ajto: ajtaj; teto: tetej`;

const WHOLE_WORDS = `
  van: vagyok vagyunk vagytok vannak volt voltam voltak volna lenni
  megy: menni megyek mesz megyunk mennek ment mentem mentunk mentek menj
  jon: jonni jovok jossz jovunk jott jottem jottek gyere
  eszik: enni eszem evett ettem ettek; iszik: inni iszom ivott ittam ittak
  tesz: tenni tett tettem tettek tegye; vesz: venni vett vettem vettek vegye
  visz: vinni vitt vittem vittek vigye; hisz: hinni hitt hittem hittek higgye
  lesz: lenni lett lettem lettek legyen lenne; alszik: aludni aludt aludtam aludtak
  jo: jobb legjobb; szep: szebb legszebb; sok: tobb legtobb; kicsi: kisebb legkisebb
  nagy: nagyobb legnagyobb; hosszu: hosszabb leghosszabb; konnyu: konnyebb legkonnyebb`;

const lemmasOfPlain = lemmasBy({
  classes: {
    V: 'a e i o u',
    /** The vowels that link an ending to a consonant. */
    L: 'a e o',
    A: 'a e',
    C: 'b c d f g h j k l m n p r s t v y z',
    /** Before these a stem's last vowel may drop: bokor, bokrok. */
    R: 'g k l m n r',
    /** The case endings that leave the stem as it is. */
    K: 'ban ben ba be bol nak nek nal nel tol rol ra re hoz hez ig ert kent',
  },
  steps: {
    case: {
      takesLongest: true,
      next: ['number', 'stem'],
      rules: [
        '-: -K; -V: -Vt -Vn -Vval -Vvel; -C: -CLt -Con -Cen; -r: -rt; -l: -lt; -n: -nt; -s: -st',
        // The v of the instrumental becomes the consonant before it.
        '-C: -C=al -C=el; -sz: -sszAl; -ny: -nnyAl; -gy: -ggyAl; -ly: -llyAl; -cs: -ccsAl',
        '-y: -yt; -z: -zt; -j: -jt',
      ],
    },
    // The plural and the possessives.
    number: {
      takesLongest: true,
      next: ['stem'],
      rules: [
        '-V: -Vk -Vm -Vd -VjA -Vnk -Vjuk -Vi -Vim -Vink -Vik',
        '-C: -CLk -CLm -CLd -CA -CjA -Cunk -Cuk -Cjuk -CAi -CjAi -CAim -CAink -CAik -CjAik',
      ],
    },
    stem: {
      isInner: true,
      minStem: 1,
      rules: ['-CoR -CeR: -CR', ...alsoEndingCompounds(STEMS)],
    },
    degree: { rules: ['-V: -Vbb leg-Vbb', '-C: -CAbb leg-CAbb'] },
    // A lemma in -ik gives its stem too, as its other forms do.
    verb: {
      minStem: 1,
      takesLongest: true,
      rules: [
        '-C: -Cik -Cni -CAni -Ctok -Ctek -Csz -Citek -Cjatok -Cott -Cett -Cva -Cve -ChAt',
        '-C: -CtAm -CtAd -CtAl -Ctunk -Ctuk -CtAk -Cottam -Cettem -Cottak -Cettek -Cotta -Cette',
        '-C: -CnA -Cnank -Cnenk -Cjon -Cjen -CjAk -Cjunk -CAnAk',
      ],
    },
    irregular: { rules: [WHOLE_WORDS] },
  },
});

export const lemmasOf = (word: string): string[] => lemmasOfPlain(foldAccents(word));
