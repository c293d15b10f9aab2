// Romanian words without their diacritics. Verbs are listed by their principal parts: the first
// person of the present, the subjunctive where its vowel differs, and the participle. A leading
// hyphen allows any prefix.

// Participles in -s and -t.
const STRONG = `
  -duce: -duc -dus; -zice: -zic -zis; -pune: -pun -pui -pus; -scrie: -scriu -scrii -scriind -scris
  -mite: -mit -mis; -prinde: -prind -prinz -prins; -tinde: -tind -tinz -tins
  -cinde: -cins; -chide: -chid -chiz -chis; -cide: -cid -ciz -cis; -clude: -clud -cluz -clus
  -spunde: -spund -spunz -spuns; ascunde: ascund ascunz ascuns; patrunde: patrund patrunz patruns
  tunde: tund tuns; -trage: -trag -tras; -merge: -merg -mearga -mers; sterge: sterg stearga sters
  -curge: -curg -curs; -junge: -jung -juns; unge: ung uns; -tinge: -ting -tins
  -pinge: -ping -pins; -vinge: -ving -vins; ninge: nins; plange: plang plans
  -strange: -strang -strans; -frange: -frang -frant; sparge: sparg spart; smulge: smulg smuls
  -alege: -aleg -aleaga -ales; -telege: -teleg -teleaga -teles; culege: culeg culeaga cules
  ramane: raman ramai ramas; scoate: scot scoata scos; arde: ard arz ars; rade: rad ras
  -rupe: -rup -rupt; coace: coc coaca copt; frige: frig fript; infige: infig infipt
  fierbe: fierb fiarba fiert
  -toarce: -torc -toarca -tors; roade: rod ros; suge: sug supt; distruge: distrug distrus`;

// Participles in -ut, and the verbs in -ea.
const IN_UT = `
  -face: -fac -facut; -trece: -trec -treaca -trecut; -cepe: -cep -ceapa -ceput
  cere: cer ceara cerut; -crede: -cred -crez -creada -crezut; pierde: pierd pierz piarda pierdut
  -vinde: -vand -vinz -vanz -vandut; -tine: -tin -tii -tinut; -bate: -bat -batut
  -cunoaste: -cunosc -cunost -cunoasca -cunoscut; -naste: -nasc -nascut
  creste: cresc crest creasca crescut; umple: umplu umplut; teme: tem temut; -cerne: -cernut
  -vedea: -vad -vede -vezi -vedeam -vazand -vazut; -cadea: -cad -cade -cazand -cazut
  -parea: -pare -para -pareau -parand -parut; parea: par; aparea: apar; disparea: dispar
  -placea: -plac -placut; tacea: tac tacut; zacea: zac zacut; sedea: sed sade sezut
  putea: pot poti poate putem puteti poata puteam putand putut`;

// The vowel of the stem changes under the stress.
const CHANGING = `
  -veni: -vin -vii -vine -vina; -iesi: -ies -iasa; muri: mor moare moara
  -dormi: -dorm -doarma -doarme; -purta: -poarta -poarte
  purta: port; juca: joc joaca joace; ruga: rog roaga roage
  zbura: zbor zboara; scula: scoala; turna: toarna; -sura: -soara -soare; -jura: -joara
  -prezenta: -prezint -prezinta -prezinte; invata: invete; spala: spele; -para: -pere
  cumpara: cumpere; -sari: -sare; auzi: aud aude auda; -coperi: -copera; -feri: -fera
  -Hri: -Hraste -Hrasc -Hrasca -Hrat -Hrata -Hrand; cobori: cobor coboara; omori: omor omoara
  -semana: -seamana
  manca: mananc mananca manance; urca: urc urce; intra: intru; afla: aflu afle; uita: uit
  umbla: umblu
  uni: uneste unesc unit unita unite; usca: usuc usuca; pieri: piere piara`;

// These are too short or too odd for the endings to be told from the stem.
const WHOLE = `
  fi: sunt esti este e suntem sunteti eram erai era erati erau fii fie fim fiti fiind fost
  fi: fu fuse fusese fusesera sint
  avea: am ai are avem aveti au aveam aveai aveati aveau aiba avand avut avuse avusese
  vrea: vreau vrei vrem vreti voia voiam voiau vrand vrut
  da: dau dai dam dati dea dadea dadeau dadu daduse dand dandu dat
  sta: stau stai stam stati stea statea stateau statu statuse stand
  -lua: -luam -luati -luau -luand -luandu -luat -luata -luate -luase; lua: iau iei ia
  prelua: preiau preia; relua: reiau reia; bea: beau bei bem beti band baut
  sti: stiu stii stie stim stiti stia stiam stiau stiind stiut`;

export const IRREGULAR_VERBS: readonly string[] = [STRONG, IN_UT, CHANGING, WHOLE];

export const IRREGULAR_NOUNS = `
  om: oameni; copil: copii; cal: cai; cale: cai; vale: vai; piele: piei; zi: zile ziua; sora: surori
  nora: nurori; mana: maini; cap: capete; ou: oua; os: oase; tata: tati tatal tatalui
  fata: fete; masa: mese; vara: veri; pana: pene; varza: verze; camasa: camasi; viata: vieti
  piata: piete; iarna: ierni; piatra: pietre; iarba: ierburi; baiat: baieti; mar: mere; par: peri
  cuvant: cuvinte; mormant: morminte; sfant: sfinti sfinte; tanar: tineri tinere; samanta: seminte
  numar: numere; umar: umeri; sarpe: serpi; frate: frati; oaie: oi; an: ani; ora: ore; apa: ape
  rau: raul raului rauri; grec: greaca
  leu: lei; fiu: fiul fiului; continuu: continua
  nou: noua noi; greu: grea grele; rau: rea rele rai; rosu: rosie rosii; gol: goala goale
  mort: moarta moarte; negru: neagra; drept: dreapta; intreg: intreaga; sec: seaca; des: deasa
  ales: aleasa; destept: desteapta; orb: oarba oarbe; prost: proasta proaste; alb: alba albe albi`;

/** Words that are spelt like a form of another word, and seldom mean it. */
export const LOOK_ALIKES = `
  vin vina port mare mine tine limita ceara stea fier frig joc moara soare rod tema bata curs
  concurs discurs parcurs produs compromis permis iubita ciudat ori mit para sfera atmosfera`;
