// Each rule starts with a root, which is what the regular forms of the word give.

/** Strong verbs, and those that look inflected. A participle in -et also stands for those in -en and -ne. */
export const VERBS = `
  be: bad bedt ber; bind: bandt bundet; bit: bet beit bitt; bli: ble blei blitt; brekk: brakk brukket
  brenn: brant; bring: brakte brakt; brist: brast brustet; bryt: brøt brutt; by: bød budt bydd
  bær: bar båret; dett: datt; dra: dro drog dratt; drikk: drakk drukket; driv: drev dreiv drevet
  dø: døde dødd; fall: falt; finn: fant funnet; fly: fløy fløyet; flyt: fløt flytt; frys: frøs frosset
  fyk: føk føket; følg: fulgte fulgt; få: fikk; gi: ga gav gitt; gidd: gadd; gjeld: gjaldt
  gjør: gjorde gjort; gli: gled glidd; gni: gned; grip: grep greip grepet; gråt: gret grått; gå: gikk
  ha: hadde hatt har; heng: hang; hiv: hev; hjelp: hjalp hjulpet; hogg: hugg; klyp: kløp kløpet
  knekk: knakk knekt; knip: knep knepet; kryp: krøp krøpet; kvel: kvalte kvalt; lat: lot latt
  le: lo ledd ler; legg: la lagt lagde; li lid: led; ligg: lå; lyd: lød; lyv: løy løyet; løp: løpt; nys: nøs
  nyt: nøt nytt; pip: pep pepet; rekk: rakk rukket rakte rakt; renn: rant; ri rid: red ridd
  riv: rev reiv revet; ryk: røk røket; se: så sett ser ses sees; selg: solgte solgt; sett: satte satt
  si: sagt sier sies; sig: seg seget; sitt: satt; skjær: skar skåret; skli: skled; skrik: skrek skreket
  skriv: skrev skreiv skrevet; skrid: skred skredet; skryt: skrøt skrytt; skvett: skvatt
  skyt: skjøt skutt; skyv: skjøv skjøvet; slipp: slapp sluppet; slit: slet sleit slitt; slå: slo
  smell: smalt; smør: smurte smurt; snik: snek sneket; snyt: snøt snytt; spinn: spant spunnet
  sprekk: sprakk sprukket; sprett: spratt; spring: sprang sprunget; spør: spurte spurt
  stig: steg steget; stikk: stakk stukket; stjel: stjal stjålet; strekk: strakk strukket strakte strakt
  stri strid: stred; stryk: strøk strøket; stå: sto stod; svi: sved; svik: svek sveket
  svinn: svant svunnet; sverg: svor svoret; syng: sang sunget; synk: sank sunket; ta: tok tatt tar tas
  tell: talte talt; treff: traff truffet; trekk: trakk trukket; tre: trådte trådt trer
  tving: tvang tvunget; vekk: vakte vakt; velg: valgte valgt; vik: vek veket; vinn: vant vunnet
  vri: vred; vend: vende; send: sende; led: lede; spre: spredd spredte sprer`;

export const NOUNS = `
  mann: menn mennene; bok: bøker bøkene; fot: føtter føttene; rot: røtter røttene; bot: bøter bøtene
  hånd hand: hender hendene; tann: tenner tennene; natt: netter nettene; kraft: krefter kreftene
  strand: strender strendene; stang: stenger stengene; tang: tenger tengene; bonde: bønder bøndene
  bror: brødre brødrene; mor: mødre mødrene; far: fedre fedrene; datter: døtre døtrene
  gås: gjess gjessene; øye: øyne øynene; tre: trær trærne treet; kne: knær knærne kneet
  konto: konti; klær: klærne`;

/** Forms that end no compound, or that end too many other words. */
export const WHOLE_WORDS = `
  vær: er var; kunne: kan kunnet; skulle: skal skullet; ville: vil villet; måtte: må måttet
  burde: bør burdet; tør tor: torde turte turt; vit: vet veit visste visst; et: åt ett
  si: sa; be: ba; ku: kyr kyrne; tå: tær tærne; and: ender endene; å: åa åen åer
  god bra: bedre best beste; ond vond ille dårlig: verre verst verste
  liten: lita lite lille små smått mindre minst minste; gammel: eldre eldst eldste
  ung: yngre yngst yngste; tung: tyngre tyngst tyngste; stor: større størst største
  lang: lengre lenger lengst lengste; få: færre færrest færreste; mange: flere flest fleste
  mye: mer mest meste; nær: nærmere nærmest nærmeste; annen: annet andre; faktum: fakta; medium: media`;
