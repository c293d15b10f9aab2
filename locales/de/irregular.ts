import { groups, replaceEnds, toTable, words } from '../shared/words.js';

/** Strong and mixed verbs: the root of the infinitive, then the other roots, without `ge`. */
const VERBS = toTable(
  groups(`
  befehl befiehl befahl befohl, beginn begann begonn, beiss biss, berg birg barg borg,
  bieg bog, biet bot, bind band bund, bitt bat bet, blas blies, bleib blieb, brat briet,
  brech brich brach broch, brenn brann, bring bracht, denk dacht, dring drang drung,
  empfehl empfiehl empfahl empfohl, ess iss ass, fahr fuhr, fall fiel, fang fing, find fand fund,
  flieg flog, flieh floh, fliess floss, fress friss frass, frier fror, geb gib gab, geh ging gang,
  geling gelang gelung, gelt gilt galt golt, geniess genoss, gescheh geschieh geschah,
  gewinn gewann gewonn, giess goss, gleich glich, gleit glitt, grab grub, greif griff, halt hielt,
  hang hing, heb hob, heiss hiess, helf hilf half holf, kenn kann, kling klang klung, komm kam,
  kriech kroch, lad lud, lass liess, lauf lief, leid litt, leih lieh, les lies las, lieg lag leg,
  lüg log, meid mied, mess miss mass, nehm nimm nahm nomm, nenn nann, pfeif pfiff, rat riet,
  reib rieb, reiss riss, reit ritt, renn rann, riech roch, ruf rief, schaff schuf, scheid schied,
  schein schien, schieb schob, schiess schoss, schlaf schlief, schlag schlug, schleich schlich,
  schliess schloss, schmelz schmilz schmolz, schneid schnitt, schreib schrieb, schreit schritt,
  schweig schwieg, schwimm schwamm schwomm, schwind schwand schwund, seh sieh sah, send sand,
  sing sang sung, sink sank sunk, sitz sass sess, sprech sprich sprach sproch,
  spring sprang sprung, stech stich stach stoch, steh stand, stehl stiehl stahl stohl, steig stieg,
  sterb stirb starb storb, stink stank stunk, stoss stiess, streich strich, streit stritt,
  trag trug, treff triff traf troff, treib trieb, tret tritt trat, trink trank trunk, trüg trog,
  tun tut tat tan, verderb verdirb verdarb verdorb, vergess vergiss vergass, verlier verlor,
  wachs wuchs, wasch wusch, weich wich, weis wies, wend wand, werb wirb warb worb,
  werd wird wirst wurd word, werf wirf warf worf, wieg wog, wiss weiss wusst, zeih zieh, zieh zog,
  zwing zwang zwung, hab hat hast hatt,
  könn kann konn, dürf darf durf, mög mag mocht möcht, müss muss, woll will`),
);

/** Forms too short or too odd to have a root. As roots they would be found in `Seite` and `Ware`. */
const WHOLE_WORDS = toTable(
  groups(`
  sein bin bist ist sind seid sei seien war warst waren wart wäre wären gewesen,
  tun getan, üben übe übt übst übte übten geübt, ess gegessen, ei eier eiern`),
);

const OTHER_ROOTS = toTable(
  groups(`
  gut besser best, viel mehr meist, hoch hoh höh höch, nah näch, gern lieber liebst,
  museum muse, zentrum zentr, datum dat, thema them, firma firm, konto kont, risiko risik`),
);

const PARTICLES = words(`ab an auf aus bei dar durch ein empor entgegen fest fort frei her heraus
  herein hervor hin hinaus hinter hinzu hoch los mit nach nieder statt teil um unter vor voran
  voraus vorbei weg weiter wider wieder zu zurück zusammen über`).join('|');
const VERB_PREFIX = new RegExp(`^(?:${PARTICLES})?(?:be|emp|ent|er|miss|ver|zer)?$`);
/** The `ge` of a participle, and the `zu` inside an infinitive such as `anzufangen`. */
const INFIX = new RegExp(`^(?:((?:${PARTICLES})?)ge|(${PARTICLES})zu)(?=.{4})`);

// A participle may be declined as an adjective on top of its own ending.
const PARTICIPLE_ENDING = /(?:e?t|en)(?:e[mnrs]?)?$/;
const ENDINGS = [
  /(?:e[mnrs]?|e?s?t)$/,
  /(?:e?te(?:n|s?t)?|end(?:e[mnrs]?)?)$/,
  // The s may be the root's own: liest, passt.
  /(?<=[aeiouäöüs]s)t$/,
  // ändern, sammeln, Lehrerinnen.
  /(?<=..e[lr])n$|(?<=..in)nen$/,
];

/** The roots that a word may be a form of: `geh` for ging and gegangen, `kauf` for gekauft. */
export function rootsOf(spelling: string): string[] {
  const word = spelling.replaceAll('ß', 'ss');
  const roots = ENDINGS.map((ending) => word.replace(ending, ''));
  if (INFIX.test(word) && PARTICIPLE_ENDING.test(word)) {
    const bare = word.replace(INFIX, '$1$2');
    roots.push(bare.replace(PARTICIPLE_ENDING, ''), bare.replace(/e[mnrs]?$/, ''));
  } else if (/^(?:be|ent|er|ver|zer)|iert/.test(word)) {
    roots.push(word.replace(PARTICIPLE_ENDING, ''));
  }
  const regular = [...new Set([word, ...roots])].filter((root) => root.length >= 3);
  const irregular = regular.flatMap((root) => [
    // The subjunctive has the past root with an umlaut: käme, wäre.
    ...replaceEnds(root.replace('ä', 'a'), VERBS, VERB_PREFIX),
    ...(OTHER_ROOTS.get(root) ?? []),
  ]);
  return [...new Set([...regular, ...irregular, ...(WHOLE_WORDS.get(word) ?? [])])].filter(
    (root) => root !== word,
  );
}
