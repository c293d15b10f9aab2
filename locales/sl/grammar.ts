// Slovenian inflection. Nouns and adjectives meet at their stem, and verbs at their infinitive.
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_VERBS, WHOLE_WORDS } from './irregular.js';

/** The third person singular of the present, which looks like a form of many nouns. */
const PRESENT = '-ati: -a; -iti: -i; -žati -žiti: -ži; -čati -čiti: -či; -šati -šiti: -ši';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c č ć d f g h j k l m n p r s š t v w x y z ž',
    V: 'a e i o u',
    // Consonants after which an o of the ending becomes e.
    S: 'c č ć j š ž',
    // Consonants that may end a feminine noun.
    T: 'č d l n s t v z',
    // Letters that may stand before the -niti of a verb like dvigniti.
    N: 'a e i g h k m p r s t z',
    // The roots of the verbs like videti.
    R: `živ vid sed let gor vis trp bol žel skrb hit hrepen grm šum cvet drv strm lebd
        slov zven kip vrt zd`,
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
    wholeVerb: { rules: [WHOLE_VERBS] },
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        // korak, lipa, mesto, stvar
        '-C: -Ca -Cu -Ce -Ci -Co -Com -Cov -Cih -Cam -Cah -Cami -Ceh; -S: -Sev',
        '-e: -eo -ea -eu -eom -eov',
        // These stems end as a longer ending starts.
        '-gram: -grami; -klam: -klami; -žim: -žimi; dram: drami; klim: klimi; slam: slami',
        // nov
        '-C: -Cega -Cem -Cim -Cimi',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['stem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        // The dative of the adjective, and the dual
        '-C: -Cemu -Cama -Coma -Cima; -S: -Sema',
        // Stems that grow: direktorja, gradovi, gostje, nivoja
        '-r: -rja -rju -rjem -rjema -rji -rjev -rje -rjih -rjo; -t: -tje',
        '-C: -Covi -Cove -Covih -Covom -Covoma; -o: -oja -oju -ojem -oji -ojev',
        // The instrumentals of stvar, nit, cerkev
        '-T: -Tjo -Tmi; -r: -rmi; -v: -vijo; -zn: -znijo; -sl: -slijo',
      ],
      minStem: 1,
      next: ['stem'],
    },
    stem: { rules: [NOUN_STEMS], isInner: true },
    // What a stem does where it has no ending: konec, dober, sester, pojem, ladij
    bareStem: {
      rules: [
        '-CF: -CeF; -ojm: -ojem; -ajm: -ajem; -ejm: -ejem; -zm: -zem; -sm: -sem; -tm: -tem',
        '-Cj: -Cij; -Clj: -Celj',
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
        '-ovati: -uje; -Sevati: -Suje; -ati: -al; -iti: -il; -eti: -el; -Nniti: -Nne',
        // pisati, kazati, jokati, kopati, jemati
        '-sati: -še; -zati: -že; -kati -tati: -če; -pati: -plje; -bati: -blje; -mati: -mlje',
      ],
      minStem: 1,
      takesLongest: true,
    },
    present: { rules: [PRESENT], isInner: true, takesLongest: true },
    thirdPerson: {
      rules: [
        PRESENT,
        // Endings of nouns and adjectives.
        '-ega: -ega; -ija: -ija; -ska: -ska; -ami: -ami; -imi: -imi; -osti: -osti',
        '-anja: -anja; -enja: -enja; -ova: -ova; -Cna: -Cna; -Cni: -Cni; -ica: -ica; -iji: -iji',
        '-ki: -ki; -ci: -ci; -ali: -ali; -ili: -ili; -ati: -ati; -iti: -iti; -eti: -eti',
        // These verbs have such an ending.
        '-vijati: -vija; -bijati: -bija; -znati: -zna; -vnati: -vna; -ranjati: -ranja',
        '-znanjati: -znanja; -čenjati: -čenja; -menjati: -menja; -valiti: -vali; -siliti: -sili',
        '-segati: -sega; -lniti: -lni; -sniti: -sni',
      ],
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
  },
});
