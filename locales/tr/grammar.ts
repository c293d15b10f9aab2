// Turkish suffixes, from the last to the first. A verb is known by its bare stem. Vowel harmony is
// seldom checked, since loanwords break it and people type without dots and cedillas.
import { lemmasBy } from '../shared/grammar/index.js';
import { lookAlikes } from '../shared/grammar/look-alikes.js';
import { CHANGING_NOUNS, FRONT_LOANS, SHORT_NOUNS, SHORT_VERBS, VOWEL_VERBS } from './irregular.js';
import { WHOLE_WORDS } from './whole-words.js';

const NOUN = ['noun', 'participle', 'verbalNoun'] as const;
const PREDICATE = ['case', 'possessive', 'noun', 'participle', 'tense', 'pluralTense'] as const;
const VERB = ['polarity', 'voice', 'verb'] as const;

const lemmasByRule = lemmasBy({
  classes: {
    A: 'a e',
    I: 'ı i u ü',
    V: 'a e ı i o ö u ü â î û',
    C: 'b c ç d f g ğ h j k l m n p r s ş t v y z',
    // Back and front vowels.
    B: 'a ı o u â û',
    F: 'e i ö ü î',
    // A suffix begins with t after a voiceless consonant, and with d after any other sound.
    H: 'ç f h k p s ş t',
    // The persons of the past and the conditional, and those of the other tenses.
    P: 'm n k nız niz nuz nüz lar ler',
    Q: 'ım im um üm ız iz uz üz',
    S: 'sın sin sun sün sınız siniz sunuz sünüz',
    // `Our` and `your`, and the cases that follow a third person's n.
    O: 'mız miz muz müz nız niz nuz nüz',
    N: 'na ne nı ni nu nü nda nde ndan nden nca nce',
    // The consonants that may end a noun, alone and in pairs.
    E: 'ç f g h j k l m n p r s ş t v y z',
    K: `ft hç ht ks kt lç lf lk lm lp ls lt mp nç nk ns nt nz pt ps rç rf rh rk rm rn rp rs rş rt rv
      rz sk st şk şt vk yf yk yl yn yp ys yt zm`,
    // What ends a verb of several syllables, after a vowel.
    L: 'l n r ş t k rt lt',
    M: SHORT_VERBS,
    U: VOWEL_VERBS,
    W: SHORT_NOUNS,
    Y: FRONT_LOANS,
  },
  steps: {
    // `To be` in the present, on a noun or on a tense.
    person: {
      rules: ['-: -dIr -dIrlAr -S -SdIr; -H: -HtIr -HtIrlAr; -V: -VyQ'],
      next: PREDICATE,
      minStem: 1,
      isPartial: true,
    },
    // On a noun these are far more often a possessive or `without`.
    firstPerson: { rules: ['-C: -CQ'], next: ['tense'], isPartial: true },
    // `To be` in the past, the reported past and the conditional, and `while`.
    copula: {
      rules: [
        '-C: -CdI -CdIP -CmIş -CmIşQ -CmIşS -CmIşlAr -CsA -CsAP -Cken; -H: -HtI -HtIP',
        '-V: -VydI -VydIP -VymIş -VymIşQ -VymIşS -VymIşlAr -VysA -VysAP -Vyken; -: -cAsInA',
      ],
      next: PREDICATE,
      minStem: 1,
      isPartial: true,
    },
    relative: {
      rules: ['-: -ki -kiler -kileri -kilere -kilerin -kilerde -kilerden -kiN -kinin -kiyle'],
      next: ['case'],
      isPartial: true,
    },
    case: {
      rules: [
        '-: -dA -dAn; -H: -HtA -HtAn',
        '-C: -CI -CIn -ClA; -V: -VyI -VyA -VnIn -VylA; -I: -IN; -su: -suyun',
      ],
      next: ['possessive', ...NOUN],
      minStem: 1,
      isPartial: true,
    },
    // So many words end with a or e that the dative must harmonize, but in the loans that never do.
    dative: {
      rules: ['-BC: -BCa; -FC: -FCe; -BCC: -BCCa; -FCC: -FCCe; Y: Ye'],
      next: ['possessive', ...NOUN],
      minStem: 0,
      isPartial: true,
    },
    possessive: {
      rules: ['-C: -CI -CIm -CIn -CIO; -V: -VsI -Vm -VO; -su: -suyu'],
      next: NOUN,
      minStem: 1,
      isPartial: true,
    },
    plural: { rules: ['-: -lAr'], next: NOUN, isPartial: true },
    // A last consonant is voiced before a vowel.
    noun: {
      rules: [
        '-VE: -VE; -K: -K; -CV: -CV; -VV: -VV; W: W; -: -lAr -lArI -lArIm -lArIn -lArIO',
        '-p: -b; -ç: -c; -Vt -Vd: -Vd; -k: -ğ; -nk: -ng; -og: -oğ',
        CHANGING_NOUNS,
      ],
      minStem: 1,
      isInner: true,
      takesLongest: true,
    },

    // The forms of a verb that take a noun's suffixes.
    participle: {
      rules: [
        '-: -mAk -mAğ -An -dIk -dIğ -AcAk -AcAğ -mIş; -H: -HtIk -HtIğ',
        '-: -mAlAr -AnlAr -dIklAr -AcAklAr -mIşlAr; -H: -HtIklAr',
      ],
      next: VERB,
      minStem: 1,
      isPartial: true,
    },
    // Without a further suffix it is mostly a noun of its own, as dondurma is.
    verbalNoun: { rules: ['-: -mA'], next: VERB, isInner: true, isPartial: true },
    // The dictionary form leads to any stem, so that it may be typed without dots: gormek.
    infinitive: { rules: ['-: -mAk'] },
    pluralTense: { rules: ['-: -lAr'], next: ['tense'], isPartial: true },
    // The present takes the place of a stem's last a or e.
    tense: {
      rules: [
        '-: -mIş -AcAk -AcAğ -mAktA -mAlI -mAz -AmAz -dI -sA -Ir -Ar -mIyor -AmIyor; -H: -HtI; -V: -Vr',
        '-C: -CIyor; -I: -Iyor; -a: -ıyor -uyor; -e: -iyor -üyor',
      ],
      next: VERB,
      minStem: 1,
      isPartial: true,
    },
    // Endings that nothing follows: persons, wishes, commands and adverbs.
    verbEnding: {
      rules: [
        '-: -dIP -sAP -mAm -AmAm -mAyIz -AmAyIz -AyIm -AlIm -sIn -sInlAr -InIz -In -sAnA; -H: -HtIP',
        '-: -Ip -ArAk -IncA -IncAyA -dIkçA -mAksIzIn; -H: -HtIkçA',
      ],
      next: VERB,
      minStem: 1,
      isPartial: true,
    },
    polarity: {
      rules: ['-: -mA -mAy -AmA -AmAy -Abil -mAyAbil -AmAyAbil -Iver'],
      next: ['voice', 'verb'],
      minStem: 1,
      isInner: true,
      isPartial: true,
    },
    // The passive and the causative.
    voice: {
      rules: [
        '-C: -CIl; -l: -lIn; -V: -Vn -VnIl; çağır: çağrıl; ayır: ayrıl; çevir: çevril; devir: devril',
        '-C: -CdIr; -H: -HtIr; -V: -Vt; -r: -rt; -l: -lt',
      ],
      next: ['voice', 'verb'],
      minStem: 1,
      isInner: true,
      isPartial: true,
    },
    // A y parts a stem's vowel from the next.
    verb: {
      rules: [
        'M: M; U: U Uy; -lA: -lA -lAy; -IldA: -IldA -IldAy; -IrdA: -IrdA -IrdAy; -VL: -VL',
        'de: di diy dey; ye: yi yiy yey',
        'et: ed; -et: -ed; git: gid; tat: tad; güt: güd',
      ],
      isInner: true,
    },
  },
});

/** What follows an apostrophe is the stemmer's to remove. */
const PLAIN_WORD = /^[a-zçğıöşüâîû]+$/;

/** The step `noun` takes any shape, but a lemma does not end as these do. */
const STILL_INFLECTED =
  /...(?:l[ae]r[ıi]?n?|m[ae](?:s[ıi]?n?|y|kt[ae]?)|[aeıiuü]s[ıiuü]n)$|[ıiuü]yor|...[ae]c[ae]ğ|..[dt][ıiuü]ğ[ıiuü]/;
const isWhole = lookAlikes(WHOLE_WORDS);

/** The nouns, adjectives and verb stems that a Turkish word may stand for. */
export function lemmasOf(word: string): string[] {
  if (!PLAIN_WORD.test(word) || isWhole(word)) return [];
  return lemmasByRule(word).filter((lemma) => !STILL_INFLECTED.test(lemma));
}
