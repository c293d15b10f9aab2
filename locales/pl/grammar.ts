// Polish inflection. Nouns and adjectives meet at their stem, and verbs at their infinitive.
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_WORDS } from './irregular.js';

/** The third person singular of the present, which looks like a form of many nouns. */
const PRESENT = '-ać: -a; -ić: -i; -zyć: -zy; -żyć: -ży';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c ć d f g h j k l ł m n ń p r s ś t v w x z ź ż',
    V: 'a ą e ę i o ó u y',
    // Consonants before which an e drops out.
    F: 'c k l ł n ń r w',
    // Endings of the adjective, which comparatives and participles take.
    A: 'y a e ą ego emu ej ym ych ymi',
    // Personal endings of the past and the conditional, after ł and after l.
    P: 'em eś a am aś o y yśmy yście by bym byś aby abym abyś oby yby ybyśmy ybyście',
    L: 'i iśmy iście iby ibyśmy ibyście',
    // The roots of the verbs like widzieć, and of those like słyszeć.
    R: 'widz siedz lec mus wis cierp brzm pomn grzm tkw',
    S: 'leż słysz krzycz milcz jrz drż jęcz dysz patrz warcz klęcz',
    // Endings of the verbal noun.
    N: 'ie ia iu iem',
  },
  steps: {
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        // kot, kobieta, okno, noc, pole
        '-C: -Ca -Cu -Cy -Ci -Co -Ce -Cę -Cą -Cem -Ców -Com -Cami -Cach',
        // An i marks a soft consonant: koń, ziemia, zdanie, historia, sklepie, bankiem
        '-C: -Cia -Ciu -Cie -Cio -Cię -Cią -Cii -Ciem -Ciowi -Ciowie -Ciów -Ciom -Ciami -Ciach',
        '-ń: -ńmi; -ć: -ćmi',
        // nowy, polski
        '-C: -Cego -Cej -Cym -Cych -Cymi -Ciego -Ciemu -Ciej -Cim -Cich -Cimi',
        // Loans: centrum, muzeum, idea, statua, studium; and nadzieja, szyja
        '-C: -Cum -Cium; -e: -eum -ea -ee -ei -eę -eą -eów -eom -eami -each',
        '-u: -ua -uy -uę -uą; -ej: -ei; -aj: -ai; -oj: -oi; -yj: -yi',
        // A rule that changes nothing keeps shorter ones off an ending of verbs.
        '-uje: -uje; -ują: -ują; -owała: -owała; -owało: -owało; -owały: -owały; -owali: -owali',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['stem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        '-C: -Cowi -Cowie -Cemu',
        // Amerykanin, zwierzę
        '-an: -anin -anina -aninowi -aninem -aninie',
        '-ę: -ęcia -ęciu -ęciem -ęta -ąt -ętom -ętami -ętach',
      ],
      minStem: 1,
      next: ['stem'],
    },
    stem: { rules: [NOUN_STEMS], isInner: true },
    // What a stem does where it has no ending: domek, matek, chłopiec, okien, ząb, świąt
    bareStem: {
      rules: ['-CF: -CeF -CieF; -ęC: -ąC; -dn: -dzień'],
      minStem: 1,
    },
    // The locative, and the plural of men, soften the stem's last consonant.
    softened: {
      rules: [
        '-t: -cie -ci; -st: -ście -ści; -d: -dzie -dzi; -zd: -ździe; -r: -rze -rzy',
        '-k: -ce -cy; -g: -dze -dzy; -ch: -sze -si; -sz: -si; -on: -eni; -oł: -eli',
        // świecie, mieście, obiedzie, wierze
        '-iat: -iecie; -iast: -ieście; -iad: -iedzie -iedzi; -iar: -ierze; -iał: -iele',
        '-azd: -eździe',
      ],
      minStem: 1,
    },
    comparative: {
      rules: [COMPARATIVES, '-: -iejszA -ejszA -iejsi -ejsi; -C: -CszA -Csi; -r: -rzejszA'],
      takesLongest: true,
      next: ['ending'],
    },
    superlative: { rules: ['-: naj-'], isPartial: true, next: ['comparative'] },
    // Leaves the third person singular, the masculine of the past, or that of the passive.
    person: {
      rules: [
        '-e: -ę -esz -emy -ecie -ą -ąc -ącA; -ie: -ę -ą -ąc -ącA; -je: -j -jcie -jmy',
        '-nie: -nij -nijcie -nijmy',
        '-i: -isz -imy -icie -ię -ią -iąc -iącA; -y: -ysz -ymy -ycie',
        '-li: -lę -lą -ląc -lącA; -oi: -oję -oją -ojąc -ojącA',
        '-czy: -czę -czą -cząc -czącA; -ży: -żę -żą -żąc -żącA; -rzy: -rzę -rzą -rząc -rzącA',
        '-szy -si: -szę -szą -sząc -szącA; -dzi: -dzę -dzą -dząc -dzącA -dź -dźcie -dźmy',
        '-Vci: -Vcę -Vcą -Vcąc -VcącA; -ści: -szczę -szczą -szczącA; -zi: -żę -żą -żącA',
        '-ździ: -żdżę -żdżą -żdżącA',
        '-ł: -łP -lL -wszy -łszy; -ął: -ęłP -ęlL; -ał: -elL',
        '-ny: -nA -no -ni; -ony: -eni; -ty: -tA -to',
        // The verbal noun is made as the passive is: pisanie, noszenie, zamknięcie, użycie
        '-any: -anN; -ony: -enN; -ęty: -ęcN; -ity: -icN; -yty: -ycN; -arty: -arcN',
      ],
      minStem: 1,
      isPartial: true,
      next: ['verb', 'present', 'irregularVerb'],
    },
    verb: {
      rules: [
        '-ować -ywać: -uje; -kować -kiwać: -kuje; -gować -giwać: -guje; -hować -hiwać: -huje',
        '-ać: -ał -any -am -asz -amy -acie -ają -aj -ajcie -ajmy -ając -ającA',
        '-ieć -iać: -iał -iany; -leć -lać: -lał; -zeć -zać: -zał; -żeć -żać: -żał',
        '-ieć: -ieje',
        '-ić: -ił -iony; -yć: -ył; -ąć: -ął -ęty; -nąć: -nięty; -Cnąć: -Cnie; -ynąć: -ynie',
        '-inąć: -inie; -unąć: -unie',
        '-knąć: -kł; -gnąć: -gł; -chnąć: -chł; -znąć: -zł',
        // pisać, wiązać, płakać, łapać
        '-sać: -sze; -zać: -że; -kać: -cze; -pać: -pie; -mać: -mie',
        // The passive softens the stem: płacony, noszony, wożony, puszczony
        '-lić: -lony; -cić: -cony; -dzić: -dzony; -sić -szyć: -szony; -żyć -zić: -żony',
        '-czyć: -czony; -rzyć: -rzony; -ścić -szczyć: -szczony; -oić: -ojony; -eić: -ejony',
      ],
      takesLongest: true,
    },
    present: { rules: [PRESENT], isInner: true, takesLongest: true },
    thirdPerson: {
      rules: [
        PRESENT,
        // Endings of nouns and adjectives.
        '-ska: -ska; -ki: -ki; -ja: -ja; -ji: -ji; -ości: -ości; -ami: -ami; -ymi: -ymi',
        '-owa: -owa; -Cna: -Cna; -ania: -ania; -enia: -enia; -ii: -ii; -owi: -owi; -ka: -ka',
        // These verbs have such an ending.
        '-ijać: -ija; -yskać: -yska; -chować: -chowa; -mieniać: -mienia; -ceniać: -cenia',
        '-anowić: -anowi; -ekać: -eka; -ykać: -yka; -zukać: -zuka; -nikać: -nika; -szkać: -szka',
      ],
      minStem: 1,
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
    // Only a participle is written as one word with its negation.
    negation: {
      rules: ['-ącA: nie-ącA; -anA: nie-anA; -onA: nie-onA'],
      isPartial: true,
      next: ['person', 'verb'],
    },
  },
});
