// Arabic as it is written without vowel signs. A verb is known by its third person in the perfect.
// A word arrives with every alef plain, and the rules are read in the same way.

import { lookAlikes } from '../shared/grammar/look-alikes.js';
import { respeltLemmasBy } from '../shared/grammar/respelt.js';
import { translate } from '../shared/letters.js';
import { BROKEN_PLURALS, IRREGULAR_VERBS, SHORT_WORDS } from './irregular.js';
import { WHOLE_WORDS } from './whole-words.js';

const plainAlefs = translate('أإآ', 'ااا');

const NOUN = ['word', 'nounEnding', 'pluralPattern', 'brokenPlural'] as const;

const lemmasByRule = respeltLemmasBy(plainAlefs, {
  classes: {
    // A strong letter of a root, and one that may be weak.
    C: 'ب ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه',
    R: 'ب ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه و ي ئ',
    L: 'ا ب ت ث ج ح خ د ذ ر ز س ش ص ض ط ظ ع غ ف ق ك ل م ن ه و ي ء ئ ؤ ة ى',
    // The article, with what may be written before it.
    A: 'ال وال فال بال كال لل وبال فبال وكال فكال ولل فلل',
    // A conjunction or a preposition, and both.
    P: 'و ف ب ك ل',
    Q: 'وب ول وك فب فل',
    // The pronouns.
    S: 'ه ها هم هما هن كم نا ك',
    // What may stand before the imperfect.
    F: 'وس فس ول فل و ف س ل',
    W: SHORT_WORDS,
  },
  steps: {
    article: {
      rules: ['-: A-; ل-: لل- ولل-'],
      next: ['nounEnding', 'pluralPattern', 'brokenPlural'],
    },
    particle: { rules: ['-: P- Q-'], next: [...NOUN, 'pronoun'], isPartial: true },
    // Before a pronoun ة is written ت, ى is written ا, and a hamza takes a seat.
    pronoun: {
      rules: ['-: -S -يS; -ة: -تS -تي -تيS; -ى: -اS; -اء: -اؤS -ائS'],
      next: NOUN,
      isPartial: true,
    },
    // What a clitic or an ending leaves has three letters, or is a known word of two.
    word: { rules: ['-: -; W: W'], minStem: 3, isInner: true },
    // The feminine, the dual, the sound plurals and the accusative.
    nounEnding: {
      rules: [
        '-: -ون -ين -ان -ا; -L: -Lة -Lو; - -ة: -ات -تان -تين -تا; -ي -ية -ى: -يات; -اء: -اءات -اوات -ائين',
        '-ي -ى: -يان -يين; -ي: -يون -يا -ية; -و: -وهات',
      ],
      next: ['word', 'brokenPlural'],
      isPartial: true,
      takesLongest: true,
    },
    // The patterns of broken plurals that hardly a singular has.
    pluralPattern: {
      rules: [
        'مRRC مRRCة: مRاRC; مRRوC مRRاC: مRاRيC; تRRيC: تRاRيC; CاRC CاRCة: CواRC; CاRوC: CواRيC',
        'RCيCة RCاCة: RCائC; RCيC: RCCاء; RCية: RCايا; CCاC: اCCCة',
      ],
    },
    brokenPlural: { rules: [BROKEN_PLURALS] },

    // A verb takes a conjunction, a particle of tense or mood, and a pronoun as its object.
    conjunction: {
      rules: ['-: و- ف-'],
      next: ['perfect', 'object', 'irregularVerb'],
      isPartial: true,
    },
    tense: {
      rules: ['-: F-'],
      next: ['imperfect', 'firstPerson', 'imperfectEnding', 'object'],
      isPartial: true,
    },
    object: {
      rules: ['-: -S -ني; -وا: -وS'],
      next: ['perfect', 'imperfect', 'imperfectEnding', 'irregularVerb'],
      minStem: 3,
      isPartial: true,
    },
    // A weak last letter is lost before ت and وا.
    perfect: {
      rules: ['-R: -Rت -Rوا -Rتم -Rتا; -ى: -ت -وا -يت -ينا; CCا: CCت CCوا; W: Wت Wوا'],
    },
    imperfectEnding: {
      rules: ['-: -ون -وا -ان; -ي: -ون -وا'],
      next: ['imperfect'],
      minStem: 3,
      isPartial: true,
    },
    imperfect: {
      rules: ['-: ي- ت-'],
      next: ['verbStem', 'irregularVerb'],
      isPartial: true,
    },
    // Many nouns begin as the first persons do, so these come off fewer stems.
    firstPerson: {
      rules: ['CRC: نCRC سأCRC; RLLL: نRLLL; ت-: نت- أت-; ست-: نست- أست-'],
      next: ['verbStem'],
      isPartial: true,
    },
    // The stem of the imperfect, with the perfects that it may have.
    verbStem: {
      rules: [
        // Forms I, II and IV, with sound, doubled, assimilated, hollow and defective roots.
        'CCC اCCC: CCC; CC وCC اCC: CC; CاC CوC: CوC; CاC اCاC CيC: CيC; CاC اCاC: CاC; وCC اوCC: وCC',
        'CRى اCRى: CRي; اوCى: وCي; CRى CRا CRي: CRى; CCا: CCو; اCC: ؤCC اCC; CCا اCCا: CCئ CCا; CيCC: CيCC',
        // Forms III, V and VI, and roots of four letters.
        'RاRC: RاRC; CاCى: CاCي; تRRL: تRRL; تاRC: تاRC; تRاRL: تRاRL',
        // Forms VII, VIII and X.
        'انCRC: نCRC; انCاC: نCاC; اCتRC: CتRC; اCتاC: CتاC; اCتC: CتC; اCتRى: CتRي; اتCC: تCC',
        'استRRC: ستRRC; استCاC: ستCيC; استCC: ستCC; استRRى: ستRRي; اضطRC: ضطRC; اصطRC: صطRC; ازدLC: زدLC',
      ],
      isInner: true,
    },
    irregularVerb: { rules: [IRREGULAR_VERBS] },
  },
});

const ARABIC = /^[ء-ي]/;
const isWhole = lookAlikes(WHOLE_WORDS, plainAlefs);

/** The nouns, adjectives and verbs that an Arabic word may stand for. */
export function lemmasOf(word: string): string[] {
  return ARABIC.test(word) && !isWhole(word) ? lemmasByRule(word) : [];
}
