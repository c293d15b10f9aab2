import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  ang ng sa mga si ni kay ako ikaw ka siya kami tayo kayo sila ko mo niya namin natin nila ito
  iyan iyon sino ano saan paano kailan ay na at o pero ngunit kung dahil hindi din rin ba po
  para mula sina nina kina akin iyo kanya amin atin inyo kanila aking iyong kanyang kanilang
  ninyo nito niyan dito diyan doon alin bakit lahat bawat isang may wala nang upang kapag habang
  kasi kaya subalit pa lang lamang naman daw raw nga tungkol hanggang`;

/** The locale for Tagalog. */
export const tl: Locale = defineLanguage({
  code: 'tl',
  ampersand: ['at'],
  stopwords: words(STOPWORDS),
  keys: lemmasOf,
});
