// Croatian inflection, beside the stemmer. Nouns and adjectives meet at their stem, and verbs at
// their infinitive.
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_VERBS, WHOLE_WORDS } from './irregular.js';

/** The third person singular of the present, which looks like a form of many nouns. */
const PRESENT = '-ati: -a; -iti: -i; -žati -žiti: -ži; -čati -čiti: -či; -jati -jiti: -ji';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c č ć d đ f g h j k l m n p r s š t v w x y z ž',
    V: 'a e i o u',
    // Consonants after which an o of the ending becomes e.
    S: 'c č ć đ j š ž',
    // Letters that may stand before the -nuti of a verb.
    N: 'a e i o u d g h k m p s t z',
    // The roots of the verbs like vidjeti.
    R: 'vid vol žel živ let gor trp bol vrijed šut šted vrt stid žud svid',
    // Consonants before which an a drops out.
    F: 'c k l m n r v',
    // Endings of the adjective, which comparatives and participles take.
    A: 'i a e o u og oga om ome oj eg ega em emu im ima ih',
    // Personal endings of the present.
    P: 'm š mo te',
    // Endings of the past participle.
    L: 'la lo li le',
  },
  steps: {
    wholeVerb: { rules: [WHOLE_VERBS] },
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        // prozor, žena, selo, stvar
        '-C: -Ca -Cu -Ce -Ci -Co -Com -Cima -Cama; -S: -Sem',
        // These stems end as a longer ending starts.
        '-gram: -grama; -klam: -klama; -žim: -žima; dram: drama; klim: klima; slam: slama',
        // nov, vruć
        '-C: -Cog -Coj -Cim -Cih; -S: -Seg',
        // radio, video
        '-dij: -dio; -e: -eo -ea -eu -eom',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['stem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        // The long plural: gradovi, muževi, putevi
        '-C: -Covi -Cova -Cove -Covima -Cevi -Ceva -Ceve -Cevima',
        '-C: -Coga -Come -Comu; -S: -Sega -Semu; -st: -šću; -v: -vlju',
        // građanin
        '-an: -anin -anina -aninu -aninom',
      ],
      minStem: 1,
      next: ['stem'],
    },
    stem: {
      rules: [
        NOUN_STEMS,
        // The genitive plural puts an a between two consonants: zemalja, sredstava, studenata
        '-Ck: -Cak; -Cc: -Cac; -nt: -nat; -pt: -pat; -kt: -kat; -stv: -stav; -štv: -štav',
        '-Clj: -Calj',
        '-sm: -sam; -tm: -tam; -tr: -tar; -tk: -dak',
      ],
      minStem: 1,
      isInner: true,
    },
    // What a stem does where it has no ending.
    bareStem: {
      rules: [
        // novac, dobar; and with a change of voice in težak, nizak, predak, vrabac
        '-CF: -CaF; -Cnj: -Canj; -šk: -žak; -sk: -zak; -tk: -dak; -pc: -bac; -c: -tac -dac',
        '-sn: -stan',
        // A last l becomes o: posao, topao, anđeo
        '-Cl: -Cao; -el: -eo',
      ],
      minStem: 1,
    },
    // ruci, vojnici, knjizi, uspjesi, podaci, junače
    softened: {
      rules: [
        '-k: -ci -cima -če; -g: -zi -zima; -h: -si -sima; -atk: -aci -acima; -etk: -eci -ecima',
        '-utk: -uci -ucima; -bitk: -bici -bicima',
      ],
      minStem: 1,
    },
    comparative: { rules: [COMPARATIVES, '-C: -CijA'], takesLongest: true, next: ['bareStem'] },
    superlative: { rules: ['-: naj-'], isPartial: true, next: ['comparative'] },
    // Leaves the third person singular, the masculine of the past, or that of the passive.
    person: {
      rules: [
        '-a: -aP -aju -aj -ajte -ajmo -ajući; -i: -iP -e -eći; -e: -eP -u -ući; -je: -j -jte -jmo',
        '-Vo: -VL -Vvši; -Cao: -CL; -an: -anA; -en: -enA; -ut: -utA',
      ],
      minStem: 1,
      isPartial: true,
      next: ['verb', 'present', 'irregularVerb'],
    },
    verb: {
      rules: [
        '-ovati -ivati: -uje; -ati: -ao -an; -avati: -aje; -iti: -io; -jeti: -jeo',
        '-nuti: -nuo -nut; -Nnuti: -Nne',
        // pisati, kazati, pomagati, vikati, kretati, poticati
        '-sati: -še; -zati -gati: -že; -kati -cati: -če; -tati: -će',
        // The passive softens the stem: kupljen, građen, plaćen, nošen, pušten
        '-iti: -en; -viti: -vljen; -piti: -pljen; -biti: -bljen; -miti: -mljen',
        '-liti -ljiti: -ljen',
        '-niti: -njen; -diti: -đen; -titi: -ćen; -siti -šiti: -šen; -ziti -žiti: -žen',
        '-stiti: -šten -šćen; -čiti -citi: -čen; -sliti: -šljen',
        // The future drops the infinitive's i: radit ću
        '-ati: -at; -iti: -it; -jeti: -jet',
      ],
      takesLongest: true,
    },
    present: { rules: [PRESENT], isInner: true, takesLongest: true },
    thirdPerson: {
      rules: [
        PRESENT,
        // Endings of nouns and adjectives.
        '-ija: -ija; -iji: -iji; -ski: -ski; -ska: -ska; -ama: -ama; -ima: -ima; -osti: -osti',
        '-anja: -anja; -enja: -enja; -ova: -ova; -Cna: -Cna; -Cni: -Cni; -ica: -ica',
        '-ati: -ati; -iti: -iti; -eti: -eti',
        // These verbs have such an ending.
        '-vijati: -vija; -bijati: -bija; -znati: -zna; -mijenjati: -mijenja; -sniti: -sni',
      ],
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
  },
});
