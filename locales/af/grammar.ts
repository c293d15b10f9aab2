import { alsoEndingCompounds } from '../shared/compounds/rules.js';
import { lemmasBy } from '../shared/grammar/index.js';

/** Plurals and attributive forms that change the root. */
export const IRREGULAR = `
  stad: stede; skip: skepe; lid: lede; smid: smede; gebod: gebooie; pad: paaie; blad: blaaie
  kind: kinders; kalf: kalwers; lam: lammers; been: beendere; goed: goedere; lied: liedere
  volk: volkere; gelid: geledere; gemoed: gemoedere; man: manne mans lui; vrou: vroue vrouens
  bevel: bevele; gebed: gebede; gebrek: gebreke; dak: dakke; god: gode; hof: howe; spel: spele
  dag: dae; slag: slae; drag: drae; slot: slotte; weg: weë; oog: oë; lewe: lewens; wa: waens
  brug: brûe; rug: rûe; wig: wîe; oorlog: oorloë; vlag: vlae; verdrag: verdrae; nooi: nôiens`;

/** Strong participles, which live on as adjectives. They are written without `ge`. */
const PARTICIPLES = `
  bind: bonde; breek: broke; buig: boë; dra: draë; dwing: dwonge; dryf: drewe; kies: kose; loop: lope
  neem: nome; skryf: skrewe; sluit: slote; spreek: sproke; stry: strede; tref: troffe; trek: trokke
  vind: vonde; werp: worpe; wys: wese; wyk: weke; sterf: storwe; bied: bode; sien: siene; gee: gewe
  slaan: slae; swel: swolle; vries: vrore; lê: leë; staan: stane; win wen: wonne; soek: sogte`;

const WHOLE_WORDS = `
  wees: is was gewees; hê: het had gehad; kan: kon; sal: sou; moet: moes; wil: wou; weet: wis
  dink: dog gedog; goed: goeie beter beste; baie: meer meeste; min: minder minste; oud: ou ouer oudste
  nuut: nuwe nuwer; jonk: jong jonger jongste; lank: lang langer langste; sleg: slegte slegter
  kwaad: kwaai kwater; dood: dooie; ru: ruwe; sku: skuwe; grof: growwe; verloor: verlore`;

export const lemmasOf = lemmasBy({
  classes: {
    C: 'b d f g k l m n p r s t',
    V: 'a e i o u y',
    /** After these a single vowel is a long one, which is written double in a closed syllable. */
    O: 'b d f g h j k l m n p r s t v w',
    /** The endings that start with a vowel: the plural, the attributive and the comparative. */
    E: 'e es er ers ere end ende',
    F: 'ë ër ës ënde',
    /** A t after these is lost at the end of a word: produk, produkte. */
    T: 'g k p s f',
    P: `aan af agter bekend binne bloot buite by daar deel deur droog gade gelyk goed groot heen hoog
      in kennis klaar leeg los mede mee mis na neer om onder oop oor op plaas reg rond saam skoon
      same stil teë teen tereg terug toe tuis uit uiteen vas vol voor voort vooruit vry waar weer weg`,
  },
  steps: {
    ending: {
      minStem: 0,
      takesLongest: true,
      next: ['participle'],
      rules: [
        // The vowel before a single consonant is long, unless it is a weak e or an i.
        '-VC: -VCE; -CC: -CCE; -VC: -VC=E; -OaaC: -OaCE; -OooC: -OoCE; -OuuC: -OuCE; -OeeC -OeC: -OeCE',
        '-ieel: -iëlE; -ieel -iel: -ielE; -ueel: -uelE; -iaal: -ialE; -eaal: -ealE; -ioon: -ionE; -uaal: -ualE',
        // An f is voiced, and a g or a d drops.
        '-f: -wE -wwE; -Oaaf: -OawE; -Ooof: -OowE; -Oeef: -OewE; -aag: -aE; -oog: -oF; -eeg: -eF',
        '-ieg -ie: -ieF; -oeg: -oeF; -uig -ui: -uiE; -yg -y -yd: -yE; -eed: -eF; -ee: -eeF',
        '-erg: -erge; -ou: -ouE; -ooi: -ooiE; -aai: -aaiE; -ei: -eiE; -oei: -oeiE; -eeu: -eeuE',
        '-êr: -êrE; -ueer: -uerE; -u: -ue; -T -Tt: -TtE; -heid: -hede; -ikus: -ici; -um: -a',
      ],
    },
    plain: {
      next: ['participle'],
      minStem: 3,
      takesLongest: true,
      rules: [
        "-: -s -'s -ste -stes",
        // Diminutives.
        "-: -tjie -tjies -'tjie -'tjies; -d: -djie -djies; -t: -tjie -tjies; -m: -mpie -mpies",
        '-ing: -inkie -inkies; -T: -Tie -Ties',
      ],
    },
    shortDiminutive: {
      minStem: 1,
      rules: ['-C: -C=etjie -C=etjies -C=ie -C=ies; -ng: -ngetjie -ngetjies; -VT: -VTie -VTies'],
    },
    // The weak participle takes an ending as an adjective: beplande, gevraagde.
    adjective: { rules: ['-: -de -des', '-C: -Cd; -ou: -oud'], minStem: 4, next: ['participle'] },
    participle: {
      rules: ['-: ge-', 'P-: Pge-', 'e-: geë-', 'i-: geï-', 'Pe-: Pgeë-'],
      next: ['strong'],
    },
    strong: { rules: alsoEndingCompounds(PARTICIPLES) },
    irregular: { rules: [...alsoEndingCompounds(IRREGULAR), WHOLE_WORDS] },
  },
});
