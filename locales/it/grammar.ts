import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, LOOK_ALIKES } from './irregular.js';

const NOUNS = [
  // Of these, the stemmer takes one form for a verb and the others not: italiano, italiani.
  '-Mo: -Ma -Me -Mi; -Ma: -Me; -Ne: -Ni; -ere: -eri; -iera: -iere; -Ro: -Ri; -eta: -eti -ete',
  '-ario: -ari -aria -arie; -are: -ari; -orio: -ori; -mente: -menti; -erno: -erne',
  // Plurals that drop an i, or keep the sound of a consonant.
  '-Iio: -Ii; -cia: -ce; -gia: -ge; -co: -chi -che; -ca: -che; -go: -ghi -ghe; -ga: -ghe -ghi',
  '-ico -ice: -ici; -logo: -logi; -tore: -trice -trici; -trice: -trici',
  // Superlatives.
  '-o -e: -issimG; -co: -chissimG; -go: -ghissimG',
  // The stemmer leaves a word whole that has no syllable before its stem's last consonants.
  'Jo: Ja Je Ji; Ko: Ki; La: Le; Be: Bi',
];

const VERBS = [
  // The first conjugation.
  '-are: -ai -asti -ò -ammo -aste -arono -avW -asse -assi -assimo -assero -ando -atG -ano -ar',
  '-are: -ino; -Iiare: -Iino; -iare -are: -iamo -iate; -care: -chiamo -chino -cheF',
  '-gare: -ghiamo -ghino -gheF',
  '-are -ere: -eF; -ciare -cere: -ceF; -giare -gere: -geF; -ere -ire: -iamo -ono -endo',
  // The second.
  '-ere: -ete -emmo -erono -ettero -evW -esse -essimo -essero -utG -er',
  // The third.
  '-ire: -ì -immo -irono -ivW -isse -issero -itG -iF -isco -isci -isce -iscono -isca -iscano -ir',
  // Stems whose own last letters look like an ending: signific-a, deriv-a, evit-a.
  '-ficare: -fica -fichi; -udicare: -udica; -Sare: -Sa -Sano',
  // The present of the verbs whose past is irregular.
  '-Here: -He',
  // Short stems again.
  'Aare: Ao Ai Aa; Eire: Eo Ei Ee Ea',
];

// Every form of a tense gives the one under which irregular.ts lists it.
const PRINCIPAL_PARTS = [
  '-a: -o -ono -ano; -e: -i -ero; -o: -a -i -e; -rà: -F',
  '-eva: -evW -esse -essi -essero -essimo -esti -emmo -endo -iamo -ete',
];

// Pronouns join an infinitive, a gerund or a participle.
const INFINITIVES = ['-Vre: -VrC; fare: farC; dare: darC; dire: dirC; stare: starC'];
const CONTRACTED_INFINITIVES = ['-Urre: -UrC -Ur'];
const PARTICIPLES = ['-ndo: -ndoC; -Qto: -QtGsi; -so: -sosi -sasi'];

/** The lemmas of an Italian word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e i',
      // What stands before the -rre of an infinitive, and before the t of a participle.
      U: 'po du tra',
      Q: 'a i u t l n s r',
      // The ends of stems: of nouns in -o and -a, in -e, in -o alone, in -io, and of verbs in
      // -are and -ere.
      M: 'an iv av',
      N: 'av ev ant ass ess',
      R: 'on and end',
      I: 'c g gl z ch',
      S: 'riv tiv av lev it ist ut at and end',
      H: 'end ond ied ud cid vid rd ved cad ing ung erg olg rugg mett corr riv viv sc uov sum',
      // Endings: gender and number, the imperfect, and the future with the conditional.
      G: 'o a i e',
      W: 'o i a amo ate ano',
      F: 'rò rai rà remo rete ranno rei resti rebbe remmo reste rebbero',
      // The pronouns that join a verb.
      C: `mi ti si ci vi lo la li le gli ne melo mela mene telo tela tene selo sela seli sele sene
        celo cela cene velo vene glielo gliela glieli gliele gliene`,
      // Short stems of verbs in -are and -ire, of adjectives, and of nouns in -o, -a and -e.
      A: 'alz am arm entr err os urt url us',
      E: 'apr offr',
      J: 'alt altr amar aspr car chiar inter legger liber ner pover rar sever sincer ver',
      K: 'ann att arc us ort',
      L: 'or ond erb ombr orm urn ast',
      B: 'art ap ent ass',
      // The prefixes of trarre, porre, fare, dire, vedere and volgere.
      T: 'at con dis es ri sot de',
      P: 'ante ap com contrap de dis es im op predis presup pro ri ripro scom sotto sovrap sup',
      X: 'contraf dis ri soddis sopraf stupe',
      D: 'bene contrad dis inter male pre ri',
      Y: 'intrav pre prov ri',
      O: 'av capo coin ri s scon stra tra',
    },
    steps: {
      irregular: { rules: IRREGULAR_VERBS, minStem: 0 },
      irregularNoun: { rules: [IRREGULAR_NOUNS] },
      noun: { rules: NOUNS },
      verb: { rules: VERBS, takesLongest: true },
      person: { rules: PRINCIPAL_PARTS, isPartial: true, next: ['irregular'] },
      infinitive: { rules: INFINITIVES },
      contracted: { rules: CONTRACTED_INFINITIVES, minStem: 0 },
      participle: { rules: PARTICIPLES, isPartial: true, next: ['irregular', 'verb', 'person'] },
    },
  }),
);
