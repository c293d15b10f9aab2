// Each rule starts with a root, which is what the regular forms of the word give.

/** Strong and irregular verbs. A participle in -en also stands for those in -et and -na. */
export const VERBS = `
  be: bad bett bedd ber; bind: band bundit bunden; bit: bet; bjud: bjöd; bli: blev blivit bliven
  brinn: brann brunnit brunnen; bring: bragte bragt; brist: brast brustit brusten
  bryt: bröt brutit bruten; bär: bar burit buren; dra: drog dragit dragen drar dras
  drick: drack druckit drucken; driv: drev; dug: dög; dyk: dök; dö: dog dött dör
  dölj: dolde dolt dold; fall: föll; far: for; finn: fann funnit funnen; flyg: flög flugit flugen
  flyt: flöt flutit fluten; frys: frös frusit frusen; få: fick fått får; ge: gav gett givit given ger
  gjut: göt; glid: gled; gläd glädj: gladde glatt gläder; gnid: gned; grip: grep; gråt: grät
  gå: gick gått gången går; gör: gjorde gjort gjord; ha: hade haft har; hinn: hann hunnit hunnen
  hugg: högg; håll: höll; kliv: klev; klyv: klöv kluvit kluven; knip: knep; knyt: knöt knutit knuten
  komm: kom; kryp: kröp krupit krupen; le: log lett; lid: led; ligg: låg legat; ljud: ljöd; ljug: ljög
  lyd: löd; låt: lät; lägg: lade lagt lagd; njut: njöt; nyp: nöp; nys: nös; pip: pep; rid: red
  rinn: rann runnit runnen; riv: rev; ryt: röt rutit; se: såg sett sedd ser; sitt: satt suttit sutten
  sjung: sjöng; sjunk: sjönk; skin: sken; skilj: skilde skilt skild; skjut: sköt; skrik: skrek
  skrid: skred; skriv: skrev; skryt: skröt skrutit; skär: skar skurit skuren; slipp: slapp sluppit
  slit: slet; slut: slöt; slå: slog slagit slagen slår; smit: smet; smyg: smög smugit
  smörj: smorde smort smord; spinn: spann spunnit spunnen; sprick: sprack spruckit sprucken
  sprid: spred spritt; spring: sprang sprungit sprungen; stick: stack stuckit stucken; stig: steg
  stjäl: stal stulit stulen; strid: stred; stryk: strök strukit struken; stå: stod stått står
  stöd stödj: stödde stött stöder; sug: sög; sup: söp; svid: sved; svik: svek; svälj: svalde svalt
  svält: svalt svultit svulten; svinn: svann svunnit svunnen; svär: svor svurit svuren
  säg: sade sagt sagd; sälj: sålde sålt såld; sätt: satte satt; ta: tog tagit tagen tar tas; tig: teg
  tjut: tjöt; vet: visste; vik: vek; vinn: vann vunnit vunnen; vrid: vred; välj: valde valt vald
  vänj: vande vant; väx: vuxit vuxen`;

export const NOUNS = `
  bok: böcker böckerna; fot: fötter fötterna; rot: rötter rötterna; bot: böter böterna
  man: män männen mannen; natt: nätter nätterna; hand: händer händerna; tand: tänder tänderna
  land: länder länderna; strand: stränder stränderna; stad: städer städerna stan; son: söner sönerna
  bonde: bönder bönderna; bror: broder brodern bröder bröderna; dotter: döttrar döttrarna
  mor: moder modern mödrar mödrarna; far: fader fadern fäder fäderna; gås: gäss gässen
  mus: möss mössen; lus: löss lössen; öga: ögon ögonen ögat; öra: öron öronen örat
  huvud: huvuden huvudena huvudet; nöt: nötter nötterna; get: getter getterna
  sommar: somrar somrarna; morgon: morgnar morgnarna; afton: aftnar aftnarna; sko: skon skor skorna
  finger: fingrar fingrarna; djävul: djävlar djävlarna; vän: vännen vänner vännerna`;

/** Forms that end no compound, or that end too many other words. */
export const WHOLE_WORDS = `
  vara: är var varit vore; kunn: kan kunde kunnat; vilj: vill ville velat; ska: skall skulle
  bör: borde bort; ät: åt; lägg: la; säg: sa; het: hette; ko: kor korna; ö: ön öar öarna; å: ån åar åarna
  bra god: bättre bäst bästa bäste; god: gott; dålig: sämre sämst sämsta värre värst värsta
  liten: litet lilla lille små smått mindre minst minsta; gammal: gamla gamle äldre äldst äldsta äldste
  stor: stort större störst största störste; ung: yngre yngst yngsta yngste; tung: tyngre tyngst tyngsta
  lång: längre längst längsta; låg: lägre lägst lägsta; hög: högre högst högsta; få: färre
  trång: trängre trängst; grov: grövre grövst grövsta; många: fler flera flest flesta
  mycket: mer mera mest mesta; nära: närmare närmast närmaste närmsta; annan: annat andra
  egen: eget egna; ny: nytt nya nye nyare nyast nyaste; faktum: fakta; klar: klart`;
