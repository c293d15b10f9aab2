// Persian inflection. A verb is known by its past stem, which is its infinitive without ن. A word
// arrives without its zero-width non-joiners, so می‌روم is میروم.
import { lemmasBy } from '../shared/grammar/index.js';
import { lookAlikes } from '../shared/grammar/look-alikes.js';
import { BROKEN_PLURALS, PRESENT_STEMS, SHORT_NOUNS } from './irregular.js';
import { WHOLE_WORDS } from './whole-words.js';

const lemmasByRule = lemmasBy({
  classes: {
    // A letter after which an ending needs no glide.
    C: 'ب پ ت ث ج چ ح خ د ذ ر ز ژ س ش ص ض ط ظ ع غ ف ق ک گ ل م ن و ه ی ئ',
    V: 'ا و',
    // The pronouns, and the endings of the persons.
    P: 'م ت ش مان تان شان',
    E: 'م ی یم ید ند',
    // How a past stem ends.
    T: 'ید اند رد ود اد شد زد مد کند ست شت فت خت',
    // The nouns and adjectives of two letters.
    W: SHORT_NOUNS,
    // The preverbs.
    R: 'بر در باز فرا فرو وا ور',
  },
  steps: {
    // The plural and the comparative, with whatever follows them.
    plural: {
      rules: [
        '-: -ها -های -هایی -هایP -هاP -هاست -هاییست -هایند -تر -تری -ترین -ترند -ترینها',
        '-C: -Cان -Cانی -CانP; -V: -Vیان -Vیانی -VیانP; -ه: -گان -گانی -گانP',
        '- -ه: -ات -اتی -اتP; -ه: -جات; -: -یون; W: Wان Wانی WانP',
      ],
      next: ['brokenPlural'],
      takesLongest: true,
    },
    // The ezafe, the indefinite, a pronoun or a short form of `to be`.
    enclitic: {
      rules: [
        '-C: -Cی -Cش -Cم -Cشان -Cمان -Cتان; -V: -Vی -Vیی -VیP -Vئی -Vست -Vمان -Vتان -Vشان',
        '-ه: -های -هام -هات -هاش -هایم -هاید -هاند -هاست -هٔ; -ی: -یای -یام -یات -یاش -یاند -یست',
        'W: Wی Wیی WP WیP',
      ],
      next: ['brokenPlural'],
    },
    // Many short words end as these do.
    rareEnclitic: { rules: ['-C: -Cت -Cین -Cند -Cیم -Cیست'], minStem: 3 },
    brokenPlural: { rules: [BROKEN_PLURALS] },

    preverb: {
      rules: ['-: R-'],
      next: ['continuous', 'negative', 'bareVerb'],
      minStem: 2,
      isPartial: true,
    },
    continuous: {
      rules: ['-: می- نمی-; آ-: میا- نمیا-'],
      next: ['past', 'present'],
      isPartial: true,
    },
    // The subjunctive and the negative. Their ی stands before an alef, or in its place.
    negative: {
      rules: ['-: ب- ن-; آ- ا-: بیا- نیا-; اف-: بیف- نیف-; ان-: بین- نین-; ای-: بای- نای-'],
      next: ['past', 'present', 'presentStem'],
      minStem: 1,
      isPartial: true,
    },
    bareVerb: { rules: ['-: -'], next: ['past', 'barePresent'], isInner: true, isPartial: true },
    // The simple past, the participle, the perfect and the infinitive.
    past: {
      rules: [
        '-T: -T -Tم -Tی -Tیم -Tید -Tند -Tش -Tمش -Tندش -Tن -Tنش',
        '-T: -Tه -Tهام -Tهای -Tهایم -Tهاید -Tهاند -Tهاست',
      ],
      minStem: 0,
    },
    present: {
      rules: ['-: -E -د -مش -دش; -V: -VیE -Vید -Vئید -Vئیم'],
      next: ['presentStem', 'regularStem'],
      minStem: 1,
      isInner: true,
      isPartial: true,
    },
    // Without a prefix, only the irregular verbs are common in the present.
    barePresent: {
      rules: ['-: -E -د; -V: -VیE -Vید'],
      next: ['presentStem'],
      minStem: 1,
      isPartial: true,
    },
    presentStem: { rules: [PRESENT_STEMS], isInner: true },
    regularStem: { rules: ['-ید: -; -اند -انید: -ان'], isInner: true, takesLongest: true },
  },
});
const PERSIAN = /^[ء-ی]/;
const isWhole = lookAlikes(WHOLE_WORDS);

/** The nouns, adjectives and past stems that a Persian word may stand for. */
export function lemmasOf(word: string): string[] {
  return PERSIAN.test(word) && !isWhole(word) ? lemmasByRule(word) : [];
}
