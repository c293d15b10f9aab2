// Ukrainian inflection, beside the stemmer. Nouns and adjectives meet at their stem, and verbs at
// their infinitive.
import { eastSlavic } from '../shared/east-slavic.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_VERBS, WHOLE_WORDS } from './irregular.js';

const lemmasOfPlain = lemmasBy({
  classes: {
    C: 'б в г д ж з к л м н п р с т ф х ц ч ш щ',
    V: 'а е є и і ї о у ю я',
    // Consonants after which а and у stand for я and ю.
    S: 'ж ч ш щ',
    // Consonants before which an і may stand for an о or an е.
    K: 'б г д ж з к л м н п р с т ч ш щ',
    // Consonants that take an л where others soften.
    B: 'б в м п ф',
    // Endings of the adjective, which comparatives take.
    A: 'ий а е і ого ому им ім ої ій у ою их ими',
    // Endings of a noun whose stem ends in й.
    J: 'я ю є ї єм єю єві їв ям ями ях',
  },
  steps: {
    wholeVerb: { rules: [WHOLE_VERBS] },
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        // завод, книга, місто
        '-C: -Cа -Cу -Cе -Cи -Cі -Cо -Cом -Cою -Cів -Cам -Cами -Cах',
        // учитель, земля, поле, тінь
        '-C: -Cь -Cя -Cю -Cем -Cею -Cей -Cям -Cями -Cях',
        // These stems end as a longer ending starts.
        '-грам: -грами; -клам: -клами; -жим: -жими; драм: драми; храм: храми; плям: плями',
        // музей, лінія, сім'я
        "-Vй: -VJ; -C: -C'J -C'ей",
        // новий, синій
        '-C: -Cий -Cій -Cого -Cим -Cім -Cої -Cих -Cими',
        '-н: -нього -ньому -ньої -ньою -ніх -німи -нє',
        // A rule that changes nothing keeps shorter ones off an ending of verbs.
        '-ує: -ує; -ає: -ає; -ють: -ють; -ться: -ться; -тися: -тися; -вся: -вся; -мося: -мося',
        '-лася: -лася; -лося: -лося; -лися: -лися',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['stem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        '-C: -Cові -Cеві -Cому',
        // A doubled consonant: знання, життя, сіллю
        '-C: -C=я -C=ю -C=і -C=ям -C=ями -C=ях -C=ів',
        // громадянин, кошеня
        '-ян: -янин -янина -янину -янином; -ан: -анин -анина -анину -анином',
        '-ен: -еняти -еняті -енята -енят -енятам -енятами',
      ],
      minStem: 1,
      next: ['stem'],
    },
    stem: { rules: [NOUN_STEMS], isInner: true },
    // What a stem does where it has no ending.
    bareStem: {
      rules: [
        // The fleeting vowel: будинок, українець, палець, боєць, квітень, вітер
        '-Cк: -Cок; -Cц: -Cець; -льц: -лець; -льк: -лек -льок; -Vйц: -Vєць; -Vйк: -Vйок',
        '-Cн: -Cень -Cен; -тр: -тер; -сл: -сел; -мл: -мель',
        // An о or an е becomes і in a closed syllable: стіл, осіб, радість, Київ, бій
        '-оK -еK: -іK -іKь -іK=ю; -ов: -ів',
        '-ост: -ість -істю -іст; -єв: -їв',
        '-ьор: -ір; -ьот: -іт; -ьод: -ід; -строй: -стрій; -бой: -бій; -пой: -пій; -окой: -окій',
      ],
      minStem: 1,
      takesLongest: true,
    },
    // руці, нозі, русі, друже
    softened: { rules: ['-к: -ці; -г: -зі -же; -х: -сі'] },
    comparative: { rules: [COMPARATIVES, '-ий: -ішA'], next: ['ending'] },
    superlative: { rules: ['-: най- якнай- щонай-'], isPartial: true, next: ['comparative'] },
    reflexive: {
      rules: ['-: -ся -сь; -є: -ється; -е: -еться'],
      isPartial: true,
      next: ['infinitive', 'person', 'verb', 'irregularVerb'],
    },
    infinitive: { rules: ['-ти: -ти'], isInner: true },
    // Leaves the third person singular, the masculine of the past, or the impersonal passive.
    person: {
      rules: [
        '-є: -ю -єш -ємо -єм -єте -ють -й -ймо -йте -ючи',
        '-е: -у -еш -емо -ете -уть -учи -іть -імо; -не: -ни -нь -ньте -ньмо',
        '-ить: -иш -имо -ите -ять -ячи -іть -імо -ьте -ьмо; -Sить: -Sать -Sачи -Sу -Sте',
        '-їть: -їш -їмо -їте; -оїть: -ою -оять -оячи; -Bить: -Bлю -Bлять -Bлячи -Bте',
        '-рить: -рю -рте; -нить: -ню; -лить: -лю; -дить: -джу; -зить: -жу; -тить: -чу',
        '-сить: -шу; -стить: -щу',
        '-Vв: -Vла -Vло -Vли -Vвши; -C: -Cла -Cло -Cли -Cши',
      ],
      minStem: 1,
      isPartial: true,
      next: ['verb', 'irregularVerb'],
    },
    verb: {
      rules: [
        '-ати: -ає -ав -ано; -яти: -яє -яв -яно; -іти: -іє -ів; -увати: -ує -овано',
        '-ювати: -ює -ьовано; -ити -іти: -ить; -Sити -Sати: -Sить; -ити: -ив; -їти: -їть -їв -єно',
        '-нути: -не -нув -нуто',
        // The future in one word: робитиму
        '-ти: -тиму -тимеш -тиме -тимемо -тимете -тимуть',
        // писати, казати, плакати
        '-сати: -ше; -зати: -же; -кати: -че',
        // The passive softens the stem: зроблено, погоджено, сплачено
        '-ити: -ено; -Bити: -Bлено; -дити: -джено; -жити -зити: -жено; -чити -тити: -чено',
        '-шити -сити: -шено; -стити -щити: -щено',
      ],
      minStem: 1,
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
  },
});

export const lemmasOf = eastSlavic(lemmasOfPlain);
