// Every form gives its root, which is the lemma without a final a or e, as the stemmer has it too.
import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { NOUNS, VERBS, WHOLE_WORDS } from './irregular.js';

export const rootsOf = lemmasBy({
  classes: {
    C: 'b c d f g h j k l m n p r s t v x z',
    /** The vowels that end a stressed root: bo, stå, industri, idé. */
    V: 'i o u y å ä ö é',
    /** Most words in -on are lemmas. */
    U: 'i u y å ö é',
    /** Before these an unstressed e drops: nyckel, vapen, vinter. */
    L: 'l n r',
    B: 'b c d f g k m p s t v x',
    /** The past has -de after these, and -te after the next. */
    D: 'g j l m n r v',
    T: 'k p s x',
    /** The neuter adds a t to these, and to an r after the next. */
    N: 'b f g j k l m n p v x',
    R: 'e y å ä ö',
    /** What the genitive or the passive may follow. */
    S: 'a e i o u y å é mö jö sö dö d g k l m n p r t v',
    E: 'a e en et ar are arna er erna',
  },
  steps: {
    // The genitive and the passive.
    s: {
      rules: ['-S: -Ss'],
      minStem: 1,
      next: ['ending', 'shortRoot', 'irregular', 'wholeWord', 'participle'],
    },
    ending: {
      minStem: 1,
      takesLongest: true,
      rules: [
        // Nouns.
        '-C: -Ca -Ce -Can -Cen -Cet -Car -Cer -Cor -Cena -Carna -Cerna -Corna',
        '-C: -Cern; -Cel: -Celn; -Cor: -Corn',
        '-ium -ie -i: -iet -ier -ierna; -ie -i: -ien; -eum: -eet -eer -eerna; -um: -umet',
        // Adjectives.
        '-N: -Nt; -C: -Care -Cast -Caste; -nd -n: -nt; -ös: -öst; -äs: -äst; -vis: -vist',
        '-Rr -Rrd: -Rrt; -bar: -bart',
        // Verbs.
        '-C: -Cad -Cat -Cade -Cande -Cit; -D: -Dde -Dd -Dda; -T: -Tte -Tta; -nd -n: -nde -nda',
        // An m is single at the end and before a consonant: rum, rummet; glömma, glömde.
        '-m -mm: -mmE -mde -md -mt -mda',
        // A vowel comes back: nycklar, vintrar, öppna, gamla.
        '-BeL -BL: -BLE; -mmeL: -mLE',
      ],
    },
    shortRoot: {
      minStem: 1,
      rules: [
        '-U: -Un; -ro: -ron; -dio: -dion; -eo: -eon',
        '-V: -Vt -Vr -Vrna -Ver -Verna -Ven -Vet -Var -Varna -Va -Vare -Vast -Vaste',
        '-V: -Vat -Vade -Vdde -Vdd -Vdda -Vtt -Vende; -e: -eende -edde; -ke: -ker -kett',
        // A root's d or t merges with the ending: röd, rött; betyda, betytt; möta, mötte.
        '-Vd: -Vtt -Vdde -Vdd -Vdda; -ed: -ett -edde -edd -edda; -Vt: -Vtte -Vtt; -ft: -fte',
        // A double n is single before a consonant: känna, kände.
        '-änn: -ände -änt -änd -ända; -ann: -ant; -unn: -unt',
      ],
    },
    participle: { rules: ['-en: -et -na', '-d: -da'], isPartial: true, next: ['irregular'] },
    irregular: { rules: alsoEndingCompounds(VERBS + NOUNS) },
    wholeWord: { rules: [WHOLE_WORDS] },
  },
});
