import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';

const NOUNS = [
  // Plurals and oblique cases of nouns that end in a vowel.
  '-ी -ि -िया: -ियाN -ियों; -ई: -इयाN -इयों; -िया: -िए -िये',
  '-ा: -ाएN -ायें -ाओं; -ु -ू: -ुएN -ुओं; -आ: -ओं -ए; -या: -ए -ये',
  // The stemmer takes the end of these for that of a verb: ठिकानों, पुरानी, खातों.
  '-Tा: -Tों -Tे -Tी; -T: -Tों -Tें',
];

const ENGLISH_PLURALS = ['-: -्स'];

const VERBS = [
  // Roots that end in a vowel, or in a letter that looks like an ending.
  '-Vना: -VE -VP; Rना: R RE RP; Kना: KF Kा Kे Kी Kीं',
  '-ना: -कर -िए -िये -िएगा -ेंगे -ेंगी -ेगा -ेगी -ूNगा -ूNगी -ोगे -ोगी',
];

const IRREGULAR = [
  'करना: करके किया किए किये कीं कीजिए कीजिये कीजिएगा; जाना: गया गए गये गई गयी गईं गयीं',
  'देना: दिया दिए दिये दी दीं दीजिए दीजिये दूN दूNगा दूNगी दोगे दोगी',
  'लेना: लिया लिये ली लीं लो लीजिए लीजिये लूN लूNगा लूNगी लोगे लोगी',
  'Dना: D Dं Dंगे Dंगी Dगा Dगी Dता Dती Dते Dतीं Dने Dनी Dकर',
  'होना: हुआ हुई हुए हुये हुईं हों होगा होगी होंगे होंगी है हैं हूN था थी थे थीं',
  'पीना: पिया पिए पिये पियो पिएगा पिएंगे पीजिए; जीना: जिया जिए जिये जियो; छूना: छुआ छुए छुई',
  'जानना: जानF; नया: नई नए नयी नये; कुआँ: कुएN कुओं; माँ: माNओं माओं माएN',
];

/** Words that are spelt like a form of another word, and seldom mean it. */
const LOOK_ALIKES = 'पानी रानी नानी सोनी छाता छाती धोती शंकर';

/** The lemmas of a Hindi word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      // Writers differ on the sign of a nasal vowel.
      N: 'ं ँ',
      T: 'न त',
      V: 'ा ो',
      // Short roots: those in a vowel, those in न or त, and देना and लेना.
      R: 'आ जा खा पा गा ला छा हो सो रो खो धो बो ढो पी जी छू',
      K: 'मान पहचान पहन सुन बन चुन बुन गिन छीन छान ठान जीत बीत बरत',
      D: 'दे ले',
      // Endings after a vowel: the perfective, and the rest. Then those after a consonant.
      P: 'या यी ये ई ए ईं यीं',
      E: `ता ती ते तीं ने कर ओ एं एँ यें ऊं ऊँ इए इये एगा एगी एंगे एँगे एंगी येगा येगी येंगे ओगे ओगी
      ऊंगा ऊँगा ऊंगी ऊँगी`,
      F: 'ता ती ते ने कर ो ें िए िये ेगा ेगी ेंगे ेंगी',
    },
    steps: {
      irregular: { rules: IRREGULAR },
      noun: { rules: NOUNS },
      english: { rules: ENGLISH_PLURALS, minStem: 4 },
      verb: { rules: VERBS, takesLongest: true },
    },
  }),
);
