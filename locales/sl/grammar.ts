// Slovenian inflection. Nouns and adjectives meet at their stem, and verbs at their infinitive.
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_WORDS } from './irregular.js';

/** The third person singular of the present has no ending of its own, so many nouns look like one. */
const PRESENT = '-ati: -a; -iti -eti: -i; -žati -žiti: -ži; -čati -čiti: -či; -šati -šiti: -ši';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c č ć d f g h j k l m n p r s š t v w x y z ž',
    V: 'a e i o u',
    // Consonants after which an o of the ending becomes e.
    S: 'c č ć j š ž',
    // Consonants before which an e drops out.
    F: 'c k l n r v',
    // Endings of the adjective, which comparatives take.
    A: 'i a e o ega emu em im ih imi ima',
    // Personal endings of the present, with the dual.
    P: 'm š va ta mo te jo',
    // Endings of the past participle and of the imperative.
    L: 'a o i e',
    I: 'te mo va ta',
  },
  steps: {
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        // korak, lipa, mesto, with the dual
        '-C: -Ca -Cu -Ce -Ci -Co -Com -Coma -Cov -Cih -Cam -Cama -Cah -Cami; -S: -Sev -Sema',
        // nov, and stvar, nit
        '-C: -Cega -Cemu -Cem -Cim -Cima -Cimi -Ceh; -t: -tjo -tmi; -r: -rmi; -č: -čjo -čmi',
        '-d: -djo -dmi; -n: -njo; -l: -ljo; -z: -zjo; -s: -sjo -smi; -v: -vjo -vijo; -zn: -znijo; -sl: -sljo -slijo',
        // Stems that grow: direktorja, taksija, gradovi, gostje
        '-r: -rja -rju -rjem -rjema -rji -rjev -rje -rjih -rjo; -t: -tje; -an: -anje',
        '-C: -Covi -Cove -Covih -Covom -Covoma; -e: -eo -ea -eu -eom -eov; -o: -oja -oju -ojem -oji -ojev',
      ],
      minStem: 1,
      next: ['stem'],
    },
    stem: { rules: [NOUN_STEMS], isInner: true },
    // What a stem does where it has no ending: konec, dober, sester, pojem, ladij
    bareStem: {
      rules: [
        '-CF: -CeF; -jm: -jem; -zm: -zem; -sm: -sem; -tm: -tem; -km: -kem; -Cj: -Cij; -Clj: -Celj',
      ],
      minStem: 1,
    },
    comparative: {
      rules: [COMPARATIVES, '-: -ejšA; -C: -CšA'],
      takesLongest: true,
      next: ['bareStem'],
    },
    superlative: { rules: ['-: naj-'], isPartial: true, next: ['comparative'] },
    // Leaves the third person singular, or the masculine of the past.
    person: {
      rules: [
        '-a: -aP -aj -ajI; -i: -iP; -e: -eP -iI; -je: -j -jI; -ne: -ni',
        '-Vl: -VlL; -Cel: -ClL',
      ],
      minStem: 1,
      isPartial: true,
      next: ['verb', 'present', 'irregularVerb'],
    },
    verb: {
      rules: [
        '-ovati: -uje; -Sevati: -Suje; -ati: -al; -iti: -il; -eti: -el; -niti: -ne',
        // pisati, kazati, jokati, kopati, jemati
        '-sati: -še; -zati: -že; -kati -tati: -če; -pati: -plje; -bati: -blje; -mati: -mlje',
      ],
      takesLongest: true,
    },
    present: { rules: [PRESENT], isInner: true, takesLongest: true },
    thirdPerson: {
      rules: [
        PRESENT,
        // A rule that changes nothing keeps PRESENT off an ending of nouns and adjectives.
        '-ega: -ega; -ija: -ija; -ski: -ski; -ska: -ska; -ami: -ami; -imi: -imi; -osti: -osti',
        '-anja: -anja; -enja: -enja; -ova: -ova; -Cna: -Cna; -Cni: -Cni; -ica: -ica; -iji: -iji',
        '-ati: -ati; -iti: -iti; -eti: -eti',
        // These verbs have such an ending.
        '-vijati: -vija; -bijati: -bija; -znati: -zna; -vnati: -vna; -ranjati: -ranja; -znanjati: -znanja; -čenjati: -čenja; -menjati: -menja; -leteti: -leti; -segati: -sega; -lniti: -lni; -sniti: -sni',
      ],
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
  },
});
