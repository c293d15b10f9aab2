import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';

// "Even" and "too" follow every other ending.
const PARTICLES = ['-: -ই -ও'];

// The genitive, the objective and the locative, after a consonant and after a vowel.
const AFTER_CONSONANTS = ['-C: -Cের -Cে -Cকে -Cেতে'];
const AFTER_VOWELS = ['-V: -Vর -Vকে -Vতে -Vয়ের -Vয়ে', '-A: -Aয়'];

// Plurals, and the classifiers that make a noun definite.
const NUMBERS = [
  '-: -দের -দেরকে -গুলো -গুলি -গুলা -গণ -সমূহ -বৃন্দ -টা -টি -টুকু -খানা -খানি',
  '-C: -Cেরা -Cরা; -V: -Vরা -Vয়েরা',
];

// A verb's lemma is its verbal noun: করা, খাওয়া, চালানো.
const VERBS = [
  // Roots in a consonant. The vowel is raised before most endings: লেখা, লিখছি; শোনা, শুনবে.
  '-Cা: -CE; -েCা: -িCE; -োCা: -ুCE; -াCা: -েCP',
];

const CAUSATIVES = ['-ানো: -াW -িয়P'];

// Most words in ি, ে and ো are nouns, so the bare present needs a known root.
const PRESENT = [
  'Kা: Kি Kে Kো Kেন Kিস Kুক Kল Kব Kত',
  'LেCা: LিCি LিCে LিCল LিCব',
  'MোCা: MুCি MুCে MুCল MুCব',
];

const IRREGULAR = `
  Rাওয়া: RাW Rাই Rাও Rাস RেতT Rেয়P RেলU
  যাওয়া: গেল গেলো গেলাম গেলে গেলেন গেছে গেছি গেছেন গেছো গিয়P
  হওয়া: হW হই হও হতে হলে হল হব হত হয়P হোক
  Dেওয়া: DিW DিতT Dিই Dেয় Dেন Dাও Dিয়P Dেব Dেবে Dেবেন Dেবো DিলU
  আসা: আসE আসি আসে আসো আসেন এসP এলU এসো
  আনা: আনE আনি আনে আনো আনেন এনP
  ওঠা: ওঠে ওঠো ওঠেন উঠE উঠি উঠে
  শোয়া: শুই শোয় শুচ্ছে শুয়P শুতে
  আছে: আছি আছ আছো আছেন ছিল ছিলাম ছিলে ছিলেন
  মা: মাকে মায়েরা
  O: Oয়ের Oয়ে Oতে`;

/** Words that end like a form of another word. */
const LOOK_ALIKES = `
  সরকার দরকার বাজার হাজার আকার প্রকার বিচার প্রচার ব্যবহার পরিবার খাবার আবার ডাক্তার পুরস্কার
  অধিকার সংসার শরীর মন্দির গভীর তীর পুকুর কুকুর দুপুর ঠাকুর ভোর জোর চোর মাটি ছুটি রুটি চিঠি কোটি
  পার্টি ঘণ্টা ছেলে মেয়ে বিয়ে কারখানা সবাই তাই ভাই লড়াই জুলাই চেহারা ক্যামেরা বিদায় উপায়
  গান খান নতুন`;

/** The lemmas of a Bengali word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      C: 'ক খ গ ঘ চ ছ জ ঝ ট ঠ ড ঢ ণ ত থ দ ধ ন প ফ ব ভ ম য র ল শ ষ স হ ড় ঢ় য়',
      V: 'া ি ী ু ূ ে ো ই উ ও ৌ',
      A: 'া ো',
      // Endings after a consonant and after a vowel, and those of the perfect tenses.
      E: `ছি ছ ছো ছে ছেন ছিল ছিলাম ছিলে ছিলেন লাম লে লো লেন বো বে বেন তাম তে তো তেন ুন ার বার
        েছি েছ েছো েছে েছেন েছিল েছিলাম েছিলে েছিলেন িনি েনি েননি`,
      W: 'য় ন চ্ছি চ্ছ চ্ছো চ্ছে চ্ছেন চ্ছিল চ্ছিলাম চ্ছিলেন লাম লো লেন ব বো বে বেন তাম তো তেন য়নি',
      P: 'ে েছি েছ েছো েছে েছেন েছিল েছিলাম েছিলে েছিলেন',
      T: 'ে াম েন ো',
      U: 'াম ে ো েন',
      // Common roots, and the first letters of those with a raised vowel or in a vowel.
      K: 'কর বল চল পড় ধর মর বস দেখ খেল ফেল লেখ শেখ কেন ফের শোন বোঝ খোল থাক রাখ জান পার ডাক ভাব লাগ',
      L: 'ল শ ক ফ চ ম',
      M: 'শ ব খ ত ভ',
      R: 'খ য প চ গ',
      D: 'দ ন',
      // Nouns of one syllable that end in a vowel.
      O: 'মা পা চা বই বউ দই',
    },
    steps: {
      irregular: { rules: [IRREGULAR] },
      particle: {
        rules: PARTICLES,
        minStem: 3,
        next: ['irregular', 'afterConsonant', 'afterVowel', 'number', 'verb'],
      },
      afterConsonant: { rules: AFTER_CONSONANTS, minStem: 1, next: ['number'] },
      afterVowel: { rules: AFTER_VOWELS, next: ['number'] },
      number: { rules: NUMBERS },
      verb: { rules: VERBS, minStem: 1 },
      causative: { rules: CAUSATIVES },
      present: { rules: PRESENT },
    },
  }),
);
