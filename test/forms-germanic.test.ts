import { testForms } from './support/forms.js';

testForms(
  'sv',
  `flicka: flickan flickor flickornas; äpple: äpplet äpplen äpplena; hus: huset husen
  nyckel: nyckeln nycklar nycklarna; rum: rummet rummen; museum: museet museer; sko: skon skor
  bok: boken böcker böckernas; kokbok: kokböcker; brandman: brandmännen; röd: rött röda
  stor: stort större störst; vacker: vackert vackra; köpa: köper köpte köpt köptes
  bo: bor bodde bott; skriva: skriver skrev skrivit skrevs; gå: går gick gått; avgå: avgick
  dricka: drack druckit; skrev: skriver; Malmö: Malmös; köpa: kopa; kopa: köpte`,
  'miljon miljö; kors kort; bok bock; test tes; skola skulle',
);

testForms(
  'da',
  `by: byen byer byerne; uge: ugen uger; hotel: hotellet hoteller; cykel: cyklen cykler
  museum: museet museer; barn: barnet børn børnenes; brandmand: brandmænd; bog: bøger
  stor: stort større størst; gammel: gamle ældre; lave: laver lavede lavet; købe: købte købt
  bo: bor boede boet; skrive: skrev skrevet; foreslå: foreslog; drikke: drak drukket; drak: drikker`,
  'bog bod; hus hun; skrive skrige; el eller; far for; hav har',
);

testForms(
  'nb',
  `by: byen byer byene; jente: jenta jenter; rom: rommet rommene; sykkel: sykkelen sykler
  lærer: læreren lærere lærerne; bok: boka bøker; kokebok: kokebøkene; nordmann: nordmenn
  stor: stort større; rask: raskt raskere raskest; kjøpe: kjøper kjøpte kjøpt; kjenne: kjente
  bo: bor bodde bodd; leve: levde; skrive: skrev skrevet; foregå: foregikk; finne: fant funnet`,
  'bok bod; hus hud; skrive skrike',
);

testForms(
  'af',
  `boek: boeke boekie; tafel: tafels tafeltjie; boom: bome boompie; kat: katte; brief: briewe
  dag: dae; vakansiedag: vakansiedae; oog: oë; produk: produkte; hoofstad: hoofstede; kind: kinders
  moontlikheid: moontlikhede; groot: groter grootste; goed: goeie beter; speel: gespeel
  oplei: opgelei; installeer: geïnstalleerde; skryf: geskryf geskrewe`,
  'boom bom; maan man; tafel taal',
);

testForms(
  'fi',
  `talo: talon taloa talossa taloon talojen taloissa talossani talossammekin
  kauppa: kaupan kauppaan kaupoissa kauppoja; katu: kadulla; kenkä: kengät kenkiä; jalka: jalan
  käsi: käden kättä käteen käsissä; nainen: naisen naista naisten naisille; vastaus: vastauksen
  rakkaus: rakkauden rakkautta; liike: liikkeen liikettä liikkeissä; rikas: rikkaan rikkaita
  puhelin: puhelimen; työtön: työttömän; mies: miehen miestä; palomies: palomiehet
  suuri: suurempi suurimman; hyvä: parempi paras; Helsinki: Helsingissä Helsinkiin; Turku: Turussa
  antaa: annan antoi antanut annetaan annettu antaisi; lukea: luen luki; haluta: haluan halusi halunnut
  tavata: tapaan tapasi; ajatella: ajattelen ajatellut; tulla: tulen tuli tullaan; saada: saan sai saatu
  tehdä: teen teki tehty; poyta: pöydällä`,
  'tuli tuuli; kukka kuka; talo tali; kala kana',
);

testForms(
  'et',
  `maja: majas majast majad majadele; raamat: raamatu raamatut raamatus raamatute; linn: linna linnas
  inimene: inimese inimest inimeste; pank: panga pangas; sepp: sepa; leib: leiva; käsi: käe käega
  laps: lapse lastele; vanamees: vanamehe; Tallinn: Tallinnas; elama: elan elab elasin elanud elada
  õppima: õpib õppinud; tegema: teeb tegi; minema: läheb läks`,
  'maja mari; linn lind; kala kana',
);

testForms(
  'hu',
  `ház: házak házban házat házzal házaink; alma: almát almák almával; kéz: kezek kezem
  bokor: bokrok bokrot; ló: lovak lovat; versenyló: versenylovak; kulcs: kulccsal; Budapest: Budapesten
  magas: magasabb legmagasabb; jó: jobb; ír: írni írtam; dolgozik: dolgozni dolgozott dolgoztam
  megy: ment menni; eszik: evett`,
  'ház hal; alma alga; kéz kér',
);
