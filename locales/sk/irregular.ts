// The Slovak words that the paradigms of the grammar do not cover.

export const WHOLE_WORDS = `
  byť: som si je sme ste sú bol bola bolo boli budem budeš bude budeme budete budú buď buďte
  ísť: idem ideš ide ideme idete idú choď choďte poď poďte šiel šla šlo šli išiel išla išlo išli
  ísť: pôjdem pôjdeš pôjde pôjdeme pôjdete pôjdu nejde nejdem nejdú; jesť: jem ješ jeme jete jedia
  človek: ľudia ľudí ľuďom ľuďoch ľuďmi; dieťa: deti detí deťom deťoch deťmi
  oko: oči očí očiam očiach očami; ucho: uši uší ušiam ušiach ušami
  peniaze: peňazí peniazmi; pani: panej panie paniu paňou; mať: matere materi; hra: hier
  rád: radi radšej najradšej; česť: cti cťou`;

/** Stems as they stand before an ending. */
export const NOUN_STEMS = `
  pes: ps; deň: dn dň; sen: sn; lož: lž; vietor: vetr; chlieb: chleb; dážď: dažd
  ovos: ovs; voš: vš`;

export const COMPARATIVES = `
  dobrý: lepšA; zlý: horšA; veľký: väčšA; malý: menšA; pekný krásny: krajšA; vysoký: vyššA
  nízky: nižšA; blízky: bližšA; úzky: užšA; ťažký: ťažšA; krátky: kratšA; hlboký: hlbšA
  široký: širšA; ďaleký: ďalšA; ľahký: ľahšA; mäkký: mäkšA; tenký: tenšA; sladký: sladšA
  hladký: hladšA; riedky: redšA; prudký: prudšA; biely: belšA; krehký: krehšA`;

/** A verb's third person singular, its past, and other forms. `-` stands for any prefix. */
export const VERBS = `
  -brať: -berie -ber -berte; -prať: -perie; -písať: -píše -píš; -zvať: -zve; -hnať: -ženie
  -slať: -šle; -spať: -spí; -stáť: -stojí -stál; -stať: -stane -staň; -báť: -bojí -bál
  -dať: -dá; mať: má; -priať: -praje; -smiať: -smeje; -hriať: -hreje; -liať: -leje; -diať: -deje
  -niesť: -nesie -niesol -nes; -viesť: -vedie -viedol -veď; -viezť: -vezie -viezol
  -liezť: -lezie -liezol; -rásť: -rastie -rástol; -pliesť: -pletie -plietol
  -triasť: -trasie -triasol
  -klásť: -kladie -kládol; -piecť: -pečie -piekol; -tiecť: -tečie -tiekol; -tĺcť: -tlčie -tĺkol
  -liecť: -lečie -liekol; -môcť: -môže -môžu -mohol -môž; -chcieť: -chce
  -jsť: -jde -jdu -jdi -šiel -šol; nájsť: našiel; -ísť: -íde -ídu -išiel -išol -íď -íďte
  -jesť: -jedol -jedia; zjesť: zje zjem; vedieť: vie; dozvedieť: dozvie
  -povedať: -povie -povedia -povedz -povedzte; -vedieť: -vedia; -Rieť: -Rí; -smieť: -smie
  -znieť: -znie; -vziať: -vezme -vezmi -vzal; -čať: -čne; -jať: -jme; -päť: -pne -päl
  -mrieť: -mrie; stavať: stavia; -vrieť: -vrie; -trieť: -trie; -prieť: -prie
  -mlieť: -melie; -zrieť: -zrie -zri -zrite; -rozumieť: -rozumie
  -piť: -pije; -biť: -bije; -žiť: -žije; -šiť: -šije; -kryť: -kryje -kryl; -myť: -myje -myl
  -ryť: -ryje -ryl; -byť: -bude -byl; -čuť: -čuje -čul; -buť: -buje -bul; -spieť: -speje`;
