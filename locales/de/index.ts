import { stemmer } from '@orama/stemmers/german';
import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { rootsOf } from './irregular.js';
import { SHORT_FORMS } from './short-forms.js';

// Function words only. `waren` is missing on purpose: it is also goods.
const STOPWORDS = `
  der die das des dem den ein eine einer eines einem einen kein keine keiner keines keinem keinen
  dieser diese dieses diesem diesen jener jene jenes jeder jede jedes jedem jeden alle allen aller
  ich mich mir du dich dir er ihn ihm sie ihr ihnen es wir uns euch sich man
  mein meine meiner meinem meinen dein deine sein seine seiner seines seinem seinen
  ihre ihrer ihres ihrem ihren unser unsere unserer euer eure
  wer wen wem was welcher welche welches wo wann warum wie da hier dort
  bin bist ist sind seid war gewesen habe hast hat haben habt hatte hatten
  werde wirst wird werden wurde wurden worden würde würden
  kann können konnte muss müssen soll sollen sollte
  und oder aber denn sondern dass daß weil wenn als ob obwohl doch dann
  nicht auch noch nur schon so sehr
  ab an am ans auf aus bei beim bis durch für gegen in im ins mit nach ohne seit um über unter
  von vom vor zu zum zur zwischen
  fuer ueber koennen muessen wuerde wuerden`;

// The `ue` of `neue` and `Quelle` is no umlaut.
const SPELT_UMLAUT = /(?<=[ao]|(?<![aeq])u)e/g;

const COMPOUNDS = compounds({
  links: 's es e n en ens er',
  stems: '-: -um',
  plural: /(?<=.{4})(?:e|e?n|ern?|(?<=[aou])s)$/,
});

/**
 * The locale for German. It uses the Snowball stemmer, knows strong verbs, and matches `ae`, `oe`
 * and `ue` with the umlauts.
 */
export const de: Locale = defineLanguage(
  {
    code: 'de',
    ampersand: ['und'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: rootsOf,
    fold: (word) => foldAccents(word).replace(SPELT_UMLAUT, ''),
  },
  [...SHORT_FORMS, ...COMPOUNDS],
);
