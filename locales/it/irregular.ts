// Italian verbs by their principal parts: the third person of the present, the subjunctive in -a,
// the imperfect, the future and the past, and the participle. A leading hyphen allows any prefix.

// The infinitive is shorter than the stem.
const CONTRACTED = `
  -durre: -duce -duca -duceva -dusse -durrà -dotto; -trarre: -trae -tragga -traeva -trasse -trarrà
  trarre: tratto; Ttrarre: Ttratto; porre: pone ponga poneva pose porrà posto
  Pporre: Ppone Pponga Pponeva Ppose Pporrà Pposto
  fare: fa fai fanno faccio facciamo facciano fate faceva fece farà fatto
  Xfare: Xfa Xfanno Xfaccia Xfaceva Xfece Xfatto
  dire: dice dica dite diceva disse dirà detto; Ddire: Ddice Ddica Ddiceva Ddisse Ddetto
  bere: beve beva beveva bevve berrà bevuto`;

const IRREGULAR_PRESENT = `
  -tenere: -tiene -tenga -tenne -terrà; -venire: -viene -venga -venne -verrà
  rimanere: rimane rimanga rimase rimarrà rimasto; permanere: permanga permase
  -cogliere: -coglie -colga -colse -colto; -togliere: -toglie -tolga -tolse -tolto
  sciogliere: scioglie sciolga sciolse sciolto; -scegliere: -sceglie -scelga -scelse -scelto
  salire: salga; risalire: risalga; assalire: assalga; -valere: -valga -valse -valso -varrà
  volere: vuoi vuole voglio vogliamo vogliono vogliano volle vorrà; dolere: duole dolga
  potere: puoi può possa possiamo potrà; dovere: deve deva debba dobbiamo dovette dovrà
  sapere: so sai sa sanno sappia sappiamo seppe saprà; parere: pare paiono parve parso parrà
  -parire: -pare -paia -parve -parso; morire: muore muoia morto; udire: ode odono
  uscire: esce esca; riuscire: riesce riesca; -sedere: -siede -sieda
  -piacere: -piaccia -piacque -piaciuto; tacere: taccia tacque taciuto; giacere: giacque
  -compiere: -compie -compiono -compì; riempire: riempie riempiono; spegnere: spenga spense spento
  -vivere: -visse -vissuto -vivrà; -cadere: -cadde -cadrà; -vedere: -vide -vedrà
  vedere: visto; Yvedere: Yvisto; -nascere: -nacque; nascere: nato; rinascere: rinato
  -conoscere: -conobbe -conosciuto; -crescere: -crebbe -cresciuto`;

// Only the past and the participle are irregular.
const STRONG_PAST = `
  -prendere: -prese -preso; rendere: rese reso; arrendere: arrese arreso; -tendere: -tese -teso
  -scendere: -scese -sceso; -ccendere: -ccese -cceso; -spendere: -spese -speso
  appendere: appese appeso; dipendere: dipese dipeso; -fendere: -fese -feso
  -spondere: -spose -sposto; nascondere: nascose nascosto; -fondere: -fuse -fuso
  -chiedere: -chiese -chiesto; -chiudere: -chiuse -chiuso; -ludere: -luse -luso
  -cidere: -cise -ciso; -videre: -vise -viso; sorridere: sorrise sorriso; ridere: rise
  -vadere: -vase -vaso; persuadere: persuase persuaso; -splodere: -splose -sploso
  perdere: perse perso; disperdere: disperse disperso; mordere: morse morso; ardere: arse arso
  concedere: concesse concesso; succedere: successe; -correre: -corse -corso
  -mettere: -mise -messo; -nettere: -nesso; -flettere: -flesse -flesso; discutere: discusse discusso
  -primere: -presse -presso; -muovere: -mosse -mosso; -cuotere: -cosse -cosso; cuocere: cotto
  -scrivere: -scrisse -scritto; -leggere: -lesse; leggere: letto; eleggere: eletto
  rileggere: riletto; reggere: resse; correggere: corresse corretto; proteggere: protesse protetto
  -struggere: -strusse -strutto; -figgere: -fisse -fitto; -fliggere: -flisse -flitto
  friggere: fritto; dirigere: diresse diretto; erigere: eresse eretto; redigere: redasse redatto
  -vincere: -vinse -vinto; -spingere: -spinse -spinto; dipingere: dipinse dipinto
  fingere: finse; stringere: strinse stretto; costringere: costrinse costretto
  restringere: restrinse ristretto; -stinguere: -stinse -stinto; -giungere: -giunse -giunto
  piangere: pianse; -frangere: -franse -franto; -sumere: -sunse -sunto; -solvere: -solse -solto
  -volgere: -volse; Ovolgere: Ovolto; -sorgere: -sorse; sorgere: sorto; porgere: porse
  -corgere: -corse; accorgere: accorto; -mergere: -merse -merso; spargere: sparse sparso
  espellere: espulse espulso; -rompere: -ruppe -rotto; -sistere: -sistito; -coprire: -coperto
  -aprire: -aperto; -ffrire: -fferto; seppellire: sepolto`;

// These are too short or too odd for the endings to be told from the stem.
const WHOLE = `
  essere: sono sei è siamo siete ero eri era eravamo eravate erano fui fu fummo furono sarà sia
  essere: siate siano fossi fosse fossimo fossero essendo esser
  essere stare: stata stati
  avere: ho hai ha abbiamo hanno abbia abbiate abbiano ebbe avrà
  andare: vado vai va vanno vada andrà
  stare: sto stai sta stiamo stanno stava stavo stavano stia stiano stette stesse stando starà
  dare: do dà diamo danno dava davo davano dia diano diede dette desse dando darà dato
  dare: dammi dacci; dire: dimmi dicci digli dillo; fare: fammi facci far; dire: dir`;

export const IRREGULAR_VERBS: readonly string[] = [
  CONTRACTED,
  IRREGULAR_PRESENT,
  STRONG_PAST,
  WHOLE,
];

export const IRREGULAR_NOUNS = `
  uomo: uomini; dio: dèi; bue: buoi; uovo: uova; paio: paia; ala: ali; arma: armi; tempio: templi
  mano: mani; dito: dita; osso: ossa; ampio: ampi ampia ampie; migliaio: migliaia
  centinaio: centinaia; bello: bel bei begli; buono: buon; grande: gran; via: vie; zio: zii
  zia: zie; attore: attrice attrici; idea: idee; area: aree`;

/** Words that are spelt like a form of a verb, and seldom mean it. */
export const LOOK_ALIKES = `
  stato posta poste posto posti proposta risposta risposte imposta imposte composta sposa spose
  sposo sposi prodotto prodotti condotta dotto tratta tratti tratto contratto contratti ritratto
  estratto faccia ditta letto letti letta corso corsi corsa corse percorso percorsi discorso
  discorsi concorso concorsi ricorso soccorso scorso scorsa scorsi decorso impresa imprese
  sorpresa sorprese presa ripresa spesa spese attesa difesa offesa intesa pretesa contesa discesa
  ascesa resa tesi sintesi ipotesi cortese messa promessa premessa scommessa permesso compromesso
  commesso mossa scossa scosse presso espresso pressi riflesso scelta scelte raccolta raccolte
  colto colta svolta rivolta richiesta richieste chiesa chiese inchiesta offerta offerte scoperta
  scoperte coperta coperte sconfitta affitto profitto soffitto conflitto conflitti rotta giunta
  spinta istinto sorta sorte sorti risorsa risorse morte viso visi avviso improvviso divisa
  preciso precisa precisi precise vaso vasi vista rivista riviste data date dati esca morsa
  sorriso lusso stessa stesso stessi stesse fisso fissa fissi dio comparsa scomparsa destino
  strano strato fossa fosso riso pari`;
