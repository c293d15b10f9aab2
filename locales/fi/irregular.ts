// Words are written without the dots of ä and ö, as the grammar gets them.

/** Strong stems whose k is gone in the weak grade. Any vowel may have lost one, so they are listed. */
export const LOST_K = `
  jalka: jala; nalka: nala; selka: sela; velka: vela; sulka: sula; pelko: pelo
  halko: halo; kulku: kulu; polku: polu; sulku: sulu; marka: mara; harka: hara
  virka: vira; purka: pura; purku: puru; turku: turu; nahka: naha; vihko: viho
  aika: aja; poika: poja; ruoka: ruoa ruua; vuoka: vuoa; taika: taia; vaaka: vaa'a
  raaka: raa'a; liika: liia; reika: reia; sika: sia; vika: via; lika: lia; jaka: jaa
  laki: lai; make: mae; joke: joe; vake: vae; tuke: tue; reke: ree; koke: koe
  luke: lue; hake: hae; puke: pue; nake: nae; teke: tee; teko: teo; jako: jao
  pako: pao; rako: rao; nako: nao; maku: mau; haku: hau; koko: koo; pyrki: pyri
  arke: arje; hoke: hoe; aiko: aio; tauko: tauo; leuka: leua; halki: hali
  korko: koro; naky: nay; siika: siia; hike: hie; keko: keo
  alka: ala; alku: alu; ika: ia; olka: ola; arka: ara`;

/** Stems that no rule leads back from. */
export const STEMS = `
  mies: miehe; sydan: sydame; kevat: kevaa; tuhat: tuhante; lammin: lampima
  vasen: vasempa; olut: olue; lyhyt: lyhye; kevyt: kevye; ohut: ohue; veli: velje
  tytar: tyttare; askel: askele; savel: savele; kyynel: kyynele; sammal: sammale
  sisar: sisare; manner: mantere; jasen: jasene; siemen: siemene; joutsen: joutsene
  ahven: ahvene; taival: taipale; kannel: kantele; yksi: yhte; kaksi: kahte
  tulla tuli: tule; menna: mene; panna: pane; purra: pure; surra: sure; kuolla: kuole
  kuulla kuuli: kuule; luulla: luule; niella: niele; juosta: juokse; tehda: teke
  nahda: nake; syosta: syokse; paeta: pakene; kyeta: kykene; vaieta: vaikene
  edeta: etene; pideta: pitene; lyheta: lyhene; hyva: parempa parhaa
  pitka: pitempa pidempa; hapan: happama; morsian: morsiame; laidun: laitume
  maa: maa; paa: paa; saa: saa; jaa: jaa`;

/** Forms that have no stem of their own, and may end a compound. */
export const FORMS = `
  mies: miesta miesten; lapsi: lasta lasten; veitsi: veista; lumi: lunta; meri: merta; veri: verta
  toimi: tointa tointen; liemi: lienta; lohi: lohta; vuosi: vuonna
  aika: ajoissa ajoista ajoilla ajoilta ajoille ajoiksi ajoin
  poika: pojissa pojista pojilla pojilta pojille pojiksi
  tyo: toissa toista toihin toita toiden; tie: teissa teilla teille teita teiden`;

export const WHOLE_WORDS = `
  olla: on onko onkin onhan onpa ovat oli olin olit olimme olitte olivat olisi olisin olisit olisimme
  olla: olisitte olisivat oliko ole; ei: en et emme ette eivat eiko eika enka etko eihan
  hyva: parempi paras parasta parhain parhaiten; pitka: pitempi pidempi pisin; yksi: yhta; kaksi: kahta
  tehda: tee tein teit teimme teitte teki tehnyt tehneet tehneen tehtiin tehkaa tehtaisiin
  nahda: nae nain nait naimme naitte naki nahnyt nahneet nahneen nahtiin nahkaa nahtaisiin
  kay: kavi kavin kavit kavimme kavitte kavivat kavisi kavisin kavisivat
  saa: sai sain sait saimme saitte saivat saisi saisin saisivat; jaa: jai jain jaimme jaivat jaisi
  syo: soi soin soimme soivat soisi; juo: joi join joimme joivat joisi
  tuo: toi toin toivat toisi; luo: loi loivat loisi; lyo: loi loivat loisi; vie: vei veivat veisi
  myy: myi myivat myisi; tieta: tiennyt tienneet; ela: eli elin elivat; pita: piti; veta: veti
  tulla: tuli tule; menna: meni mene; panna: pani pane; kuolla: kuoli; luki: lue luin; haki: hae hain`;
