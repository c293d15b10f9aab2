/** The verbs of one syllable. They are few, so any other short stem is no verb. */
export const SHORT_VERBS = `
  aç ak al an art as aş at az bak ban bas bat bay bez bık biç bil bin bit boğ boz böl bul bur bük büz cay coş
  çak çal çarp çat çek çel çent çırp çık çit çiz çök çöz dal de değ del deş dik din diz doğ dol don doy dök dön
  döv dur duy dür dürt düş düz eğ ek em er es eş et ez geç gel ger gez gir git giy göç göm gör gül güt iç in it
  kaç kak kal kalk kan kap kar kas kat kay kaz kes kıl kır kırp kıs kıy kız kok kon kop kork koş kov koy kur kus
  küs ol ov oy öl ölç öp ör ört öt öv piş pus saç sağ sal san sap sar sark sars sat sav say seç sek ser serp sev
  sez sığ sık sın sız sil sin sok sol sor soy sök sön söv sun sus sür sürç sürt süz şaş şiş tak tap tart taş tat
  tep tık tut tüt uç um uy ürk üz var ver vur yağ yak yan yap yar yat yay yaz ye yen yer yet yığ yık yıl
  yırt yit yol yont yor yum yut yüz`;

/** The nouns and adjectives of two letters. */
export const SHORT_NOUNS =
  'aç ad af ağ ak an ar as aş at av ay az ek el en er eş et ev iç il im ip is iş it iz od ok on ot oy öç ön öz su uç un ur us üç ün üs';

/** Nouns with the stems that they have before a vowel, where the rules would give another. */
export const CHANGING_NOUNS = `
  ağız: ağz; akıl: akl; alın: aln; asıl: asl; asır: asr; bağır: bağr; beniz: benz; beyin: beyn; boyun: boyn
  böğür: böğr; burun: burn; cisim: cism; cürüm: cürm; devir: devr; emir: emr; fikir: fikr; fasıl: fasl
  geniz: genz; göğüs: göğs; gönül: gönl; hacim: hacm; hapis: haps; hüküm: hükm; hüzün: hüzn; ilim: ilm
  isim: ism; izin: izn; kabir: kabr; kadir: kadr; kahır: kahr; karın: karn; kayıp: kayb; kayıt: kayd
  keşif: keşf; keyif: keyf; kısım: kısm; koyun: koyn; kutup: kutb; küfür: küfr; lütuf: lütf; metin: metn
  meyil: meyl; mühür: mühr; nabız: nabz; nakil: nakl; nakış: nakş; nefis: nefs; nehir: nehr; nesil: nesl
  nutuk: nutk; oğul: oğl; -oğul -oğlu: -oğl; omuz: omz; ömür: ömr; özür: özr; resim: resm; ritim: ritm
  sabır: sabr; seyir: seyr; sihir: sihr; şahıs: şahs; şehir: şehr; şekil: şekl; şükür: şükr; tavır: tavr
  ufuk: ufk; vakıf: vakf; vakit: vakt; vasıf: vasf; zehir: zehr; zihin: zihn; zikir: zikr; zulüm: zulm
  kibir: kibr; akis: aks; akit: akd; ahit: ahd; azim: azm; bahis: bahs; hayır: hayr; nakit: nakd; rahim: rahm
  af: aff; hak: hakk; had: hadd; hal: hall; hat: hatt; haz: hazz; his: hiss; ret: redd; sır: sırr
  şık: şıkk; tıp: tıbb; üs: üss; zam: zamm; zan: zann; zıt: zıdd; rab: rabb; su: suy; uç: uc; öç: öc
  bağ: bağ; çağ: çağ; dağ: dağ; sağ: sağ; yağ: yağ; çığ: çığ; tığ: tığ; çiğ: çiğ; tebliğ: tebliğ
  ant: and; art: ard; bant: band; bent: bend; cilt: cild; dert: derd; dört: dörd; fert: ferd; kurt: kurd
  yurt: yurd; standart: standard; web: web; dolar: dolar; kiler: kiler; hac: hacc`;

/** The verbs that end with a vowel, but for the many in -la and -le and those that mimic a sound. */
export const VOWEL_VERBS = `
  acı ada anımsa ara ata azımsa benimse benze beze boşa boya buda bürü büyü çiğne çürü daya dene dile doğra
  doku döşe duraksa ele eri esirge esne eyle gevşe gülümse harca ışı iste kana kanıksa kapa kapsa kaşı
  kavra kayna kazı kişne koru kuru küçümse okşa oku ona oyna öde önemse özümse sapta sına sıçra sıva
  solu soğu susa sürü tara taşı tanı tıka titre türe uğra ula umursa uyu uza üre üşü yadırga yadsı yala yama yansı
  yara yaşa yıka yürü aksa`;

/** The loans that take front vowels after a back one, with the stems that they have before them. */
export const FRONT_LOANS = `
  alkol ampul dikkat emsal golf gol hakikat hal hâl harb harf hayal helal hilal ideal ihlal ihmal ihtimal imal işgal
  istiklal ithal kabul kalb kanaat kontrol menfaat metal meşgul misal moral normal petrol protokol rol saat sadakat
  santral seyahat sembol sinyal şefkat terminal usul vaad ziraat`;
