import { describe, expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { fuzzySearch, SearchIndex, tokenize } from '../src/index.js';
import { testForms } from './support/forms.js';

testForms(
  'bg',
  `човек: човекът хора хората; дете: детето деца децата; око: очи очите; ръка: ръката ръце
  дом: домът домове домовете; нож: ножът ножове; чай: чая чаят чаеве; музей: музеят музеи музеите
  цвят: цветът цветове; име: името имена; книга: книгите; ученик: ученици`,
  'дом дим; чай час; око ухо; нож нощ',
);

testForms(
  'pl',
  `kobieta: kobiety kobiecie kobietę kobietą kobiet kobietom kobietami kobietach
  ręka: ręki ręce rąk; noga: nodze nóg; mucha: musze; matka: matce matek; gra: gry grze gier
  stół: stołu stole stołów; ząb: zęba zęby; chłopiec: chłopca chłopcy; pies: psa psem psów
  koń: konia koniem końmi; miasto: mieście miast; okno: oknie okien; muzeum: muzea muzeów
  system: systemu systemie; budowa: budowie budów; zwierzę: zwierzęcia zwierzęta zwierząt
  człowiek: człowieka ludzie ludźmi; dziecko: dzieci; tydzień: tygodnia tygodni
  Kraków: Krakowa Krakowie; Warszawa: Warszawie Warszawy; Łódź: Łodzi; Kowalski: Kowalskiego Kowalscy
  nowy: nowa nowego nowych nowi nowszy najnowszego; dobry: dobrzy lepszy najlepszej
  czytać: czytam czyta czytają czytałem czytaliśmy czytałaby czytaj czytając czytany czytanie
  pracować: pracuję pracuje pracujących pracowała; pisać: piszę pisze pisał
  prosić: proszę prosi proszą prosił proszony; widzieć: widzę widzi widział widzieli
  zamknąć: zamknie zamknął zamknęła zamknięty; wziąć: wezmę weźmie wzięła
  przyjść: przyjdę przyszedł przyszła; móc: mogę może mógł mogli; jechać: jadę jedzie
  ksiazka: książki książce książek; robic: robię robił; zolty: żółtego żółta`,
  'kot kod; praca prasa; dom dym; brat brak; woda wada; pisać pić',
);

testForms(
  'cs',
  `žena: ženy ženě ženu ženou žen ženám ženách ženami; matka: matce matek; sestra: sestře sester
  hrad: hradu hradě hradem hradů hradech; muž: muže muži mužích; kluk: kluci klucích
  město: města městě měst; okno: oken; dům: domu domy; pes: psa psi; hrnek: hrnku hrnky
  kost: kosti kostí kostmi; píseň: písně písní; stavení: stavením staveních; kuře: kuřete kuřata
  muzeum: muzea muzeí; téma: tématu témata; systém: systému systémy; prodej: prodeje prodeji
  člověk: lidé lidmi; dítě: děti dítěte; Praha: Praze Prahy Prahou; Brno: Brně; Novák: Novákovi
  mladý: mladá mladého mladí mladých mladší nejmladšího; český: čeští; jarní: jarního jarních
  dobrý: lepší nejlepší; rychlý: rychlejší; otcův: otcova otcových
  dělat: dělám dělají dělal dělejte děláno nedělá nedělali; kupovat: kupuji kupuje kupovala
  prosit: prosím prosí prosil; trpět: trpí trpěl netrpí; tisknout: tiskne tiskl
  psát: píše píšu psal; přijít: přijde přišel přišla; moci: může mohl nemohou; vědět: vím věděl
  zidle: židli židlí; cerveny: červená červeného; delat: dělám dělal`,
  'Praha prach; hrad hlad; les los; pes pas; voda vada; dělat dělit',
);

testForms(
  'sk',
  `žena: ženy žene ženu ženou žien ženám ženách ženami; matka: matiek; ulica: ulici ulíc uliciach
  chlap: chlapa chlapovi chlapi chlapmi; vojak: vojaci; otec: otca otcovia; piatok: piatku
  mesto: mesta meste miest mestách; srdce: srdcia; vysvedčenie: vysvedčenia vysvedčení
  dievča: dievčaťa dievčatá dievčat; kosť: kosti kosťou; múzeum: múzea múzeí; stôl: stola
  deň: dňa dni; človek: ľudia ľuďmi; Bratislava: Bratislave; Košice: Košíc Košiciach
  pekný: pekná pekného pekných krajší; krásny: krásna krásneho krásnejší; dobrý: lepší najlepšia
  cudzí: cudzia cudzieho cudzích; nový: novší najnovšie
  volať: volám volajú volal nevolá; pracovať: pracujem pracujú pracovali; dávať: dáva dávam
  robiť: robím robia robil; vidieť: vidím videl; padnúť: padne padol padla
  niesť: nesiem niesol niesla; prísť: príde prišiel prišla; môcť: môžem mohol nemôže
  cerveny: červená červeného; robit: robím robila`,
  'hrad hlad; voda vada; les los; robiť rodiť',
);

testForms(
  'sl',
  `lipa: lipe lipi lipo lip lipama lipah lipami; sestra: sester; ladja: ladij; cerkev: cerkve cerkvijo
  korak: koraka koraku korakom korakoma korakov korakih; konec: konca koncev; grad: gradovi
  direktor: direktorja direktorjev; mesto: mesta mestu mest; okno: oken; stvar: stvari stvarjo
  ime: imena imenom; telo: telesa; pes: psa; človek: ljudje; otrok: otroci; dan: dneva dni
  Ljubljana: Ljubljani Ljubljano; Koper: Kopra Kopru
  nov: nova novega novih novejši najnovejšega; dober: dobra dobrega boljši najboljša
  delati: delam delaš delava delajo delal delali delajte; kupovati: kupujem kupoval
  misliti: mislim mislijo mislila; videti: vidim videl; dvigniti: dvigne dvignil
  pisati: pišem piše; reči: reče rekel rekla; priti: pride prišel prišla; vzeti: vzame vzel
  hisa: hiše hišami; cakati: čakam čakal`,
  'miza muza; grad glad; voda vada; les las; delati deliti',
);

testForms(
  'hr',
  `žena: žene ženi ženu ženom ženama; ruka: ruci; knjiga: knjizi; zemlja: zemalja
  grad: grada gradovi gradovima; vojnik: vojnici vojnicima; novac: novca; podatak: podatka podaci
  posao: posla poslovi; pas: psa; otac: oca; vrijeme: vremena; građanin: građani; radost: radošću
  čovjek: ljudi; dijete: djeca djeteta; Rijeka: Rijeci; Zadar: Zadra Zadru; lipanj: lipnja
  dobar: dobra dobrog bolji najboljih; težak: teška teži; nov: noviji najnovije; topao: topla
  čitati: čitam čitaju čitao čitala; kupovati: kupujem kupuju; raditi: radim radio rađen
  vidjeti: vidim vidio vidjela; pisati: pišem; platiti: plaćen plaćena
  doći: dođe došao došla; reći: rekao rekla; moći: može mogao; donijeti: donese donio
  kuca: kuće kućama`,
  'grad glad; ruka rijeka; voda vaga; pisati piti',
);

testForms(
  'ru',
  `система: системы систем системами; кровать: кровати кроватью; музей: музея музеев
  день: дня дней; отец: отца отцов; кусок: куска; палец: пальца; ложка: ложек; окно: окон
  лев: льва; время: времени времена; мать: матери; гражданин: граждане; котёнок: котята
  человек: люди людьми; ребёнок: дети детей; друг: друзья; Павел: Павла; Москва: Москве Москвы́
  важный: важен важна; хороший: лучше лучшего; высокий: выше высочайший
  любить: люблю любит любят; видеть: вижу видит видел; писать: пишу пишет пиши
  рисовать: рисую рисует рисующий; купить: куплен купленный; встретить: встречу встреченный
  взять: возьму возьмёт; прийти: придёт пришёл пришла; мочь: могу может могла
  нести: несу нёс несла; открыть: открою открытый; начать: начнёт начатый; пить: пью пьёт
  бороться: борется борются боролся; исчезнуть: исчез исчезла; дать: дам даст дадут`,
  'стол стул; лев лён; писать пить; берётся брать',
);

testForms(
  'uk',
  `книга: книги книзі книгою книгами; рука: руці; ложка: ложок; земля: землі земель; лінія: лінією ліній
  стіл: стола столів; ніч: ночі ніччю; радість: радості радістю; особа: осіб; колір: кольору
  будинок: будинку; українець: українця українців; день: дня днів; знання: знань знанням
  громадянин: громадяни; людина: люди; ім'я: імені; Київ: Києва Києві; Львів: Львова Львові
  новий: нового нової новими новіший найновіша; синій: синього синіх; великий: більший найбільша
  читати: читаю читає читають читав читала читатиму; працювати: працюю працює
  робити: роблю робить роблять робив; зробити: зроблено; ходити: ходжу; писати: пишу пише
  взяти: візьме; прийти: прийшов прийшла; могти: можу міг могла
  сміятися: сміється сміються сміявся`,
  'стіл стиль; рука ріка; писати пити; ніч ніж',
);

testForms(
  'lt',
  `namas: namo namui namą namuose namams; medis: medžio medžiai; svečias: svečio svečių
  knyga: knygos knygoje knygomis; gatvė: gatvėje gatvių; akmuo: akmens akmenys; sesuo: sesers
  žmogus: žmonės žmonių; šuo: šuns; mėnuo: mėnesio; Vilnius: Vilniuje Vilniaus
  geras: gera geresnis geriausias gerasis geroji; didelis: didesnis didžiausias
  dirbti: dirba dirbo dirbs dirbtų dirbdamas dirbantis dirbęs; daryti: darau daro darė daromas
  kalbėti: kalba kalbėjo; dainuoti: dainuoja dainavo; mokytis: mokosi mokėsi
  rasti: randa rado; pirkti: perka pirko; ateiti: ateina atėjo; duoti: duoda davė
  zodis: žodžio žodžiai`,
  'namas naujas; ranka rinka; dirbti dirva',
);

testForms(
  'el',
  `άνθρωπος: ανθρώπου ανθρώπων ανθρώπους; παιδί: παιδιού παιδιά παιδιών; πόλη: πόλεις πόλεων
  όνομα: ονόματος ονόματα; καφές: καφέδες; φως: φώτα; γεγονός: γεγονότα; Αθήνα: Αθήνας
  μεγάλος: μεγάλη μεγαλύτερος; πολύς: πολλά περισσότεροι
  γράφω: γράφει έγραφε έγραψα γράψουμε γράφτηκε γράφεται γραμμένος
  αγαπώ: αγαπάω αγαπούσε αγάπησα αγαπήθηκε; δουλεύω: δούλεψε; πληρώνω: πλήρωσα πληρώθηκε
  ανοίγω: άνοιξε; αλλάζω: άλλαξαν; υπογράφω: υπέγραψε; σκέφτομαι: σκέφτηκα
  βλέπω: είδα δει; λέω: είπε πει; έρχομαι: ήρθε έρθει; παίρνω: πήρα πάρει; δίνω: έδωσε
  γραφω: έγραψα; ΠΑΙΔΙ: παιδιά`,
  'λέω πάω; πόλη πύλη; γράφω γάτα; δίνω πίνω',
);

describe('Slavic, Baltic and Greek forms', () => {
  test('a town is found in another case, ahead of a word that looks like it', async () => {
    const locale = await loadLocale('cs');
    const items = ['Hotel v Brně', 'Hotel v Praze', 'Prach a špína'];
    expect(new SearchIndex(items, { locale }).search('hotel Praha')[0].item).toBe(items[1]);
    expect(fuzzySearch(items, 'hotel Praha', { locale })[0].item).toBe(items[1]);
  });

  test.each([
    ['pl', 'lepszego', 'dobrych'],
    ['cs', 'her', 'hrami'],
    ['cs', 'nevím', 'věděla'],
    ['sl', 'boljši', 'dobrega'],
    ['ru', 'лучшего', 'хорошими'],
    ['ru', 'люблю', 'любят'],
    ['el', 'έγραψα', 'γράφουμε'],
  ])('in %s, %s finds %s although neither is the lemma', async (code, query, item) => {
    const [hit] = fuzzySearch([item], query, { locale: await loadLocale(code) });
    expect(hit.matches[0].kind).toBe('form');
  });

  test.each(['ru', 'uk', 'el'])('a word in Latin letters has no keys in %s', async (code) => {
    const tokens = tokenize('Toyota Windows Samsung', await loadLocale(code));
    expect(tokens.flatMap(({ keys }) => keys)).toEqual([]);
  });
});
