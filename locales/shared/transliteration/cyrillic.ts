import type { Kind } from '../../../src/search/match/kind.js';
import { transliteration } from './index.js';

/**
 * The letters that Russian, Ukrainian and Bulgarian romanize alike: as passports, maps and scholars
 * do, and loosely as in French, in German and in chats.
 */
export const CYRILLIC = `
  а = a; б = b; в = v ~ w ff>$ f>$; д = d; ж = zh ~ j g>[ei]; з = z ~ V<s>V; й = y i j ~ -
  к = k ~ c ck q; л = l; м = m; н = n; о = o; п = p; р = r; с = s ~ c>[eiy]; т = t ~ th
  у = u ~ ou oo; ф = f ~ ph; х = kh h ~ x ch; ц = ts c ~ tz cz tc z; ч = ch ~ tch tsch cz 4
  ш = sh ~ sch ch sz 6; ь = - ~ y i j; ю = yu iu ju ~ u you iou; я = ya ia ja ~ a ea
  кс = x; дж = ~ j; ий = y i; ия = ia ~ ya; йя = ya ia; ей = ~ ay`;

/** Latin words as Cyrillic renders them: by their letters, or by their English or French sounds. */
const LATIN = `
  a = а э ~ е ей эй я; b = б; c = к ц с>[еиіэ] ~ с ч; d = д; e = е э є C<->$ ~ и і C<-; f = ф
  g = г ~ дж ж; h = х ~ г -; i = и і й ї ы ~ ай; j = дж й ж ~ х; k = к; l = л; m = м; n = н
  o = о ~ оу а; p = п; q = к; r = р; s = с ~ з ш; t = т ~ V<->$; u = у ю ~ а в ъ; v = в ~ ф
  w = в у; x = кс ~ з х с икс ікс; y = и і й ы ~ ай; z = з ~ ц; - = ь ~ ъ
  ce = с; ch = ч ш ~ х к; ck = к; ge dge = дж ж; gh = ~ г; kh = х; mc = мак; ph = ф; qu = кв ~ к
  sh sch = ш; shch sch = щ; tch = ч; th = т ~ с з ф; tion = шн шен шион; ts tz zz = ц; wh = в у
  zh = ж; ai ay ey = ей эй ~ е э и і; au eau aul ault = ~ о; ea ee ie = и і ~ е; ei = ~ ай; eu oe = е ~ ой
  ew = ю; igh = ай; ir ur = ~ ер; oa = ~ о оу; oo ou ue = у ~ ю; ou ow = ~ ау оу о
  ia ja ya = я; ia = ия ія; iu ju yu you = ю; je ye yo = е є; yu = ~ у е`;

/** Cyrillic letters find a name in Latin ones: `самсунг`, `найк`. */
export const latinNames: Kind = transliteration({ table: LATIN, typedIn: /[а-яіїє]/ });
