// Russian inflection, beside the stemmer. Nouns and adjectives meet at their stem, and verbs at
// their infinitive. Words arrive with е for ё.
import { eastSlavic } from '../shared/east-slavic.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { COMPARATIVES, NOUN_STEMS, VERBS, WHOLE_VERBS, WHOLE_WORDS } from './irregular.js';

const lemmasOfPlain = lemmasBy({
  classes: {
    C: 'б в г д ж з к л м н п р с т ф х ц ч ш щ',
    V: 'а е и о у ы э ю я',
    // Consonants after which а and у stand for я and ю.
    S: 'ж ч ш щ',
    // Consonants that take an л where others soften.
    B: 'б в м п ф',
    // What stands before -ен in a passive, such as назначено, and seldom in a noun.
    P: 'ж ч ш щ жд бл вл мл пл',
    // What may stand before -ая and -ую in a verb. After other letters they end an adjective.
    G: 'б г д ж з л м п р с т х ц ч ш щ ыв ив ав ев ин ек ик ык уск',
    // The roots of the verbs like смотреть.
    R: `смотр вид сид лет гор вис терп верт обид гляд шум звен кип вел бол грем скрип свист блест
        хрип храп шип гуд пыхт хруст соп скорб шелест`,
    // Endings of the hard and of the soft adjective, which participles take.
    H: 'ый ая ое ые ого ому ым ом ой ую ых ыми',
    A: 'ий ая ее ие его ему им ем ей ую их ими',
    // Endings of a noun whose stem ends in й.
    J: 'я ю е и ем ев ям ями ях ей',
  },
  steps: {
    wholeVerb: { rules: [WHOLE_VERBS] },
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
        // A rule that changes nothing keeps shorter ones off an ending of adjectives and verbs.
        '-ого: -ого; -его: -его; -ыми: -ыми; -ими: -ими; -ная: -ная; -кая: -кая; -овая: -овая',
        '-ное: -ное; -ское: -ское; -ную: -ную; -кую: -кую; -ешь: -ешь; -ишь: -ишь',
        '-лась: -лась; -лось: -лось; -лись: -лись; -ивать: -ивать; -ывать: -ывать',
        '-тся: -тся; -ться: -ться; -лся: -лся; -йся: -йся; -ировать: -ировать; -ить: -ить',
        '-Pена: -Pена; -Pено: -Pено; -Pены: -Pены',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['nounStem'],
    },
    // These endings may also be the end of a stem and a shorter ending.
    ambiguousEnding: {
      rules: [
        // гражданин, котенок
        '-ан: -анин -анина -анину -анином; -ян: -янин -янина -янину -янином',
        '-енок: -ята -ятам -ятами -ятах; -ленок: -лят; -Sонок: -Sата -Sатам -Sатами',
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
        '-ет: -ешь -ем -ете -ут -ют -ущA -ющA -у; -Vет: -Vйте -VемH; -нет: -ни -ните',
        '-ает: -аю -ай; -яет: -яю -яй -яя; -еет: -ею -ея; -ует: -уй -уя; -оет: -ою -оя',
        '-юет: -юю -юй -юя; -меет: -мей; -Gает: -Gая; -Gует: -Gую; -вует: -вую; -знает: -зная',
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
        '-ать: -ает -ал -ан; -ять: -яет -ял -ян; -еть: -еет -ел; -ыть: -ыл',
        '-овать: -ует; -Sевать -Sовать: -Sует; -цевать: -цует; -евать: -юет',
        '-ить: -ит; -Sить -Sать: -Sит; -ить: -ил; -нуть: -нет -нул -нут',
        // писать, сказать, плакать, прятать, искать
        '-сать -хать: -шет; -зать: -жет; -кать -тать: -чет; -скать: -щет; -мать: -млет',
        '-пать: -плет',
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

export const lemmasOf = eastSlavic(lemmasOfPlain);
