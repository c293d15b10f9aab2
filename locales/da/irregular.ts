// Each rule starts with a root, which is what the regular forms of the word give.

/** Strong verbs, and those that look inflected. A participle in -et also stands for those in -en and -ne. */
export const VERBS = `
  bed: bad; bid: bed; bind: bandt bundet; bliv: blev blevet; bring: bragte bragt; bryd: brød brudt
  byd: bød budt buden; bær: bar båret; drag: drog; drik: drak drukket; driv: drev drevet; dø: døde dør
  fald: faldt; find: fandt fundet; flyd: flød; flyv: fløj fløjet; frys: frøs frosset
  fyg: føg; følg: fulgte fulgt; få: fik; gid: gad; giv: gav; glid: gled gledet; gnid: gned gnedet
  grib: greb grebet; gyd: gød; gyld gæld: gjaldt; græd: grædt; gør: gjorde gjort; gå: gik
  have: har havde haft; hiv: hev hevet; hjælp: hjalp hjulpet; hold: holdt; hæng: hang; jag: jog
  knib: kneb knebet; kom: kommet; kryb: krøb krøbet; kvæl: kvalte kvalt; lad: lod; le: lo ler
  lid: led; lig ligg: lå; lyd: lød; lyv: løj løjet; læg: lagde lagt; nyd: nød; nys: nøs; pib: peb pebet
  rid: red redet; riv: rev revet; ryg: røg røget; ræk: rakte rakt; se: så set ser ses; sid: sad
  sig: sagde sagt; skrid: skred skredet; skrig: skreg skreget; skriv: skrev skrevet
  skyd: skød skudt; skær: skar skåret; slib: sleb slebet; slid: sled; slip: slap sluppet
  slå: slog slagen; smid: smed; smør: smurte smurt; snig: sneg sneget; snyd: snød; spind: spandt spundet
  spring: sprang sprunget; spræk: sprak sprukket; spørg: spurgte spurgt; stig: steg steget
  stik: stak stukket; stink: stank; stjæl: stjal stjålet; strid: stred; stryg: strøg strøget
  stræk: strakte strakt; stå: stod; svi: sved; svind: svandt svundet; sværg: svor svoret
  syng: sang sunget; synk: sank sunket; sælg: solgte solgt; sæt: satte sat; tag: tog; ti: tav
  træd: trådte trådt; træf: traf truffet; træk: trak trukket; tving: tvang tvunget
  tæl: talte talt; vig: veg veget; vind: vandt vundet; vrid: vred vredet; væk: vakte vakt
  vælg: valgte valgt; vend: vende; send: sende; kend: kende; led: lede; bered: berede`;

export const NOUNS = `
  mand: mænd mændene; barn: børn børnene; bog: bøger bøgerne; fod: fødder fødderne
  rod: rødder rødderne; hånd: hænder hænderne; tand: tænder tænderne; and: ænder ænderne
  nat: nætter nætterne; kraft: kræfter kræfterne; stad: stæder stæderne; stang: stænger stængerne
  tang: tænger tængerne; bonde: bønder bønderne; bror: broder broderen brødre brødrene
  mor: moder moderen mødre mødrene; far: fader faderen fædre fædrene; datter: døtre døtrene
  gås: gæs gæssene; øje: øjne øjnene; konto: konti kontiene; risiko: risici; kollega: kolleger kollegerne`;

/** Forms that end no compound, or that end too many other words. */
export const WHOLE_WORDS = `
  vær: er var; kunne: kan kunnet; skulle: skal skullet; ville: vil villet; måtte: må måttet
  burde: bør burdet; turde: tør turdet; vide: ved; vid: vidste vidst; æd: åd; ko: køer køerne; tå: tæer tæerne
  ø: øen øer øerne; å: åen åer åerne; god: bedre bedst bedste; dårlig slem ond: værre værst værste
  lille: små mindre mindst mindste; gammel: ældre ældst ældste; ung: yngre yngst yngste
  stor: større størst største; lang: længere længst længste; få: færre færrest færreste
  mange: flere flest fleste; meget megen: mere mest meste; nær: nærmere nærmest nærmeste
  anden: andet andre; faktum: fakta`;
