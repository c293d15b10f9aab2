// Czech inflection. Nouns meet at their stem, and adjectives and verbs at their lemma.
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_WORDS } from './irregular.js';

/** The third person singular of the present, which looks like a form of many nouns. */
const PRESENT = '-at: -á; -it: -í';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c č d ď f g h j k l m n ň p r ř s š t ť v x z ž',
    V: 'a á e é ě i í o u ů y ý',
    // Consonants that may end the stem of a soft paradigm.
    S: 'c č j l ř s š z ž',
    // Consonants before which an e drops out.
    F: 'b c č k l n ň r t v',
    // Endings of the soft adjective, which comparatives and present participles take.
    A: 'í ího ímu ím ích ími íma',
  },
  steps: {
    wholeWord: { rules: [WHOLE_WORDS], next: ['noun'] },
    noun: {
      rules: [
        // hrad, pán, žena, město, and the soft muž, růže, moře
        '-C: -Ca -Cu -Ce -Cě -Ci -Cy -Co -Cou -Cem -Cěm -Covi -Cové',
        '-C: -Ců -Cům -Cech -Cám -Cách -Cami -Cemi -Cěmi',
        '-S: -Sí -Sím -Sích; -mvaj: -mvají',
        // kost, píseň, větev, loď, země
        '-st: -stí -stím; -d: -dí -dím -dích -dmi; -v: -ví -vím -vích; -Vt: -Vtí; -t: -tmi',
        '-c: -cmi; -št: -ští -štím -štích',
        '-m: -mí -mím -mích; -n: -ní -ním -ních',
        // učitelé, občané, turisté
        '-tel: -telé; -an: -ané; -ist: -isté',
        // Loans: centrum, virus, muzeum, video, linie
        '-C: -Cum -Cus',
        '-e: -eum -ea -eu -eo -eem -eí -eím -eích -ei -eů -ey',
        '-i: -ium -ius -ia -iu -io -ie -ii -iem -ií -iím -iích -iemi -iů -iovi',
        '-u: -uum -ua -uu -uem; -o: -oa -oem',
        // A rule that changes nothing keeps shorter ones off an ending of adjectives and verbs.
        '-ého: -ého; -ího: -ího; -ými: -ými; -ími: -ími; -uje: -uje; -ují: -ují; -ají: -ají',
        '-eme: -eme; -íme: -íme; -áme: -áme; -jší: -jší; -ící: -ící; -ální: -ální; -ční: -ční',
        '-ání: -ání; -ství: -ství',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['nounStem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        // kuře, kotě
        '-S: -Sete -Seti -Setem -Sata -Satům -Satech -Saty',
        '-t: -těte -těti -tětem; -n: -něte -něti; -ť: -ťata; -ň: -ňata',
        // ideje, ženama
        '-e: -eje -eji; -C: -Cama',
      ],
      minStem: 1,
      next: ['nounStem'],
    },
    nounStem: {
      rules: [NOUN_STEMS, '-Vm: -Vmat; -ism: -izm'],
      minStem: 1,
      isInner: true,
    },
    // What a stem does where it has no ending: hrnek, matek, zájem, stůl, otcův
    bareStem: {
      rules: ['-CF: -CeF; -Ck: -Cěk; -Cc: -Cěc; -jm: -jem; -rm: -rem; -oC: -ůC'],
      minStem: 1,
    },
    // ruce, Praze, mouše, sestře; kluci, Češi; jazycích
    softened: {
      rules: [
        '-k: -ce -cích; -Vk: -Vci; -h -g: -ze -zi -zích; -ch: -še -ši -ších; -r: -ře -ři',
        '-cký: -čtí; -ský: -ští; -ký: -cí; -hý: -zí; -chý: -ší; -rý: -ří',
      ],
      minStem: 1,
    },
    adjective: {
      rules: [
        // mladý, also as it is spoken and as it is typed without accents
        '-ý: -á -é -ou -ého -ému -ém -ým -ých -ými -ýma -ýho -ýmu -ych -ymi -ym -eho',
        '-vý: -ví; -lý: -lí; -dý: -dí; -tý: -tí; -bý: -bí; -pý: -pí; -mý: -mí',
        '-Cný: -Cní; -aný: -aní',
        // jarní, and the nouns like stavení
        '-í: -ího -ímu -ím -ích -ími -íma -iho',
        // otcův
        '-ův: -ových -ovým -ovými',
        // The short passive: dělán, řešena, přijato
        '-aný: -án -ána -áno -áni -ány; -ený: -en -ena -eno -eni -eny',
        '-ěný: -ěn -ěna -ěno -ěni -ěny; -nutý: -nut -nuta -nuto -nuti -nuty',
        '-jatý: -jat -jata -jato -jati -jaty; -žitý: -žit -žita -žito -žiti -žity',
        '-ytý: -yt -yta -yto -yti -yty',
      ],
    },
    comparative: {
      rules: [
        COMPARATIVES,
        '-ý: -ějšA -ejšA; -ní: -nějšA; -rý: -řejšA; -cký: -čtějšA; -ský: -štějšA; -ký: -čejšA',
        '-ě: -ěji; -e: -eji',
      ],
    },
    superlative: { rules: ['-: nej-'], isPartial: true, next: ['comparative'] },
    // Leaves the third person singular, or the masculine of the past.
    person: {
      rules: [
        '-e: -u -eš -eme -ete -ou; -je: -ji -jí -j -jte -jme -jíc; -ne: -ni -něte -ňte -ňme -něme',
        '-á: -ám -áš -áme -áte -ají -ej -ejte -ejme; -í: -ím -íš -íme -íte -ejí -ějí',
        '-Cí: -Cte -Cěte -Cěme -Cějte; -Clí: -Clete; -že: -ží; -še: -ší',
        '-l: -la -lo -li -ly',
      ],
      minStem: 1,
      isPartial: true,
      next: ['verb', 'present', 'irregularVerb'],
    },
    verb: {
      rules: [
        '-ovat: -uje; -at: -al -án -áno -ána -ány -áni -ati',
        // The present does not tell prosit from trpět and sázet, so all three meet at -it.
        '-it: -il -iti -et -el -ět -ěl',
        '-nout: -ne -nul -nut -nuto -nuta -nuty',
        '-knout: -kl; -hnout: -hl; -dnout: -dl; -tnout: -tl; -snout: -sl; -znout: -zl; -pnout: -pl',
        // mazat, česat, plakat, klamat
        '-zat: -že; -sat: -še; -kat: -če; -Vpat: -Vpe; -ýbat: -ýbe; -lamat: -lame; -lámat: -láme',
      ],
      takesLongest: true,
    },
    present: { rules: [PRESENT], isInner: true, takesLongest: true },
    thirdPerson: {
      rules: [
        PRESENT,
        // Endings of nouns, of adjectives and of other persons.
        '-ání: -ání; -ení: -ení; -ění: -ění; -ství: -ství; -ící: -ící; -ová: -ová; -ská: -ská',
        '-cká: -cká; -ální: -ální; -ční: -ční; -ostí: -ostí; -Cná: -Cná; -aná: -aná; -ená: -ená',
        '-ují: -ují; -ají: -ají; -ější: -ější; -ací: -ací; -ií: -ií; -utí: -utí; -vní: -vní',
        // These verbs have such an ending.
        '-ránit: -rání; -měnit: -mění; -cenit: -cení; -tečnit: -teční; -chovat: -chová',
        '-ískat: -íská; -ednat: -edná; -ovnat: -ovná; -menat: -mená',
        '-racit: -rací; -nutit: -nutí; -ivnit: -ivní; -pevnit: -pevní; -hostit: -hostí',
      ],
      minStem: 1,
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0, next: ['infinitive'] },
    infinitive: { rules: ['-it: -et -ět'], isInner: true },
    negation: {
      rules: ['-: ne-'],
      isPartial: true,
      next: ['wholeWord', 'person', 'verb', 'present', 'irregularVerb', 'adjective', 'positive'],
    },
    // What is left of a negated word that had no ending to undo.
    positive: {
      rules: ['-ý: -ý; -Cní: -Cní; -cí: -cí; -Vt: -Vt; -ést: -ést; -íst: -íst; -ct: -ct'],
      minStem: 1,
      isInner: true,
      next: ['infinitive'],
    },
  },
});
