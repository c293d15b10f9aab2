import { stem } from 'porter2';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './irregular.js';
import { SHORT_FORMS } from './short-forms.js';

// Function words only. `us`, `may`, `will` and `can` are missing on purpose: in a list they are
// more often a country, a month, a name and a container.
const STOPWORDS = `
  a an the this that these those each every either neither some any all both such no nor not
  i me my myself we our ours ourselves you your yours yourself yourselves he him his himself
  she her hers herself it its itself they them their theirs themselves
  who whom whose which what when where why how there here
  am is are was were be been being have has had having do does did doing
  would shall should could might must
  and or but if because as while although though than then so too very also whether
  of at by for with about against between into through during before after to from in on onto
  upon within without among
  i'm i've i'd i'll you're you've you'd you'll he's he'd he'll she's she'd she'll it's
  we're we've we'd we'll they're they've they'd they'll that's there's what's who's
  isn't aren't wasn't weren't hasn't haven't hadn't doesn't don't didn't
  won't wouldn't shouldn't can't cannot couldn't mustn't`;

/** The locale for English. It uses the Porter2 stemmer and knows the common irregular forms. */
export const en: Locale = defineLanguage(
  {
    code: 'en',
    stopwords: words(STOPWORDS),
    stem,
    // Stemmed, so that `wrote` meets `writing` as well as `write`.
    keys: (word) => lemmasOf(word).map(stem),
  },
  SHORT_FORMS,
);
