// Slovak inflection. Nouns meet at their stem, and adjectives and verbs at their lemma.
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_WORDS } from './irregular.js';

/** The third person singular of the present, which looks like a form of many nouns. */
const PRESENT = '-ať: -á; -iť: -í; -čať -čiť: -čí; -žať -žiť: -ží';

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b c č d ď f g h j k l ľ m n ň p r s š t ť v x z ž',
    V: 'a á e é i í o u ú y ý',
    // Consonants before which an e or an o drops out.
    F: 'b c k l ľ n ň r t ť v',
    // Letters that may stand before the -núť of a verb.
    N: 'b d h k m p s t z i u y ŕ r',
    // The roots of the verbs like vidieť.
    R: 'vid sed let hor mus vis trp bol hľad mysl šum hrm vrt smrd svrb závis',
    // Endings of the soft adjective, which comparatives take.
    A: 'í ia ie iu ieho iemu om ej ou ím ích ími',
  },
  steps: {
    wholeWord: { rules: [WHOLE_WORDS], next: ['noun'] },
    noun: {
      rules: [
        // chlap, hrdina, dub, žena, mesto
        '-C: -Ca -Cu -Ce -Ci -Cy -Co -Cá -Com -Cou -Covi -Covia -Cov -Coch -Cami',
        '-C: -Cám -Cách -Cam -Cach',
        // ulica, dlaň, kosť, srdce, vysvedčenie
        '-C: -Cí -Cia -Cie -Ciu -Cím -Ciam -Ciach -Ciami',
        // Loans: centrum, vírus, múzeum, video, štúdium, funkcia
        '-C: -Cum -Cus -Cium -Cii -Cií -Ciou -Ciom -Ciá -Ciám -Ciách -Cio',
        '-e: -eum -ea -eu -eo -eom -eá -eí -eám -eách -eami -ey -eou; -u: -uum -ua -uu -uom',
        // A rule that changes nothing keeps shorter ones off an ending of adjectives and verbs.
        '-ého: -ého; -ieho: -ieho; -ými: -ými; -uje: -uje; -ovala: -ovala; -ovalo: -ovalo',
        '-ovali: -ovali; -ská: -ská; -cká: -cká',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['nounStem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        // dievča
        '-Ca: -Caťa -Caťu -Cati -Caťom -Catá -Catám -Catách -Catami -Cence',
        // chlapmi
        '-C: -Cmi',
      ],
      minStem: 1,
      next: ['nounStem'],
    },
    nounStem: { rules: [NOUN_STEMS], isInner: true },
    // What a stem does where it has no ending.
    bareStem: {
      rules: [
        // otec, piatok, matiek, záujem
        '-CF: -CeF -CieF; -Ck: -Cok; -Cl: -Col; -Cr: -Cor; -zv: -zov; -jm: -jem; -Cm: -Ciem',
        // The genitive plural lengthens its last vowel: žien, žiab, dievčat
        '-eC: -ieC; -aC: -iaC; -est: -iest; -ezd: -iezd; -ča: -čat; -ra: -rat',
      ],
      minStem: 1,
    },
    // vojaci, Česi
    softened: { rules: ['-Vk: -Vci; -ch: -si'], minStem: 1 },
    adjective: {
      rules: [
        // pekný, and krásny with its short endings
        '-ý: -á -é -ú -í -ého -ému -om -ej -ou -ým -ých -ými -eho -emu -ym -ych -ymi',
        '-Cny: -Cna -Cne -Cnu -Cni; -sky: -ska -ske -sku -ski; -cky: -cka -cke -cku -cki',
        '-zky: -zka -zke -zku; -hly: -hla -hle -hlu; -iely: -iela -iele -ielu',
        // cudzí
        '-í: -ieho -iemu -ích -ími -ich -imi -im; -čí: -čej; -zí: -zej',
        // otcov, matkin
        '-ov: -ovho -ovmu -ovej -ovým -ových -ovými; -in: -inho -inmu -inej -iným -iných',
        // The present participle: pracujúci
        '-úc: -úceho -úcemu -úcej -úcim -úcich -úcimi',
        '-iac: -iaceho -iacemu -iacej -iacim -iacich -iacimi',
      ],
    },
    comparative: { rules: [COMPARATIVES, '-ý: -ejšA; -Cý: -CšA'], takesLongest: true },
    superlative: { rules: ['-: naj-'], isPartial: true, next: ['comparative'] },
    // Leaves the third person singular, or the masculine of the past.
    person: {
      rules: [
        '-e: -em -eš -eme -ete -ú; -je: -j -jte -jme -júc; -ne: -nu -ni -nite -ňte -núc',
        '-ie: -ú -ejú; -á: -ám -áš -áme -áte -ajú -aj -ajte -ajme -ajúc -am -aš -ame -ate',
        '-í: -ím -íš -íme -íte -ia -iac -im -iš -ime -ite; -Cí: -Cte',
        '-Vl: -Vla -Vlo -Vli; -Col: -Cla -Clo -Cli',
      ],
      minStem: 0,
      isPartial: true,
      next: ['verb', 'present', 'irregularVerb'],
    },
    verb: {
      rules: [
        '-ovať: -uje; -ať: -al; -iť: -il; -ieť: -el',
        // After a long syllable the ending is short: dáva, vracia, kúpi
        '-ávať: -áva; -ievať: -ieva; -ývať: -ýva; -ívať: -íva; -úvať: -úva',
        '-áCať: -áCa; -íCať: -íCa; -ýCať: -ýCa; -úCať: -úCa; -ieCať: -ieCa; -ŕCať: -ŕCa',
        '-iaCať: -iaCa; -ískať: -íska; -úchať: -úcha; -ýchať: -ýcha; -ídliť: -ídli',
        '-ádzať: -ádza; -úšťať: -úšťa; -ýšľať: -ýšľa; -ĺňať: -ĺňa; -iať: -iajú',
        '-áCiť: -áCi; -íCiť: -íCi; -ýCiť: -ýCi; -úCiť: -úCi; -ieCiť: -ieCi; -iaCiť: -iaCi',
        '-núť: -nul; -Nnúť: -Nne -Nnie; -knúť: -kol; -hnúť: -hol; -dnúť: -dol; -tnúť: -tol',
        '-snúť: -sol; -znúť: -zol; -pnúť: -pol; -bnúť: -bol',
        // mazať, česať, plakať, klamať
        '-zať: -že; -sať: -še; -kať: -če; -pať: -pe; -bať: -be; -lamať: -lame; -lámať: -láme',
      ],
      minStem: 1,
      takesLongest: true,
    },
    present: { rules: [PRESENT], isInner: true, takesLongest: true },
    thirdPerson: {
      rules: [
        PRESENT,
        // Endings of nouns and adjectives.
        '-ií: -ií; -ová: -ová; -ská: -ská; -cká: -cká',
        '-Cná: -Cná; -aná: -aná; -ená: -ená; -ostí: -ostí; -aní: -aní',
        // These verbs have such an ending.
        '-chovať: -chová; -ednať: -edná; -ovnať: -ovná; -znať: -zná; -menať: -mená; -raniť: -raní',
      ],
      minStem: 1,
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
    negation: {
      rules: ['-: ne-'],
      isPartial: true,
      next: ['wholeWord', 'person', 'verb', 'present', 'irregularVerb', 'positive'],
    },
    // What is left of a negated infinitive.
    positive: { rules: ['-Vť: -Vť; -iesť: -iesť; -cť: -cť'], minStem: 1, isInner: true },
  },
});
