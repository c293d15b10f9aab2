import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  jaz ti on ona ono mi vi oni me te ga mu jo jih jim se si ta to tisti ki kateri kdo kaj kje
  kako kdaj sem je smo ste so bil bila bilo bo bi in ali ampak pa da če ker ko ne ni tudi v na s
  z k o od do iz po za pri brez pred mene meni tebe njega nje nas nam vas vam njih moj tvoj
  njegov njen naš vaš njihov svoj svoje tega tem teh katera katero vse vsi vsak zakaj tu tam
  biti sta bili bodo bom niso ter toda vendar saj kot tako že še le samo naj h ob nad pod med
  proti zaradi`;

/** The locale for Slovenian. */
export const sl: Locale = defineLanguage({
  code: 'sl',
  ampersand: ['in'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  keys: lemmasOf,
});
