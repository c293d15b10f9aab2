import { stemmer } from '@orama/stemmers/greek';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  ο η το οι τα του της των τον την τη τους τις ένας μία μια ένα εγώ εσύ αυτός αυτή αυτό εμείς
  εσείς αυτοί αυτά μου σου μας σας που ποιος τι πού πώς πότε είναι ήταν έχει έχουν θα να δεν μη
  μην και ή αλλά ότι αν γιατί όταν σε στο στη στην στον στα από με για προς χωρίς ως στις στους
  στων ενός μιας έναν αυτές αυτού αυτής αυτών αυτόν αυτήν εκείνος εκείνη εκείνο οποίος οποία
  οποίο οποίοι κάθε όλα όλοι είμαι είσαι είμαστε είστε έχω είχε ας όχι ούτε όμως ενώ επειδή όπως
  όπου επίσης εδώ εκεί πιο κατά μετά μέχρι μεταξύ πριν`;

/** The locale for Greek. It ignores accents, and treats the final sigma as an ordinary sigma. */
export const el: Locale = defineLanguage(
  {
    code: 'el',
    ampersand: ['και'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: lemmasOf,
  },
  kinds,
);
