import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';

const CLITICS = ['-: -nya -ku -mu -lah -kah -pun -nyalah -nyapun'];

// A verb's prefix goes with -kan and -i, and a noun's with -an. A root may end in -i, -an or -k
// itself (mencari, berjalan, penolakan), so those are also left on.
const SUFFIXES = ['Y-: Y- Y-kan Y-i; Y-i: Y-i', 'Z-: Z- Z-an; Z-an: Z-an; Z-k: Z-kan; Z-i: Z-i'];

// The nasal of meN- and peN- takes the place of a root's p, t, k or s.
const NASAL_PREFIXES = [
  'L-: NL-; B-: NmB-; D-: NnD-; G-: NngG-',
  'pV- mV-: NmV-; tV- nV-: NnV-; kV- V-: NngV-; sV- nyV-: NnyV-',
];

// The r of a prefix merges with that of a root: berenang, terasa.
const MERGED_PREFIXES = ['rV-: RV-'];

const PLAIN_PREFIXES = ['-: di- R-'];

// These are only told from a root's first syllable by the suffix that comes with them.
const CIRCUMFIXES = [
  '-: ke-an keber-an keter-an berke-an kepe-an pe-an se-an pember-an',
  '-: member-kan diber-kan ku-kan kau-kan',
];

const BARE_SUFFIXES = ['-: -an -kan'];

const IRREGULAR = [
  // A root of one syllable takes menge- and penge-.
  'O: mengeO mengeOkan pengeO pengeOan diO diOkan',
  // Three letters are too few for the other rules.
  'T: mengT mengTkan mengTi diT diTkan diTi berT terT pengT pengTan keTan',
  'kerja: bekerja pekerja pekerjaan; ajar: belajar pelajar pelajaran mempelajari dipelajari',
  'ajar: pembelajaran; ternak: beternak peternak peternakan; serta: beserta peserta',
  'tahu: mengetahui diketahui pengetahuan; kaji: mengkaji; punya: mempunyai',
  // Nouns of agents in pe-, and plurals that repeat a syllable.
  'A: peA; pohon: pepohonan; daun: dedaunan; rumput: rerumputan; batu: bebatuan',
  // One of a measure, or as much as.
  'M: seM',
];

/** Roots that start like a prefix or end like a suffix. */
const LOOK_ALIKES = `
  berita beras berat berani berang bersih beruang berlian terang terus teras terbang terima teriak
  terong terminal perang perak perut perlu pertama percaya periksa perintah permen persen peran
  perahu perempuan perawan penting pendek penuh penyu pena pelan peluk peluang pelangi menang
  menit menteri mentega mentah memang merah mereka merek melati melon mewah menara dinas dingin
  dinding diri digital direktur diskon kemarin kerajinan keran jangan tangan teman taman bulan
  hujan jalan badan depan makan ikan bukan pekan tekan rekan papan awan lawan kawan hutan dengan
  delapan sembilan selatan sekolah masalah jumlah langkah`;

/** The roots of an Indonesian word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'a e i o u',
      // Prefixes: those that take a nasal, those in r, and the first of a verb and of a noun.
      N: 'me pe',
      R: 'ber ter per memper diper',
      Y: 'me di ter ber per',
      Z: 'pe ber',
      // The first letters that stay after me-, mem-, men- and meng-.
      L: 'l r w y',
      B: 'b f v pr pl',
      D: 'c d j z s t',
      G: 'g h k',
      // The roots that IRREGULAR lists by class.
      O: 'bom bor cap cat cek cor lap las lem pak pel rem sah tes tik',
      T: 'ada adu aju aku asa isi uji izin',
      A: 'dagang juang tani tugas jabat jalan tinju tenis sepeda saing suruh tarung golf bisnis',
      M: `besar banyak baik tinggi luas panjang lama jauh cepat kecil kuat dekat hari minggu bulan
        tahun jam orang buah ekor jenis macam usia bagian jumlah kali tiap`,
    },
    steps: {
      irregular: { rules: IRREGULAR },
      clitic: { rules: CLITICS, minStem: 3, next: ['irregular', 'suffix', 'circumfix', 'bare'] },
      suffix: {
        rules: SUFFIXES,
        minStem: 3,
        takesLongest: true,
        isPartial: true,
        next: ['nasal', 'plain', 'merged'],
      },
      nasal: { rules: NASAL_PREFIXES, isInner: true },
      merged: { rules: MERGED_PREFIXES, isInner: true },
      plain: { rules: PLAIN_PREFIXES, minStem: 3, isInner: true },
      circumfix: { rules: CIRCUMFIXES, minStem: 4 },
      bare: { rules: BARE_SUFFIXES, minStem: 4 },
    },
  }),
);
