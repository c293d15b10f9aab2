// The Czech words that the paradigms of the grammar do not cover.

export const WHOLE_WORDS = `
  být: jsem jsi je jsme jste jsou není byl byla bylo byli byly budu budeš bude budeme budete budou
  být: buď buďte; mít: mám máš má máme máte mají měl měla mělo měli měly měj mějte
  jít: jdu jdeš jde jdeme jdete jdou jdi jděte šel šla šlo šli šly
  jít: půjdu půjdeš půjde půjdeme půjdete půjdou pojď pojďte
  jet: pojedu pojedeš pojede pojedeme pojedete pojedou
  jíst: jím jíme jíte jedí jez jezte; moci: moct; říci: říct; pomoci: pomoct
  člověk: lidé lidi lidí lidem lidech lidmi; dítě: děti dětí dětem dětech dětmi
  rok: léta let letech lety letům; přítel: přátelé přátel přátele přátelům přátelích přáteli
  oko: oči očí očím očích očima; ucho: uši uší uším uších ušima; ruka: rukou rukách
  den: dne dni dnu dny dní dnů dnem dnech dnům; týden: týdne týdnu týdny týdnů týdnech
  peníze: peněz penězům penězi penězích; kůň: koně koní koním koních koňmi
  síla: sil; míra: měr; díra: děr; dílo: děl; víra: věr; hra: her hře; jméno: jmen
  smlouva: smluv; houba: hub; moucha: much; louka: luk; trouba: trub; dveře: dveřmi
  kněz: kněží kněžích; host: hosté; soused: sousedé; manžel: manželé; čest: cti ctí
  rád: ráda rádi rády; schopný: schopen; povinný: povinen povinna povinni
  nutný: nutno; možný: možno; hotový: hotov; vědomý: vědom vědoma vědomi; lze: nelze
  zvíře: zvířat; kuře: kuřat; děvče: děvčat; rajče: rajčat; dvojče: dvojčat; kotě: koťat
  vejce: vajec; chvíle: chvil; vést: povede povedou; růst: poroste porostou; nést: ponese ponesou`;

/** Stems as they stand before an ending. */
export const NOUN_STEMS = `
  pes: ps; lev: lv; sen: sn; ret: rt; len: ln; šev: šv; ves: vs; lež: lž; zeď: zd; oves: ovs
  sníh: sněh; vítr: větr; chléb: chleb; déšť: dešt; křest: křt`;

export const COMPARATIVES = `
  dobrý: lepšA; špatný zlý: horšA; velký: většA; malý: menšA; dlouhý: delšA; vysoký: vyššA
  nízký: nižšA; blízký: bližšA; úzký: užšA; těžký: těžšA; krátký: kratšA; hluboký: hlubšA
  široký: širšA; daleký: dalšA; lehký: lehčA; měkký: měkčA; hezký: hezčA; tenký: tenčA
  sladký: sladšA; hladký: hladšA; řídký: řidšA; prudký: prudšA; snadný: snazšA; drahý: dražšA
  tichý: tiššA; suchý: suššA; jednoduchý: jednoduššA; starý: staršA; mladý: mladšA
  tvrdý: tvrdšA; chudý: chudšA; slabý: slabšA; hrubý: hrubšA; bohatý: bohatšA; čistý: čistšA
  tmavý: tmavšA; tlustý: tlustšA; hustý: hustšA`;

/** A verb's third person singular, its past, and other forms. `-` stands for any prefix. */
export const VERBS = `
  -brát: -bere -ber -berte -bral; -prát: -pere -perte -pral; -psát: -píše -piš -pište -psal
  -zvát: -zve; -plavat: -plave; -nechat: -nech -nechte; -kývnout: -kývl
  -hnát: -žene -hnal; -slat: -šle; -spát: -spí -spal; -stát: -stojí -stane -staň -stal
  -dát: -dá -dal; -znát: -zná -znal; -ptát: -ptá -ptal; -zdát: -zdá -zdál; -stát: -stál
  bát: bojí bál; -lhát: -lže -lhal
  -hrát: -hraje -hrál; -přát: -přeje -přál; -smát: -směje -smál; -hřát: -hřeje -hřál
  -nést: -nese -nesl; -vést: -vede -vedl -veď -veďte; -vézt: -veze -vezl; -lézt: -leze -lezl
  -číst: -čte -čti -čtěte -četl; -růst: -roste -rostl; -kvést: -kvete -kvetl
  -plést: -plete -pletl
  -mést: -mete -metl; -krást: -krade -kradl; -klást: -klade -kladl; -třást: -třese -třásl
  -péct -péci: -peče -pekl; -téct -téci: -teče -tekl; -tlouct: -tluče -tloukl
  -vléct -vléci: -vleče -vlekl; -říci: -řekne -řekl; -nalézt: -nalezne
  -moci: -může -mohu -mohou -mohl -moz -mozte; -chtít: -chci -chce -chtějí -chtěl
  -jít: -jde -jdi -jděte -šel -šl; -jet: -jede -jel -jeď -jeďte; sníst: sní snědl; jíst: jedl
  vědět: ví; -povědět: -poví; dozvědět: dozví; -vědět: -vědí -věz
  -vzít: -vezme -vezmi -vezměte -vzal; -čít: -čne -čal
  -jmout: -jme -jal -jmul -jmi -jměte; -pnout: -pne -pnul -pjal; -menout: -mněl
  -mřít: -mře -mřel; -vřít: -vře -vřel; -třít: -tře -třel; -přít: -pře -přel; -mlít: -mele -mlel
  -pít: -pije -pil; -bít: -bije -bil; -žít: -žije -žil; -šít: -šije -šil; -lít: -lije -leje -lil
  -krýt: -kryje -kryl; -mýt: -myje -myl; -rýt: -ryje -ryl; -být: -bude -byl -byde
  -plout: -pluje -plul; obout: obuje obul; zout: zuje zul; -dít: -děje -děl; -spět: -spěje
  -sít: -seje; -znít: -zní -zněl; -snít: -sní -snil; -ctít: -ctí; -smět: -smí; -klít: -kleje -klel`;
