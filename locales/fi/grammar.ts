// A word loses its clitic, its possessive and its ending. That leaves a stem, which gets back its
// vowel and its strong grade and then gives the lemma. Most verbs need no rules of their own for
// that last step: `sanoa` reads as a partitive of `sano`, which is also what `sanon` gives.
import { foldAccents } from '../../src/text/fold.js';
import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';
import { FORMS, LOST_K, STEMS, WHOLE_WORDS } from './irregular.js';

const ENDINGS = [
  'closed',
  'open',
  'pluralEnding',
  'past',
  'consonantStem',
  'passive',
  'derived',
  'comparative',
  'irregular',
] as const;
/** What may be tried on a stem in the strong grade. */
const STRONG = ['lemma', 'contracted', 'derived', 'comparative', 'passive'] as const;

const WEAK = ['weak', 'lostK'] as const;

/** The i of the plural and the past takes the place of a stem's last vowel, or changes it. */
const BEFORE_I = [
  '-Ca -Ce: -Ci; -Co -Ca: -Coi; -io -ia: -ioi; -eo: -eoi; -U: -Ui; -Ci -Cee: -Cei; -Caa: -Cai',
  '-Cii: -Cii; -iaa: -iai; -Gea -Gee -Gi: -Gei; -Ue: -Uei; -ise: -isi; -kse: -ksi; -mpa: -mpi; -mma: -mmi',
  'tyo: toi; tie: tei; yo: oi; puu: pui; suu: sui; luu: lui; syy: syi',
];

const lemmasOfPlain = lemmasBy({
  classes: {
    V: 'a e i o u y',
    U: 'u y',
    O: 'o u y',
    C: 'b c d f g h j k l m n p r s t v',
    /** After these a stop has grades, and after the next only t has. */
    S: 'a e i o u y l m n r',
    H: 'a e i o u y h',
    R: 'a e i o u y l r',
    /** Adjectives in -ea mostly have one of these before it. */
    G: 'h k m p r s v',
    L: 'l n r',
    /** The endings that close the stem's last syllable, and so weaken it. */
    W: 'n t ssa sta lla lta lle ksi mme tte',
    /** The cases that a possessive lengthens the vowel of. */
    A: 'ssa sta lla lta na tta',
    P: 'ni si nsa mme nne',
    /** The conditional, with each person. */
    I: 'isi isin isit isimme isitte isivat',
    /** The persons of the past. */
    N: 'n t mme tte vat',
    /** The imperative. */
    M: 'kaa kaamme koon koot',
    /** The passive, after its t. */
    T: 'iin u y aisiin aisi aessa akoon ava aneen',
    /** The ends of the lemmas that are weak where their stems are strong. */
    E: 'e as is ata ota uta yta eta ita ella in',
    /** The long vowels and diphthongs that end a stem of one syllable. */
    D: 'aa ee ii oo uu yy ie uo yo ai oi ui ay',
  },
  steps: {
    clitic: {
      rules: [
        '-: -kin -kaan -han -pas -kinhan',
        '-n: -nko -npa -nkohan; -t: -tko -tpa -tkos; -V: -Vko -Vpa -Vkohan',
      ],
      minStem: 3,
      takesLongest: true,
      next: ['possessive', ...ENDINGS],
    },
    possessive: {
      isPartial: true,
      takesLongest: true,
      next: ['closed', 'open', 'pluralEnding', 'consonantStem', 'passive'],
      rules: [
        '-A: -AP -Aan; -lle: -lleP -lleen; -ksi: -kseP -kseen; -ine: -ineP -ineen',
        '-Va: -VaP; -Oa: -Oaan; -ia: -iaan; -ea: -eaan; -ja: -jaP -jaan; -ta: -taP -taan',
        // The n of the illative and the genitive plural drops before it.
        '-VVn: -VVP; -hVn: -hVP; -jen: -jeP; -den: -deP; -ten: -teP',
      ],
    },

    // Endings.
    closed: {
      isPartial: true,
      takesLongest: true,
      minStem: 1,
      next: [...WEAK, 'contracted', 'weakPlural'],
      rules: [
        '-V: -VW',
        // The bare stem of a negative or an imperative, where its shape shows a verb.
        '-oita: -oita; -ayta: -ayta; -uuta: -uuta; -Hda: -Hda; -nna: -nna; -rra: -rra; -dU: -dU; -nnU: -nnU; -rrU: -rrU; -rro: -rro; -hdo: -hdo',
        '-VtU: -VtU; -ele: -ele; -ile: -ile; -itse: -itse; -Ca: -Ceta',
        // Illatives that only look like genitives.
        '-ee: -eeseen; -aa: -aaseen; -ii: -iiseen; -uu: -uuseen; -Vi: -Visiin',
      ],
    },
    open: {
      isPartial: true,
      minStem: 1,
      next: STRONG,
      rules: [
        // The essive, the partitive, the illative, and a bare stem before a possessive.
        '-V: -Vna -VP; -CV: -CVa -CV=n; -ea: -eaa -eaan; -io: -ioon -iota; -ia: -iaa -iaan',
        '-eo: -eoon -eota; -ie: -ieen; -Ue: -Ueen; -Oa: -Oaa -Oaan; -D: -Dta -DhVn',
        // Verbs: the third person, the bare contracted stem, and the infinitives.
        '-Co: -Coo; -Cu: -Cuu; -Cy: -Cyy; -Ce: -Cee; -Ci: -Cii; -V: -Vvat -Vmatta -Vmaton; -Caa: -Caa; -Oa: -Oa; -ea: -ea',
        '-CV: -CVessa -CVen -CVM; -D: -Dda -Ddessa -Dden -DM; -V: -VnUt; -Ce: -Ciessa',
        '-a: -aI; -O: -OI; -Ce: -CI; -Caa: -CaI; -oi: -oI',
      ],
    },
    pluralEnding: {
      isPartial: true,
      minStem: 1,
      takesLongest: true,
      next: ['strongPlural'],
      rules: [
        '-i: -ina -ine; -Ci: -Cia -Cien -Ciin; -Oi: -Oja -Ojen; -ei: -eja -ejen; -Vi: -Vihin',
        // Words of three syllables may be weak here, and are strong in `weak` too.
        '-Vi: -Vita -Viden -Vitten',
      ],
    },
    past: {
      isPartial: true,
      minStem: 1,
      next: ['lemma', 'contracted'],
      rules: [
        '-O: -Oi -Oivat; -Ca: -Coi -Coivat -Civat; -Ce: -Civat; -tta: -tti; -sta: -sti; -hta: -hti',
        '-ele: -eli; -ile: -ili; -itse: -itsi; -ene: -eni; -Vse: -Vsi',
        '-Lta: -Lsi -LsiN; -nte: -nsi -nsiN; -Dta: -Dsi -DsiN; -oyta: -oysi -oysiN',
        '-Caa: -Casi -CasiN; -COa: -COsi -COsiN; -Cea: -Cesi -CesiN; -Cia: -Cisi -CisiN',
      ],
    },
    // Endings that follow a consonant, where the lemma is close at hand.
    consonantStem: {
      minStem: 1,
      takesLongest: true,
      rules: [
        '-inen -is: -ista -isten; -as: -asta -asten; -Os: -Osta -Osten; -onen: -osten; -ton: -tonta -tonten; -Cin: -Cinta -Cinten; -e -esi: -etta; -Us -Usi: -Utta; -Ut: -Utta; -osi: -otta -otten',
        '-asi -at: -atta; -Li -L: -Lta -Lten; -Lsi: -Ltta; -uusi: -uusta',
        // Participles, imperatives and infinitives of the verbs in -ta, -lla and -sta.
        '-Vta: -VnnUt -VtM -Vtessa -Vten; -lla: -llUt -lM -llessa -llen; -rra: -rrUt -rM',
        '-sta: -ssUt -sM -stessa; -enna -eta: -ennUt; -nna: -nM -nnessa; -anna -ata: -annUt',
        '-hda: -hdessa -hden',
      ],
    },
    // It gives the negative passive, which for all verbs but those in -Va is also the infinitive.
    passive: {
      minStem: 1,
      takesLongest: true,
      next: ['passiveStem'],
      rules: [
        '-CVta: -CVtaan -CVttT; -Veta: -Vetaan -VettT; -Vita: -VittT; -Dda: -Ddaan -DtT; -lla: -llaan -ltT; -sta: -stT -staan',
        '-nna: -nnaan -ntiin -nty; -rra: -rraan -rtiin; -hda: -hdaan -htava -hty',
      ],
    },
    passiveStem: {
      isInner: true,
      isPartial: true,
      minStem: 1,
      next: WEAK,
      rules: ['-V: -Vta; -a: -eta; -D: -Dda'],
    },

    // Stems.
    weakPlural: {
      isInner: true,
      isPartial: true,
      takesLongest: true,
      minStem: 0,
      rules: BEFORE_I,
      next: [...WEAK, 'contracted'],
    },
    strongPlural: {
      isInner: true,
      isPartial: true,
      takesLongest: true,
      minStem: 0,
      rules: BEFORE_I,
      next: [...STRONG, 'longWeak'],
    },
    longWeak: {
      isInner: true,
      minStem: 3,
      rules: ['-kka: -ka', '-kko: -ko', '-tta: -ta'],
    },
    weak: {
      isInner: true,
      isPartial: true,
      minStem: 0,
      takesLongest: true,
      next: ['lemma', 'derived', 'comparative', 'passive'],
      rules: [
        '-V: -V; -SkkV: -SkV; -SppV: -SpV; -SttV: -StV; -HtV: -HdV; -nkV: -ngV; -UkU: -UvU',
        '-ntV -nnV: -nnV; -ltV -llV: -llV; -rtV -rrV: -rrV; -mpV -mmV: -mmV; -RpV -RvV: -RvV',
        '-lke -lje: -lje; -rke: -rje',
      ],
    },
    lostK: {
      isInner: true,
      isPartial: true,
      minStem: 3,
      rules: alsoEndingCompounds(LOST_K),
      next: ['lemma'],
    },
    // Participles and the third infinitive inflect as nouns do.
    derived: {
      isPartial: true,
      minStem: 1,
      next: ['lemma', 'contracted', 'consonantStem'],
      rules: [
        '-CV: -CVva -CVma -CVnee -CVnUtta; -VV: -VVva -VVma -VVnee -VVnUtta',
        '-nnut: -nnee -nnUtta; -llut: -llee -llUtta; -ssut: -ssee -ssUtta; -rrut: -rree',
      ],
    },
    // The degrees of an adjective are made from its weak stem. The superlative has the plural's i.
    comparative: {
      isPartial: true,
      next: [...WEAK, 'contracted'],
      rules: [
        '-V: -Vmpi -Vmpa -Vmmin; -Ca: -Cempi -Cempa -Cemmin',
        '-Ca -Ce: -Cimpa -Cinta -Cimmin; -O: -Oimpa -Ointa; -ea -ee: -eimpa -einta -eimmin',
        '-aa: -aimpa -ainta; -ii: -eimpa',
      ],
    },
    lemma: {
      isInner: true,
      minStem: 1,
      takesLongest: true,
      rules: [
        '-Ca: -Ca; -Ci: -Ci -Ce; -CO: -CO; -io: -io; -eo: -eo; -ia: -ia; -ea: -ea; -oa: -oa; -Ue: -Ue',
        '-Vnen: -Vse; -s: -kse; -Vsi: -Vte; -Us -Usi: -Ute; -Lsi -Lti: -Lte; -ton: -ttoma; -Vs -Vnsi -Vnti: -Vnte',
        '-ita: -itse; -illa: -ile; -eni: -ene; -nut: -nee',
        '-uu: -uu; -yy: -yy; -oi: -oi; -ie: -ie; -uo: -uo; -yo: -yo; kay: kay',
        'olla: ole liene; uusi: uute; yo: yo; ui: ui',
        ...alsoEndingCompounds(STEMS),
      ],
    },
    contracted: {
      isInner: true,
      isPartial: true,
      minStem: 1,
      next: ['weakLemma'],
      rules: [
        '-Ce: -Cee; -Cas -Cata: -Caa; -ias: -iaa; -Cis: -Cii; -COta: -COa; -Ceta: -Cea; -Cita: -Cia',
        '-ella: -ele; -eta: -ene; -in: -ime',
      ],
    },
    weakLemma: {
      isInner: true,
      minStem: 0,
      takesLongest: true,
      rules: [
        '-E: -E; -kE: -kkE; -pE: -ppE; -tE: -ttE; -HdE: -HtE; -nnE: -ntE; -llE: -ltE; -rrE: -rtE; -mmE: -mpE; -ngE: -nkE',
        '-RvE: -RpE; -RE -RkE: -RkE; -hE -hkE: -hkE; -hje -he: -hke; -lje: -lke; -ljeta: -lketa; -hjeta: -hketa',
      ],
    },
    irregular: { rules: [...alsoEndingCompounds(FORMS), WHOLE_WORDS], minStem: 3 },
  },
});

/** Vowel harmony doubles every ending, and keys lose their dots anyway. */
export const lemmasOf = (word: string): string[] => lemmasOfPlain(foldAccents(word));
