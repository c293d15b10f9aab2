// A hyphen parts a prefix from a root that starts with a vowel (mag-aral), so that root is a word
// of its own already.
import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';

// The linker joins a word that ends in a vowel or in n: magandang, mayamang.
const LINKERS = ['-V -Vn: -Vng'];

// Actors, abilities, causes, qualities and nouns of action. An i- marks the thing that is moved.
const PREFIXES = ['C-: MC-; S-: AS-; CV-: ICV-'];

// The nasal of mang- and pang- takes the place of a root's first consonant.
const NASAL_PREFIXES = ['m-: Nm-; n-: Nn-'];
const NASALS = [
  'bV- pV-: mV-; sV- tV-: nV-; kV- V-: ngV-; G-: ngG-; D-: nD-; B-: mB-',
  // The aspect repeats the syllable with the nasal: namimili, manunulat.
  'bV- pV-: mVmV-; sV- tV-: nVnV-; kV- V-: ngVngV-',
];

const INFIXES = [
  // -um- and -in- follow a root's first consonant, and i- may stand before it.
  'CR-: CUR-; CV-: iCinV-; V-: UV-',
  // Before l, r, w and y, -in- is ni-.
  'LV-: niLV- iniLV-',
];

// An action that is not complete repeats the root's first syllable, without a second consonant.
const REDUPLICATION = ['S-: S=- iS=-; dV-: dVrV-', 'K-: TK-'];

// Before a suffix, a root's last o becomes u, and its d becomes r.
const SUFFIXES = [
  '-C: -CX; -V: -VX -VhX; -oF: -uFX; VCoF: VCuFX; -o: -uX -uhX; -d -r: -rX; -od: -urX',
];

// Nouns of quality: kagandahan, kalayaan.
const CIRCUMFIXES = ['-C: ka-Can; -V: ka-Van ka-Vhan; -o: ka-uan ka-uhan; -oC: ka-uCan'];

// Roots that lose a vowel or change before a suffix.
const IRREGULAR = `
  bili: bilhin bilhan; dala: dalhin dalhan; bigay: bigyan; lagay: lagyan; bukas: buksan
  kuha: kunin kunan; gawa: gawin; tingin: tingnan tignan; sunod: sundin sundan; dinig: dinggin
  sakay: sakyan; laba: labhan; takip: takpan; hingi: hingin; tikim: tikman; tanim: tamnan
  asin: asnan; sara: sarhan; tira: tirhan; upo: upuan; iwan: iwanan; alala: alalahanin
  kinig: makinig pakinggan; nood: manood nanood nanonood manonood panoorin pinanood pinapanood
  dinig: marinig narinig naririnig maririnig; dami: marami; dumi: marumi; dunong: marunong
  dating: parating; uwi: umuwi umuuwi uuwi; upo: umupo umuupo uupo; isa: iisa
  alam: malaman nalaman nalalaman malalaman; usap: kausapin kinausap`;

/** Roots that seem to have an affix. */
const LOOK_ALIKES = `
  lalaki babae tinapay mahal mata manok mangga mantika mani maynila manila nanay tatay pangalan
  panahon pamilya palengke papel pasko payong pagong pinto pinoy pinsan kanin hangin saging ilong
  talong gulong tulong tanong bawang kambing dating lamang magulang kaibigan kailangan bayan ulan
  buwan daan tiyan unan hagdan kahon sinigang ninong ninang tinidor binata makina pantalon pansin
  lumpia gagamba paruparo bumbero`;

/** The roots of a Tagalog word, and the stems between them and the word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e i o u',
      C: 'b d g h k l m n ng p r s t w y',
      // Syllables.
      S: `a e i o u ba be bi bo bu da de di do du ga ge gi go gu ha he hi ho hu ka ke ki ko ku la
        le li lo lu ma me mi mo mu na ne ni no nu nga ngi ngu pa pe pi po pu ra re ri ro ru sa se
        si so su ta te ti to tu wa wi ya yo yu`,
      // The consonants that end a root after o.
      F: 'b d g k l m n ng p s t y',
      // Syllables of loanwords that start with two consonants, and how they are repeated.
      K: 'tra pra pre pri pro pla',
      T: 'ta pa pe pi po',
      // The suffixes and the infixes.
      X: 'in an',
      U: 'um in',
      // A prefix starts with m, with n when the action has begun, and with p in a noun. The first
      // that fits counts, so the longer ones come first.
      M: `makapag nakapag makipag nakipag pakikipag tagapag ipinag pinag mapag napag ipag
        mag nag pag`,
      A: `makapagpa nakapagpa pinakama pinaka napaka magpa nagpa pagpa magka nagka pagka
        maka naka maki naki mapa napa ipina pina taga ipa ika ma na pa`,
      I: 'mai nai i',
      N: 'ma na pa',
      // The first letters that stay after ni-, mang-, man- and mam-.
      L: 'l r w y',
      G: 'g h k w y',
      D: 'd l r s t',
      B: 'b p',
      // What may follow an infix.
      R: 'a e i o u r l',
    },
    steps: {
      irregular: { rules: [IRREGULAR] },
      linker: { rules: LINKERS, next: ['irregular', 'prefix', 'infix'] },
      prefix: { rules: PREFIXES, next: ['irregular', 'reduplication', 'suffix'] },
      nasalPrefix: { rules: NASAL_PREFIXES, isPartial: true, next: ['nasal'] },
      nasal: { rules: NASALS, isInner: true, next: ['reduplication'] },
      infix: { rules: INFIXES, next: ['irregular', 'reduplication', 'suffix'] },
      reduplication: { rules: REDUPLICATION, next: ['irregular', 'suffix'] },
      circumfix: { rules: CIRCUMFIXES, minStem: 3, takesLongest: true },
      suffix: { rules: SUFFIXES, minStem: 3, takesLongest: true },
    },
  }),
);
