// Every form gives its root, which is the lemma without a final e, as the stemmer has it too.
import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { NOUNS, VERBS, WHOLE_WORDS } from './irregular.js';

export const rootsOf = lemmasBy({
  classes: {
    C: 'b c d f g j k l m n p r s t v x z',
    /** The vowels that end a stressed root: by, bo, stå, idé. */
    V: 'a i o u y æ ø å é',
    /** Before these an unstressed e drops: sykkel, våpen, vinter. */
    L: 'l n r',
    B: 'b d f g k p s t v',
    /** The neuter and the past add a t to these. */
    N: 'b d f g k p r s v',
    /** Where a root has these double, they may be single before a consonant. */
    D: 'l m n',
    E: 'a e en et er ene ere est este ende',
  },
  steps: {
    // The genitive and the passive.
    s: { rules: ['-: -s'], next: ['ending', 'irregular', 'wholeWord', 'participle'] },
    ending: {
      minStem: 1,
      takesLongest: true,
      rules: [
        // Nouns, adjectives and verbs have much the same endings.
        '-C: -CE; -m: -mmE; -V: -VE -Vr -Vdde -Vdd -Vtt; -je: -jer -jedde -jedd; -e: -eende -eet -een',
        '-Cer: -Ceren -Cerne; -Cer -C: -Cere; -ig: -igst -igste; -som: -somst -somste',
        '-ium -i: -iet -ier -iene; -eum: -eet -eer -eene',
        '-N: -Nt -Nte; -D: -Dt -Dte; -ll: -lt -lte; -nn: -nt -nte; -kk: -kt -kte; -gg: -gde -gd',
        '-v: -vde -vd; -g: -gde -gd; -ei: -eide -eid; -øy: -øyde -øyd; -Vt -Vtt: -Vtte; -Vt: -Vtt',
        '-C: -Cede -Cete; -ff: -ft; -gg: -gt; -ei: -eit; -øy: -øyt; -Ver: -Verne',
        // A vowel comes back: sykler, vintre, åpne, gamle.
        '-BeL -BL: -BLE; -kkeL -keL: -kLE; -mmeL -mL: -mLE; -ddeL -deL: -dLE',
        '-tteL -teL: -tLE; -sseL -seL: -sLE; -ffeL: -fLE; -ppeL -peL: -pLE',
      ],
    },
    participle: {
      rules: ['-et: -en -ne', '-kket: -kne', '-nnet: -nne', '-t: -te'],
      isPartial: true,
      next: ['irregular'],
    },
    irregular: { rules: alsoEndingCompounds(VERBS + NOUNS) },
    wholeWord: { rules: [WHOLE_WORDS] },
  },
});
