// Russian inflection, beside the stemmer. Nouns and adjectives meet at their stem, and verbs at
// their infinitive. Words arrive with е for ё.
import { lemmasBy } from '../shared/grammar/index.js';
import { withoutStress } from '../shared/stress.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_WORDS } from './irregular.js';

const lemmasOfUnstressed = lemmasBy({
  classes: {
    C: 'б в г д ж з к л м н п р с т ф х ц ч ш щ',
    V: 'а е и о у ы э ю я',
    // Consonants after which а and у stand for я and ю.
    S: 'ж ч ш щ',
    // Consonants that take an л where others soften.
    B: 'б в м п ф',
    // Endings of the hard and of the soft adjective, which participles take.
    H: 'ый ая ое ые ого ому ым ом ой ую ых ыми',
    A: 'ий ая ее ие его ему им ем ей ую их ими',
    // Endings of a noun whose stem ends in й.
    J: 'я ю е и ем ев ям ями ях ей',
  },
  steps: {
    wholeWord: { rules: [WHOLE_WORDS], next: ['noun'] },
    noun: {
      rules: [
        // стол, книга, окно
        '-C: -Cа -Cу -Cе -Cы -Cи -Cо -Cом -Cой -Cов -Cам -Cами -Cах',
        // конь, неделя, поле, тетрадь, месяц
        '-C: -Cь -Cя -Cю -Cью -Cем -Cей -Cям -Cями -Cях; -ц: -цев',
        // музей, трамвай, герой, идея
        '-ей: -еJ; -ай: -аJ; -ой: -оJ; -уй: -уJ',
        // статья, платье, воробей, стулья
        '-C: -Cья -Cье -Cьи -Cьей -Cьем -Cьев -Cьям -Cьями -Cьях',
        // гражданин, котенок
        '-ан: -анин -анина -анину -анином; -ян: -янин -янина -янину -янином',
        '-енок: -ята -ят -ятам -ятами -ятах; -Sонок: -Sата -Sатам -Sатами',
      ],
      minStem: 1,
      next: ['nounStem'],
    },
    nounStem: { rules: [NOUN_STEMS], isInner: true },
    // The fleeting vowel: кусок, отец, палец, боец, копеек, камень, важен
    bareStem: {
      rules: [
        '-Cк: -Cок; -Sк: -Sек; -Cц: -Cец; -льц: -лец; -льк: -лек; -ньк: -нек',
        '-Vйц: -Vец; -Vйк: -Vек; -Cн: -Cен -Cень; -льн: -лен; -Vйн: -Vен',
        '-сл: -сел; -зл: -зел; -тл: -тел; -тр: -тер; -бр: -бер; -др: -дер; -вр: -вер',
      ],
      minStem: 1,
    },
    comparative: { rules: [COMPARATIVES, '-кий: -чайшA'], next: ['adjective'] },
    adjective: { rules: ['-: -ый -ий -ой'], isInner: true },
    superlative: { rules: ['-: наи-'], isPartial: true, next: ['comparative'] },
    reflexive: {
      rules: ['-C: -Cся; -ь: -ься; -й: -йся; -V: -Vсь; -щA: -щAся; -шA: -шAся'],
      minStem: 1,
      isPartial: true,
      next: ['infinitive', 'person', 'verb', 'irregularVerb'],
    },
    infinitive: { rules: ['-ть: -ть; -ти: -ти; -чь: -чь'], minStem: 1, isInner: true },
    // Leaves the third person singular, the masculine of the past, or the short passive.
    person: {
      rules: [
        '-ет: -ешь -ем -ете -ут -ют -ущA -ющA -у; -Vет: -Vю -Vй -Vйте -Vя -VемH; -нет: -ни -ните',
        '-жет: -жи -жите; -шет: -ши -шите; -щет: -щи -щите; -рет: -ри -рите; -нет: -нь -ньте',
        '-ит: -ишь -им -ите -ят -ящA -имH -ьте; -Sит: -Sат -SащA -Sу -Sи; -оит: -ою -оя',
        '-рит: -рю; -нит: -ню; -лит: -лю; -Bит: -Bлю; -дит -зит: -жу; -тит: -чу; -сит: -шу',
        '-стит: -щу',
        '-Vл: -Vла -Vло -Vли -Vв -Vвши -VвшA; -C: -Cла -Cло -Cли -CшA',
        '-н: -ннH; -ан: -ана -ано -аны; -ян: -яна -яно -яны; -ен: -ена -ено -ены',
        '-ут: -утH -ута -уто -уты',
      ],
      minStem: 0,
      isPartial: true,
      next: ['verb', 'irregularVerb', 'bareRoot'],
    },
    verb: {
      rules: [
        '-ать: -ает -ал -ан; -ять: -яет -ял -ян; -еть: -еет -ел; -ыть: -ыл; -оть: -ол',
        '-овать: -ует; -Sевать -Sовать: -Sует; -цевать: -цует; -евать: -юет',
        '-ить -еть: -ит; -Sить -Sать: -Sит; -ить: -ил; -нуть: -нет -нул -нут',
        // писать, сказать, плакать, прятать, искать
        '-сать -хать: -шет; -зать: -жет; -кать -тать: -чет; -скать: -щет; -мать: -млет; -пать: -плет',
        // The passive softens the stem: куплен, рожден, встречен, брошен
        '-ить: -ен; -Bить: -Bлен; -дить: -жден; -жить -зить -дить: -жен; -чить -тить: -чен',
        '-шить -сить: -шен; -стить -тить -щить: -щен',
      ],
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0 },
    // These verbs drop their ну in the past: возник, исчезла, погибший
    bareRoot: {
      rules: ['-кнуть: -к; -гнуть: -г; -хнуть: -х; -знуть: -з; -бнуть: -б'],
      isInner: true,
    },
  },
});

export const lemmasOf = (word: string): string[] => lemmasOfUnstressed(withoutStress(word));
