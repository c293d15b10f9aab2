/** Common words that end as an inflected word does. */
export const WHOLE_WORDS = `
  ada ana araba arka aile ayna baba baca boya bölge bahçe bina cuma çanta çaba çevre dakika dava
  dede dünya elma fare fayda fırtına gece gölge hafta harita hasta hata hava hazine hece ifade
  ilçe kafa kahve kale kasa kaya kaza kelime kira köşe kule lira madde makine masa mesele meyve
  nokta oda orta ova para parça perde piyasa politika sahne sayfa sene seviye sıra soba şişe
  tahta tane tarla tasa tepe ülke yaka yara yasa yaya yuva zirve bahane hastane cadde ceza çare
  çene dere deve iğne kaba kara kare lale mola pasta posta salata tava usta yama ağa arsa ata
  banka balta boza cila cıva çapa çorba çuha dalga dana damga fırça forma halka havlu hoca imla
  ima kanca karga koca koza maça mama mana marka maya mera moda mısra ora parka paşa pusula rampa
  salça sopa şaka şapka tabaka taşra torba turna yayla yosma bile çete çifte çile dize ense file
  gaye gişe hane hile ilke kese kitle küme küre lise maske meşe neşe öfke öğle pide pire sade
  site süre tekne teke yele yine yöre irade acı ayı arı batı bilgi boru çatı dayı deri dizi doğu
  duygu dolu gemi geri halı ileri kapı karı kedi kendi kişi konu korku koku koyu kuru kutu kuyu
  kuzu ölçü ordu örtü öykü sarı sayı sergi sevgi soru sürü şarkı tatlı türkü uyku vergi yapı yarı
  yazı yeni yedi altı iki baskı bitki çivi etki ilgi katkı tepki yetki eski belki ilişki abi adi
  akı akü anı artı asabi askı aşı atkı avcı bekçi biri cadı cani cari çalı çarşı çeki dahi deli
  diri dişi duru eksi ezgi fıçı gemici hani iri iyi kanı katı keçi kıyı kimi koşu kötü mani mavi
  milli mimari ölü pusu sancı sıkı siyasi sulu tabi takı taksi tanı ticari tipi topçu ulu uyarı
  vali veri yalı yankı yapıcı yerli yolcu diplomasi başarı dışarı içeri yukarı öneri eleştiri
  gösteri bildiri beğeni sıkıntı görüntü toplantı beklenti ayrıntı bağlantı gürültü üzüntü
  sarsıntı belirti gönderi çoban derman destan ferman figüran harman kalkan kapan kaplan kurban
  nişan organ sapan sıçan soğan tavşan yaban yorgan desen eksen evren güven şölen tören yelken
  alan aslan başkan beden bakan düşman düzen duman fidan insan kaptan kazan liman meydan orman
  oran roman saman sultan taban tavan uzman yalan yılan zaman vatan neden diken etken erken
  yiyecek içecek öğretmen yönetmen göçmen danışman eleştirmen çevirmen düzgün altın aydın basın
  besin burun bütün derin düğün etkin gelin kadın kalın kesin koyun odun olgun oyun sabun sayın
  serin sorun tütün uzun üstün ürün yakın yarın yayın yoğun yorgun zengin dalgın kızgın salgın
  yangın sürgün adam adım akım akşam anlam bakım bilim biçim bölüm çekim çözüm deneyim dilim
  doğum dönem durum eğitim eylem giyim girişim gözlem işlem kalem kavram kesim kullanım kurum
  ortam önem önlem ölüm seçim söylem sistem takım tanım tarım toplam toplum tutum üretim üzüm
  verim yapım yardım yaşam yatırım yazım yönetim yöntem yorum ayar asker çınar çukur damar hasır
  hatır hıyar huzur kaşar katar kömür kusur mısır motor sabır sefer sığır sinir şoför uğur vapur
  zafer bakır biber demir değer dolar duvar fener hazır karar kemer kenar kültür müdür pazar
  sınır şeker yarar yazar zarar çamur yağmur hamur bahar çadır satır katır sigara açıkla ağla
  ağırla akla algıla alkışla amaçla anla atla avla ayarla bağla bağışla başla bekle belirle besle
  cevapla damla denetle destekle dinle düzenle ekle elle engelle etkile fırla gizle gözle hazırla
  hatırla hedefle hesapla ilerle incele inle işle izle kanıtla kapla karşıla katla kilitle kokla
  kutla onayla otla oyla özetle özle paketle parla patla planla sağla sakla salla savla selamla
  sınırla sonla söyle suçla sula süsle tamamla tanımla tasarla tekrarla temizle terle topla tuzla
  uygula vurgula yakala yanıtla yayımla yayınla yolla yorumla yükle zorla aldan barın beğen bulun
  davran dayan dilen dokun düşün edin eğlen evlen gezin giyin görün inan kaçın kullan öğren özen
  sakın savun sevin sığın tüken uyan uzan utan yetin yüklen bitir getir götür geçir kaçır batır
  yatır pişir düşür şaşır doyur duyur artır aşır kopar onar kaldır saldır indir öldür doldur
  durdur sürdür bildir kandır andır değiştir bağır çağır çevir devir doğur gönder göster içer
  kızar kurtar otur öner sarar uyar üfür yitir başar becer aktar deniz temiz sekiz yıldız dokuz
  otuz omuz domuz havuz karpuz ekmek parmak ırmak kaymak basamak çakmak artık fındık yastık
  sandık altmış yetmiş gümüş`;
