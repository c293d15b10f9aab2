// The Slovenian words that the paradigms of the grammar do not cover.

export const WHOLE_VERBS = `
  biti: sem si je sva sta smo ste so bil bila bilo bili bile bom boš bo bova bosta bomo boste bodo
  biti: nisem nisi ni nisva nista nismo niste niso bodi bodite
  imeti: ima imaP nima nimaP imej imejI; hoteti: hoče hočeP noče nočeP
  iti: gre greP gresta greste gredo šel šlL pojdi pojdiI; jesti: jem ješ jemo jeste jejo jedo`;

export const WHOLE_WORDS = `
  človek: ljudje ljudi ljudem ljudeh ljudmi; otrok: otroci otrocih; oko: oči očeh očem očmi
  dan: dne dni dneh dnem; gospa: gospe gospo gospem; tekma: tekem
  tla: tal tleh; kri: krvi krvjo; ovca: ovac
  mati: matere materi mater materjo; hči: hčere hčeri hčer hčerjo`;

/** Stems as they stand before an ending. */
export const NOUN_STEMS = `
  pes: ps; dan: dnev; oče: očet; ime: imen; vreme: vremen; seme: semen; pleme: plemen
  breme: bremen; teme: temen; telo: teles; drevo: dreves; kolo: koles; uho: ušes; oko: očes
  pero: peres; slovo: sloves; črevo: čreves; dekle: deklet; tele: telet; mati: mater; hči: hčer
  sen: sn; šiv: šv; ogenj: ognj; hrbet: hrbt; bolan: boln; močan: močn; taksi: taksij`;

export const COMPARATIVES = `
  dober: boljšA; velik: večjA; majhen: manjšA; dolg: daljšA; visok: višjA; nizek: nižjA
  ozek: ožjA; težek: težjA; lahek: lažjA; kratek: krajšA; globok: globljA; širok: širšA
  drag: dražjA; mlad: mlajšA; hud: hujšA; trd: tršA; sladek: slajšA; tanek: tanjšA; grd: gršA
  strog: strožjA; tih: tišjA; mehek: mehkejšA; blag: blažjA`;

/** A verb's third person singular, its past, and other forms. `-` stands for any prefix. */
export const VERBS = `
  -brati: -bere -beri; -prati: -pere; -zvati: -zove; -gnati: -žene; -slati: -šlje; -spati: -spi
  -stati: -stoji -stane; -bati: -boji; -dati: -daste -dasta; dati: da dal daj
  -gledati: -glej -glejI; -iskati: -išče -išči; -peljati: -pelje
  -dajati: -daje; -smejati: -smeje -smeji; -sejati: -seje; vedeti: ve; -zvedeti: -zve
  -vedeti: -veste -vesta -vedo; -Reti: -Ri
  -povedati: -pove -poveste -povesta -povej -povejI; -smeti: -sme; -umeti: -ume; -speti: -spe -pne
  -nesti: -nese -nesel; -vesti: -vede -vedel; -pasti: -pade -padel; -rasti: -raste -rasel -rastel
  -krasti: -krade -kradel; -sesti: -sede -sedel; -jesti: -jedel; -plesti: -plete -pletel
  -tresti: -trese -tresel; -lesti: -leze -lezel; -gristi: -grize -grizel; -bosti: -bode -bodel
  -reči: -reče -rekel -reci -recite; -teči: -teče -tekel; -peči: -peče -pekel
  -vleči: -vleče -vlekel
  -leči: -leže -legel -leče -lekel; -seči: -seže -segel; -vreči: -vrže -vrgel
  -streči: -streže -stregel
  -moči: -more -mogel; -iti: -ide -šel; -riti: -ride -rišel; -najti: -najde -našel; oditi: odšel
  -vzeti: -vzame; -četi: -čne; -jeti: -jme -jame; -neti: -name; -peti: -poje -pne -pel
  -šteti: -šteje; -mreti: -mre -mrl; -vreti: -vre -vrl
  -preti: -pre -prl; -dreti: -dre -drl; -zreti: -zre -zrl; -treti: -tre -trl
  -greti: -greje; -deti: -dene; -mleti: -melje; -piti: -pije; -biti: -bije; -kriti: -krije
  -liti: -lije; -miti: -mije; -viti: -vije; -žiti: -žije; -čuti: -čuje -čul; -buti: -buje -bul`;
