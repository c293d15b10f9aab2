// Every form gives its root, which is the lemma without a final e and with a single last consonant.
import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { NOUNS, VERBS, WHOLE_WORDS } from './irregular.js';

export const rootsOf = lemmasBy({
  classes: {
    C: 'b c d f g j k l m n p r s t v x z',
    /** The vowels that end a stressed root: by, bo, stå, idé. */
    V: 'a i o u y æ ø å é',
    /** Before these an unstressed e drops: cykel, våben, vinter. */
    L: 'l n r',
    B: 'b d f g j k m p s t v',
    /** These are doubled after a short vowel. */
    D: 'b d f g k l m n p r s t',
    /** The neuter and the past add a t to these. */
    N: 'b d f g j k l m n p r s v',
    E: 'e en et er ene erne ere est este ede ende',
  },
  steps: {
    // The genitive and the passive.
    s: { rules: ['-: -s'], next: ['ending', 'irregular', 'wholeWord', 'participle'] },
    ending: {
      minStem: 1,
      takesLongest: true,
      rules: [
        // Nouns, adjectives and verbs have much the same endings.
        '-C: -CE; -D: -D=E; -V: -VE -Vr -Vt; -ke: -ker -ket -kete; -e: -eende',
        '-Cer -C: -Ceren -Cere -Cerne; -ig: -igst -igste; -som: -somst -somste',
        '-ium -i: -iet -ier -ierne; -eum: -eet -eer -eerne',
        '-N: -Nt -Nte',
        // It is no plural of el.
        'eller: eller',
        // A vowel comes back: cykler, vintre, åbne, gamle.
        '-BeL -BL: -BLE; -kkeL -keL: -kLE; -mmeL -mL: -mLE',
        '-tteL -teL: -tLE; -sseL -seL: -sLE; -ffeL: -fLE',
      ],
    },
    participle: {
      rules: ['-et: -en -ne', '-kket: -kne', '-mmet: -mne', '-t: -te -tte'],
      isPartial: true,
      next: ['irregular'],
    },
    irregular: { rules: alsoEndingCompounds(VERBS + NOUNS) },
    wholeWord: { rules: [WHOLE_WORDS] },
  },
});
