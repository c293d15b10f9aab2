import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  ja ty on ona ono my vy oni ma mi ťa ho mu ju im sa si ten tá to tento táto toto ktorý ktorá
  ktoré kto čo kde ako kedy som je sme ste sú bol bola bolo boli bude by a aj alebo ale že aby
  keď pretože nie v vo na s so z zo k o u do od po pre pri za bez medzi pred mňa mne teba jemu
  neho nej nás nám vás vám ich nich môj moja tvoj jeho jej náš váš svoj svoje toho tom tomu tým
  tejto tohto ktorí ktorú všetko každý prečo kam tu tam byť budú ani však tak tiež len už ešte
  až než či ak ku nad pod cez podľa proti`;

/** The locale for Slovak. */
export const sk: Locale = defineLanguage({
  code: 'sk',
  ampersand: ['a'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  keys: lemmasOf,
});
