// The Croatian words that the paradigms of the grammar do not cover.

export const WHOLE_VERBS = `
  biti: sam si je smo ste su jesam jesi jest jesmo jeste jesu nisam nisi nije nismo niste nisu
  biti: bio biL bude budeP budu budi bit; imati: nema nemaP nemaju
  htjeti: hoću hoće hoćeP neću neće nećeP htio htjeL`;

export const WHOLE_WORDS = `
  čovjek: ljudi ljude ljudima; dijete: djeteta djetetu djetetom djeca djece djeci djecu djecom
  brat: braća braće braći braću braćom; oko: oči očiju očima; uho: uši ušiju ušima
  gost: gostiju; kost: kostiju; prst: prstiju; mati: matere materi mater
  gospodin: gospoda gospode gospodo; sav: sva sve svi svih svim svima svega svemu
  zao: zla zli zlo zle zlog zlih`;

/** Stems as they stand before an ending. */
export const NOUN_STEMS = `
  pas: ps; san: sn; otac: oc oč; sudac: suc; dio: dijel; udio: udjel; cio: cijel; misao: misl
  -vrijeme: -vremen; vrijeme: vremen; ime: imen; prezime: prezimen; rame: ramen; pleme: plemen
  sjeme: sjemen
  breme: bremen; nebo: nebes; čudo: čudes; drvo: drvet; kći: kćer; tele: telet; pile: pilet
  dugme: dugmet; uže: užet; jaje: jajet; svijet: svjet; cvijet: cvjet; vjetar: vjetr`;

export const COMPARATIVES = `
  dobar: boljA; loš zao: gorA; velik: većA; malen mali: manjA; dug: dužA duljA; visok: višA
  nizak: nižA; blizak: bližA; uzak: užA; težak: težA; lak: lakšA; kratak: kraćA; dubok: dubljA
  širok: širA; dalek: daljA; drag: dražA; mlad: mlađA; jak: jačA; brz: bržA; lijep: ljepšA
  mek: mekšA; skup: skupljA; tvrd: tvrđA; sladak: slađA; tanak: tanjA; čest: češćA; strog: strožA
  tih: tišA; blag: blažA; rijedak: rjeđA; čvrst: čvršćA; gust: gušćA; debeo: debljA
  žestok: žešćA; vrijedan: vrjednijA vrednijA; svijetao: svjetlijA`;

/** A verb's third person singular, its past, and its passive. `-` stands for any prefix. */
export const VERBS = `
  -brati: -bere; -prati: -pere; -zvati: -zove; -slati: -šalje; -stati: -stane
  -stajati: -stoji -staje; -dati: -dade; dati: da dao dan
  -smijati: -smije; -zimati: -zima; -pinjati: -pinje; -činjati: -činje
  -minjati: -minje; -znati: -znade; -smjeti: -smije; -umjeti: -umije; -spjeti: -spije
  -nijeti: -nese -nio -nijeo -nesen -nijet -nijetA; -vesti: -vede -veo -veden -veze -vezao -vezen
  -pasti: -padne -pao; -rasti: -raste -rastao -rasao; -krasti: -krade -krao -kraden
  -sjesti: -sjedne -sjeo; -jesti: -jede -jeo -jeden; -plesti: -plete -pleo -pleten
  -tresti: -trese -tresao -tresen; -sresti: -sretne -sreo; -gristi: -grize -grizao
  -reći: -rekne -reče -rekao -rečen -reci -recite; -teći: -teče -tekne -tekao -tečen
  -peći: -peče -peku -pekao -pečen; -vući: -vuče -vuku -vukao -vučen; -tući: -tuče -tukao -tučen
  -sjeći: -siječe -sjekao -sječen; -leći: -legne -legao; -bjeći: -bjegne -bjegao -bjegnut
  -stići: -stigne -stigao -stignut; -dići: -digne -digao -dignut; -taći: -takne -takao
  -moći: -može -mogu -mogne -mogao -mognut -mozi; -ići: -ide -idi -iđe -išao
  -oći: -ođe -ođi -ošao; -aći: -ađe -ađi -ašao -ađen; ući: uđe ušao; otići: ode
  -ijeći: -ijeđe -ešao
  -uzeti: -uzme -uzeo -uzet -uzetA -uzmi; -četi: -čne -čeo -čet -četA; -peti: -pne -peo
  -mrijeti: -mre -mro -mrL; -prijeti: -pre -pro -prL; -mljeti: -melje; -žeti: -žme -žeo
  -piti: -pije; -biti: -bije -bijen -biven; -kriti: -krije -kriven; -liti: -lije -liven
  -viti: -vije -vijen; -miti: -mije; -šiti: -šije -šiven; -čuti: -čuje -čuo; -suti: -spe -suo
  -Rjeti: -Ri -Rio; -umjeti: -umio; -spjeti: -spio; smjeti: smio; -vidjeti: -viđen
  -voljeti: -voljen`;
