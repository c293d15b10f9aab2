// The Polish words that the paradigms of the grammar do not cover.

export const WHOLE_WORDS = `
  być: jestem jesteś jest jesteśmy jesteście są będę będziesz będzie będziemy będziecie będą
  być: bądź bądźcie będąc będącA był byłP bylL
  mieć: mam masz ma mamy macie mają mając mającA miej miejcie
  iść: idę idziesz idzie idziemy idziecie idą idąc idącA idź idźcie szedł szedłP szłP szlL
  jeść: jem jesz jemy jecie; powinien: powinna powinno powinni powinny powinienem powinniśmy
  człowiek: ludzie ludzi ludziom ludźmi ludziach; rok: lata lat latom latami laty latach
  dziecko: dzieci dzieciom dziećmi dzieciach; brat: bracia braci braciom braćmi braciach
  oko: oczy oczu oczom oczami oczach; ucho: uszy uszu uszom uszami uszach
  przyjaciel: przyjaciół przyjaciołom przyjaciółmi przyjaciołach; pieniądz: pieniędzy pieniędzmi
  ksiądz: księdza księdzu księdzem księża księży księżom; książę: księcia księciu księciem
  las: lesie; lato: lecie; czoło: czele; kościół: kościele; anioł: aniele; miesiąc: miesięcy
  tysiąc: tysięcy; gra: gier; łza: łez; niemcy: niemczech; włochy: włoszech; węgry: węgrzech
  imię: imienia imieniu imieniem imiona imion imionami imionach
  ramię: ramienia ramieniu ramieniem ramiona ramion ramionami ramionach
  plemię: plemienia plemieniu plemieniem plemiona plemion plemionami plemionach; cześć: czci czcią`;

/** Stems as they stand before an ending. */
export const NOUN_STEMS = `
  pies: ps; sen: sn; lew: lw; len: ln; mech: mch; łeb: łb; szew: szw; wieś: ws; krew: krw
  dzień: dn; płeć: płc; półwysep: półwysp
  tydzień: tygodn; ojciec: ojc; kwiecień: kwietn; marzec: marc; chrzest: chrzt
  orzeł: orł; osioł: osł; kozioł: kozł; kocioł: kotł; owies: ows; ocet: oct; najem: najm
  wynajem: wynajm; dworzec: dworc; wzorzec: wzorc; starzec: starc`;

export const COMPARATIVES = `
  dobry: lepszA lepsi; zły: gorszA gorsi; duży wielki: większA więksi; mały: mniejszA mniejsi
  wysoki: wyższA wyżsi; niski: niższA niżsi; bliski: bliższA bliżsi; wąski: węższA; długi: dłuższA
  drogi: droższA drożsi; ciężki: cięższA; krótki: krótszA; głęboki: głębszA; szeroki: szerszA
  daleki: dalszA dalsi; lekki: lżejszA; szybki: szybszA szybsi; cienki: cieńszA; słodki: słodszA
  rzadki: rzadszA; brzydki: brzydszA; gładki: gładszA; biały: bielszA; wesoły: weselszA
  gorący: gorętszA; ubogi: uboższA ubożsi; miękki: miększA`;

/** A verb's third person singular, its past, and other forms. `-` stands for any prefix. */
export const VERBS = `
  -brać: -bierze -biorę -biorą -biorąc -biorącA -bierz -bierzcie; -prać: -pierze -piorę -piorą
  -wziąć: -weźmie -wezmę -wezmą -weź -weźcie; -jąć: -jmie -ejmie -jmij; -cząć: -cznie
  -piąć: -pnie
  -ciąć: -tnie; -słać: -śle -ślij; -spać: -śpi; -stać: -stoi -stanie -stań -stój; -bać: -boi -bój
  -dać: -dadzą; dać: da dam dasz damy dał dany; -dawać: -daje; -stawać: -staje; -znawać: -znaje
  -zwać: -zwie; -rwać: -rwie; -lać: -leje; -śmiać: -śmieje; -grzać: -grzeje
  -dziać: -dzieje; -jechać: -jedzie -jadę -jadą -jadąc -jadącA -jedź; -chcieć: -chce
  wiedzieć: wie wiem; -powiedzieć: -powie -powiem; dowiedzieć: dowie dowiem
  -Rieć: -Ri; -Seć: -Sy; -myśleć: -myśli; woleć: woli; -boleć: -boli
  -wiedzieć: -wiedzą -wiedz -wiedzcie -wiedzmy; -umieć: -umie -umiem; mieć: miał
  -jeść: -jadł -jedlL -jedzą -jedz -jedzony; zjeść: zje zjem
  -jść: -jdzie -jdę -jdą -jdź -szedł -szł; pójść: poszedł poszł; wejść: wszedł; zejść: zszedł
  -ejść: -szedł; -móc: -może -mogę -mogą -mogąc -mogącA -mógł -mogł -móż
  -nieść: -niesie -niosę -niosą -niosącA -niósł -niosł -nieślL -niesiony -nieś
  -wieźć: -wiezie -wiozę -wiozą -wiózł -wiozł -wieźlL -wieziony
  -wieść: -wiedzie -wiodę -wiodą -wiodącA -wiódł -wiodł -wiedlL -wiedziony
  -naleźć: -najdzie -najdę -najdą -najdź -nalazł -naleźlL -naleziony
  -kłaść: -kładzie -kładę -kładą -kładł; -kraść: -kradnie -kradł -kradziony; -paść: -padnie -padł
  -siąść: -siądzie -siądę -siądą -siadł -siedlL -siądź; -trząść: -trzęsie -trząsł -trzęsł
  -rosnąć -róść: -rośnie -rósł -rosł
  -piec: -piecze -piekę -pieką -piekł -pieczony; -ciec: -ciekł -cieknie; -biec: -biegnie -biegł
  -rzec: -rzekł -rzeknie; -strzec: -strzeże -strzegą -strzegł -strzeżony; -lec: -legł -legnie
  -mrzeć: -mrze -marł; -trzeć: -trze -tarł -tarty; -przeć: -prze -parł -party
  -wrzeć: -wrze -warł -warty; -drzeć: -drze -darł -darty; -tworzyć: -twarty
  -pić: -pije -pity; -bić: -bije -bity; -żyć: -żyje -żyty; -szyć: -szyje -szyty
  -myć: -myje -myty; -kryć: -kryje -kryty; -być: -będzie -będę -będą -byty
  -czuć: -czuje -czuł; -psuć: -psuje -psuł -psuty; -kuć: -kuł -kuty; -truć: -truje -truł -truty`;
