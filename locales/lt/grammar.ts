// Lithuanian inflection, beside the stemmer. Nouns and adjectives meet at their stem, and verbs at
// their infinitive.
import { lemmasBy } from '../shared/grammar/index.js';
import { VERBS, WHOLE_VERBS, WHOLE_WORDS } from './irregular.js';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c č d f g h j k l m n p r s š t v z ž',
    // Consonants that may end the root of a verb.
    K: 'b g k l m p r s š ž',
    // Endings of the first and second declensions, which may follow a softening i.
    N: `as o ui ą u e ai ų ams us ais uose a os oje oms as omis ose aus ums umi uje ūs
        umis iems am ame`,
    // Endings of brolis, gaidys, katė and akis.
    I: 'is ys į yje i y ė ės ei ę ėje ėms es ėmis ėse ies imi ims imis yse',
    // Endings of the definite adjective.
    D: `asis ojo ajam ąjį uoju ajame ieji ųjų iesiems uosius aisiais uosiuose
        oji osios ajai ąją ąja ojoje osioms ąsias osiomis osiose`,
    // Endings of an active participle, after its č or its us.
    A: 'io iam į iu iame ių iais iuose ios iai ią ia ioje ioms ias iomis iose ius iems i is ys',
    // Endings of a passive participle.
    H: 'as o am ą u ame i ų iems us ais uose a os ai oje oms omis ose',
    // Personal endings after the third person.
    P: 'me te m t',
  },
  steps: {
    wholeVerb: { rules: [WHOLE_VERBS] },
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        '-C: -CN -CiN -CI -CD -CiD -Cusis -Cysis',
        // Before a softening i, t and d become č and dž.
        '-t: -čiN -čiD; -d: -džiN -džiD',
        // akmuo, vanduo
        '-uo: -ens -eniui -enį -eniu -enyje -enys -enų -enims -enis -enimis -enyse',
        // A reflexive verbal noun: mokymasis
        '-masis: -mosi -muisi -mąsi -musi -mesi',
      ],
      takesLongest: true,
    },
    degree: {
      rules: [
        '-C: -CesnA -CesnI -Cesne -CesniD -Cesnysis -CiausA -CiausiD',
        '-t: -čiausA; -d: -džiausA',
      ],
      takesLongest: true,
    },
    // The reflexive particle ends a verb that has no prefix.
    reflexive: {
      rules: [
        '-: -si; -ti: -tis; -u: -uosi; -i: -iesi; -me: -mės; -te: -tės; -nt: -ntis; -ų: -ųsi',
        '-damas: -damasis; -dami: -damiesi; -k: -kis; -s: -sis',
      ],
      isPartial: true,
      next: ['infinitive', 'person', 'verb', 'irregularVerb'],
    },
    infinitive: { rules: ['-ti: -ti'], isInner: true },
    // Leaves the third person of the present or the past.
    person: {
      rules: [
        // The present and its participles
        '-a: -u -i -aP -ant -antis -anti -antį -antys -antiems -ančA -amH -amD -ąs',
        '-i: -iu -iP -int -intis -inti -intį -intys -inčA -imH; -di: -džiu; -ti: -čiu',
        '-o: -au -ai -oP -ant -antis -anti -antį -antys -antiems -ančA -omH -omD',
        // The past and its participles
        '-ė: -iau -ei -ėP; -tė: -čiau; -dė: -džiau; -o -ė: -ęs -ę -us -usA -usiD',
        '-ė: -ius -iusA; -tė: -čius -čiusA; -dė: -džius -džiusA',
      ],
      minStem: 1,
      isPartial: true,
      next: ['verb', 'irregularVerb'],
    },
    verb: {
      rules: [
        // Future, conditional, imperative, habitual past and passive
        '-ėti: -ėsi -ėk; -yti: -ysi -yk; -oti: -ok -osi; -uoti: -uos; -inti: -ins -ink',
        '-auti: -auk',
        '-ti: -siu -sime -site -siant -čiau -tum -tų -tume -tumėte -tumėme -tute -kite -kime',
        '-nkti -ngti: -nkite -nkime',
        '-ti: -davo -damas -dama -dami -damos -tH -tD -tina -tinos',
        // Present and past
        '-Cyti: -Co -Cė; -Cėti: -Ci; -ėti: -ėja -ėjo; -oti: -oja -ojo; -uoti: -uoja -avo',
        '-auti: -auja -avo',
        '-inti: -ina -ino; -enti: -ena -eno; -yti: -ija -ijo; -Kti: -Ka -Kia -Ko -Kė -Ksta',
        '-gti: -gs; -kti: -ks; -bti: -bs; -pti: -ps',
      ],
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
  },
});
