// Greek inflection, beside the stemmer. Nouns and adjectives meet at their stem, and verbs at their
// first person in -ω, which the deponent ones are given too.
import { lemmasBy } from '../shared/grammar/index.js';
import { foldExcept } from '../shared/letters.js';
import { VERBS, WHOLE_WORDS } from './irregular.js';

const lemmasOfUnaccented = lemmasBy({
  classes: {
    C: 'β γ δ ζ θ κ λ μ ν ξ π ρ σ τ φ χ ψ',
    V: 'α ε η ι ο υ ω',
    // Endings of the adjective, which comparatives and participles take.
    A: 'ος ου ο οι ων ους η ης ες α',
    // Endings of the active past.
    P: 'α ες ε αμε ατε αν ανε',
    // Those of them that leave room for an augment.
    S: 'α ες ε αν',
  },
  steps: {
    wholeWord: { rules: [WHOLE_WORDS], next: ['ending'] },
    ending: {
      rules: [
        // δρόμος, ναύτης, χώρα, νίκη, βιβλίο, παιδί, μέρος, πόλη, βαθύς
        '-: -ος -ου -ο -οι -ων -ους -ας -α -ες -ης -η -εις -εως -εων -υς -υ -ε',
        '-C: -Cι -Cιου -Cια -Cιων',
        // Stems that grow: όνομα, γράψιμο, ψαράς, καφές, παππούς, γραμματέας, προϊόν
        '-μα: -ματος -ματα -ματων; -ιμο: -ιματος -ιματα -ιματων',
        '-: -αδες -αδων -ηδες -ηδων -εδες -εδων -ουδες -ουδων -εας -εα',
        '-ον: -οντος -οντα -οντων; -ων: -οντες -οντων -οντος -ουσα -ουσας -ουσες',
      ],
    },
    degree: { rules: ['-: -οτερA -υτερA -εστερA -οτατA -υτατA -εστατA'] },
    // Puts a verb's form in the first person, and keeps the stem of its tense.
    person: {
      rules: [
        '-ω: -ω -εις -ει -ουμε -ομε -ετε -ουν -ουνε -οντας -P -τε',
        // αγαπάω, θεωρώ
        '-ω: -αω -αει -αμε -ατε -ωντας -ειτε -ουσP -αγP',
        // The passive: γράφομαι, αγαπιέμαι, θεωρούμαι, κοιμάμαι
        '-ω: -ομαι -εσαι -εται -ομαστε -εστε -οσαστε -ονται',
        '-ω: -ομουν -ομουνα -οσουν -οταν -οτανε -ομασταν -οσασταν -ονταν -οντουσαν',
        '-ω: -ιεμαι -ιεσαι -ιεται -ιομαστε -ιεστε -ιουνται -ιομουν -ιοσουν -ιοταν -ιονταν -ιουνταν',
        '-ω: -ουμαι -εισαι -ειται -ουμαστε -ειστε -ουνται -ουνταν -ειτο -ουντο -αμαι -ασαι -αται',
        // The passive past and participle, the latter as if its stem had a θ: γράφτηκα, γραμμένος
        '-ω: -ηκP; -θω: -μενA; -ω: -ομενA -ουμενA',
        // These stems end as a longer ending starts.
        '-ανω: -ανε; -ειω: -ειεται -ειεσαι -ειεστε',
      ],
      minStem: 1,
      takesLongest: true,
      next: ['perfective', 'irregularVerb'],
    },
    // The past puts ε before a short stem, or between it and its preposition.
    augment: {
      rules: [
        '-S: ε-S; απο-S: απε-S; επι-S: επε-S; υπο-S: υπε-S; ανα-S: ανε-S; κατα-S: κατε-S',
        'δια-S: διε-S; μετα-S: μετε-S; παρα-S: παρε-S; αντι-S: αντε-S; περι-S: περιε-S',
        'προ-S: προε-S; προσ-S: προσε-S; εισ-S: εισε-S; εκ-S: εξε-S; εν-S εμ-S εγ-S: ενε-S',
        'συν-S συμ-S συλ-S συγ-S: συνε-S; ξανα-S: ξαναε-S',
      ],
      isPartial: true,
      next: ['person'],
    },
    // From the stem of the aorist to that of the present.
    perfective: {
      rules: [
        '-ω: -ησω -ηθω; -ιζω: -ισω -ιστω -ισθω; -ωνω: -ωσω -ωθω; -υω -υνω: -υσω -υθω',
        '-αζω -ω: -ασω -αστω -ασθω; -ερνω: -ερασω -εραστω -ερασθω',
        '-ω -εζω: -εσω -εστω -εθω; -ειω -εινω: -εισω -ειστω -εισθω',
        '-ευω: -εψω -ευσω -ευτω -ευθω; -ουω: -ουσω -ουστω; -οζω: -οσω -οστω',
        '-φω -βω -πω -πτω: -ψω -φτω -φθω -μθω',
        '-ζω -γω -χω -κω -χνω: -ξω -χτω -χθω -γθω',
        '-αζω -ασσω -αγω -αχνω -ω: -αξω -αχτω -αχθω -αγθω; -ω -ηγω: -ηξω -ηχτω -ηγθω',
        '-υσσω: -υξω -υχθω; -αινω: -ανω -υνω -ανθω -αθω; -υνω: -υνθω; -αιρνω -αρω: -αρισω',
      ],
      minStem: 1,
      isInner: true,
      takesLongest: true,
    },
    irregularVerb: { rules: [VERBS], minStem: 0, isInner: true },
  },
});

const unaccented = foldExcept('ς');

/** The accent moves as a word inflects, so the rules are written without it. */
export const lemmasOf = (word: string): string[] => lemmasOfUnaccented(unaccented(word));
