import { assemble, disassemble } from 'es-hangul';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { fuzzySearch, SearchIndex } from '../src/index.js';
import { marked } from './support/search.js';

/** The hits of an index, which must also be those of a scan. */
async function search(code, items, query, options = {}) {
  const locale = await loadLocale(code);
  const hits = new SearchIndex(items, { locale, ...options }).search(query);
  expect(fuzzySearch(items, query, { locale, ...options })).toEqual(hits);
  return hits;
}
const find = async (...all) => (await search(...all)).map(({ item }) => item);

/** By language and value: queries that must put it first among the language's other values. */
function testFirsts(byLanguage) {
  for (const [code, cases] of Object.entries(byLanguage)) {
    test.each(Object.entries(cases))(`${code}: %s`, async (value, queries) => {
      for (const query of queries)
        expect((await find(code, Object.keys(cases), query))[0], query).toBe(value);
    });
  }
}

function testMarks(cases) {
  test.each(cases)('%s: in %s, %s marks %j', async (code, value, query, expected) => {
    expect(marked((await search(code, [value], query))[0])).toEqual(expected);
  });
}

describe('transliteration', () => {
  testFirsts({
    ru: {
      Екатеринбург: ['Yekaterinburg', 'ekaterinburg', 'jekaterinburg'],
      Киев: ['kiev', 'kyiv'],
      'Нижний Новгород': ['nizhny novgorod', 'nijni novgorod', 'nizhnijnovgorod', 'novgorod nizh'],
      'Нижний Тагил': ['nizhniy t'],
      Чайковский: ['tchaikovsky', 'chaykovskiy', 'čajkovskij'],
      Хрущёв: ['khrushchev', 'khrushchyov'],
      Казань: ['kazan', "kazan'"],
      Nokia: ['нокиа', 'нокия'],
      Nike: ['найк'],
      'Samsung Galaxy': ['самсунг', 'самсунг гал', 'samsung гэлакси'],
      iPhone: ['айфон'],
      Volkswagen: ['фольксваген'],
    },
    uk: {
      Київ: ['kyiv', 'kiev'],
      Харків: ['kharkiv', 'kharkov'],
      Запоріжжя: ['zaporizhzhia', 'zaporizhia'],
      "Кам'янець": ['kamianets'],
      Nokia: ['нокіа'],
    },
    bg: { Търново: ['tarnovo', 'turnovo'], Свищов: ['svishtov'], Sony: ['сони'] },
    el: {
      Αθήνα: ['athina', 'athena', 'a8hna'],
      Ηράκλειο: ['iraklio', 'heraklion'],
      Ναύπλιο: ['nafplio'],
      Μπάμπης: ['babis', 'bampis'],
    },
    ko: {
      부산: ['busan', 'pusan'],
      강남: ['gangnam', 'kangnam', 'gang nam'],
      종로: ['jongno', 'jongro'],
      독립문: ['dongnimmun'],
      박지성: ['bakjiseong', 'park jisung', 'park ji-sung'],
      문재인: ['moon jae-in'],
      물냉면: ['naengmyeon'],
    },
    hi: {
      दिल्ली: ['dilli', 'dili'],
      मुंबई: ['mumbai'],
      लक्ष्मी: ['lakshmi', 'laxmi'],
      ज़िंदगी: ['zindagi'],
      कर्म: ['karma'],
      क्रम: ['kram'],
    },
    ar: {
      محمد: ['muhammad', 'mohammed', 'mo7amed'],
      محمود: ['mahmoud', 'mahmud'],
      القاهرة: ['qahira', 'al-qahirah'],
      'عبد الرحمن': ['abdulrahman', 'abdel rahman'],
      عبدالعزيز: ['abdul aziz', 'abd al-aziz'],
      عائشة: ['aisha'],
    },
    fa: { اصفهان: ['isfahan', 'esfahan'], رضا: ['reza'] },
    ur: { لاہور: ['lahore'], کراچی: ['karachi'] },
  });

  testMarks([
    ['ru', 'Город Щёлково', 'shchyo', ['Щё']],
    ['ru', 'Нижний Новгород', 'nizhniynov', ['Нижний', 'Нов']],
    ['ru', 'Чехол для Philips', 'фил', ['Phil']],
    ['el', 'Νέα Σμύρνη', 'smyrni', ['Σμύρνη']],
    ['ko', '서울역', 'seou', ['서울']],
    ['ko', '손흥민', 'son heung-min', ['손흥민']],
    ['ko', '된장찌개', 'jjigae', ['찌개']],
    ['hi', 'नई दिल्ली', 'di', ['दि']],
    ['ar', 'مُحَمَّد علي', 'muhammad', ['مُحَمَّد']],
  ]);

  test.each([
    ['ru', 'Щёлково', 'shchyolkovo'],
    ['el', 'Θεσσαλονίκη', 'thessaloniki'],
    ['ko', '의정부', 'uijeongbu'],
    ['hi', 'छत्तीसगढ़', 'chhattisgarh'],
    ['ar', 'خديجة', 'khadija'],
  ])('%s: every keystroke finds %s', async (code, value, query) => {
    for (let end = 1; end <= query.length; end++)
      expect(await find(code, [value], query.slice(0, end))).toEqual([value]);
  });

  test('the typed spelling leads, then the usual romanization, then a loose one', async () => {
    const order = ['Pusan', 'Pusanjin', '푸산', '부산'];
    expect(await find('ko', order.toReversed(), 'pusan')).toEqual(order);
  });

  test('other words and quoted ones are not found', async () => {
    expect(await find('ru', ['Саратов', 'Самбор'], 'samara')).toEqual([]);
    const index = new SearchIndex(['Самара'], { locale: await loadLocale('ru') });
    expect(index.search('"samara"', { syntax: true })).toEqual([]);
  });
});

describe('the wrong keyboard layout', () => {
  testFirsts({
    ru: {
      молоко: ['vjkjrj', 'Vjkjrj', 'VJKJRJ', 'vjkj'],
      хлеб: ['[kt,', '{kt,', '[kt,,', '[k'],
      люблю: ['k.,k.'],
      ёж: ['`;'],
      кто: ['rnj'],
      'Корм для кошек': ['rjhv lkz rjitr', 'корм rji'],
      'Санкт-Петербург': ['cfyrn-gtnth,ehu'],
      книги: ['rybufvb'],
      'Телевизор Samsung': ['ыфьыгтп', 'samsung ntktdbpjh'],
      'Node.js': ['тщвуюоы'],
    },
    uk: { Київ: ['rb]d'], ліс: ['ksc'], Nokia: ['тщлшф'] },
    el: { ψωμί: ['cvmi', 'cvm;i'], Windows: ['ςινδοςσ'] },
    he: { שלום: ['akuo'], תפוח: [',puj'], Windows: ["'ןמגם'ד"] },
    ko: {
      서울: ['tjdnf', 'Tjdnf'],
      떡볶이: ['EjrqhRdl'],
      도서관: ['ehtjr'],
      iPhone: ['ㅑㅔㅙㅜㄷ'],
    },
  });

  testMarks([
    ['ru', 'Свежий хлеб', '[kt', ['хле']],
    ['ru', 'Я люблю чай', 'k.,k. xfq', ['люблю', 'чай']],
    ['ko', '시립 도서관', 'ehtj', ['도서']],
  ]);

  test('it is not tried when the query finds something as it is', async () => {
    expect(await find('ru', ['рука', 'here'], 'here')).toEqual(['here']);
    expect(await find('ru', ['рука', 'there'], 'herf')).toEqual(['рука']);
  });

  test('it serves a query that is ranked by relevance', async () => {
    const items = ['Где купить свежий хлеб', 'Как сварить вкусный суп дома'];
    const index = new SearchIndex(items, { locale: await loadLocale('ru') });
    expect(index.search('rfr cdfhbnm drecysq ceg ,scnhj')[0].item).toBe(items[1]);
  });

  test('a field without typos has none', async () => {
    const fields = [{ name: 'code', typos: false }, 'name'];
    const items = [
      { code: 'молоко', name: 'сыр' },
      { code: 'сыр', name: 'молоко' },
    ];
    expect(await find('ru', items, 'vjkjrj', { fields })).toEqual([items[1]]);
  });
});

describe('Korean while it is typed', () => {
  test.each(['고구마', '도서관', '달걀', '값어치', '괜찮아요', '의외', '아까', '서울 우유'])(
    'every state of the input method finds %s',
    async (value) => {
      const keys = [...disassemble(value)];
      for (let end = 1; end <= keys.length; end++)
        expect((await find('ko', ['나무', value], assemble(keys.slice(0, end))))[0]).toBe(value);
    },
  );

  testFirsts({
    ko: {
      도시락: ['ㄷㅅㄹ'],
      도서관: ['ㄷㅅㄱ', '도ㅅㄱ', '돗ㄱ', 'ㄷ서관'],
      '김치 볶음밥': ['ㄱㅊ', 'ㄱㅊㅂㅇㅂ', 'ㄱㅊ ㅂㅇ', '김칩'],
      비상구: ['ㅄㄱ'],
      LG전자: ['lg전ㅈ', 'lgㅈㅈ'],
    },
  });

  test('initials from inside a word suggest that word', async () => {
    const index = new SearchIndex(['시립도서관 안내'], { locale: await loadLocale('ko') });
    expect(index.suggest('ㄷㅅㄱ')).toEqual(['시립도서관']);
  });

  testMarks([
    ['ko', '군고구마 고구마', '곡', ['고구']],
    ['ko', '시립 도서관', 'ㄷㅅ', ['도서']],
    ['ko', '김치볶음밥', '볶음ㅂ', ['볶음밥']],
    ['ko', '김치볶음밥', 'ㅂㅇ', ['볶음']],
    ['ko', '도서관'.normalize('NFD'), '돗', ['도서'.normalize('NFD')]],
  ]);

  test('the typed syllables lead', async () => {
    expect(await find('ko', ['고구마', '곡물', '곡'], '곡')).toEqual(['곡', '곡물', '고구마']);
  });

  test('a finished word keeps its syllables, and a final consonant is no initial', async () => {
    expect(await find('ko', ['고구마 피자', '곡 피자'], '곡 피자')).toEqual(['곡 피자']);
    expect(await find('ko', ['가마자'], '감자')).toEqual([]);
  });
});

describe.each([
  ['ru', 'аейкнсхшь', 'aeykhsj,[.'],
  ['el', 'αηιμοπυ', 'aibmoyh;'],
  ['he', 'אבתוםמ', 'tc,uon'],
  ['ko', '가각고과기사ㄱㅅ', 'gkaorts'],
  ['hi', 'करमाि्', 'karmi'],
  ['ar', 'العميوه', 'almiuh'],
])('%s, for any query', (code, own, latin) => {
  const text = (letters, maxLength) =>
    fc.string({ unit: fc.constantFrom(...letters, ' '), minLength: 1, maxLength });

  test('an index gives the hits of a scan', async () => {
    const locale = await loadLocale(code);
    const items = fc.array(fc.oneof(text(own, 8), text(own, 4), text(latin, 6)), {
      minLength: 30,
      maxLength: 60,
    });
    const queries = fc.array(fc.oneof(text(latin, 6), text(own, 4)), { minLength: 8 });
    const property = fc.property(items, queries, (list, all) => {
      const index = new SearchIndex(list, { locale });
      for (const query of all)
        expect(index.search(query, { limit: 4 })).toEqual(
          fuzzySearch(list, query, { locale, limit: 4 }),
        );
    });
    fc.assert(property, { numRuns: 15 });
  });

  test('long and odd input gives no error', async () => {
    const index = new SearchIndex([own, latin], { locale: await loadLocale(code) });
    const odd = ['\ud800', 'a\udc00ㄱ', 'hohoe', 'ㅗㅙㄷ', 'ᄀᆞ', 'a'.repeat(64), 'ㄱ'.repeat(64)];
    for (const piece of [...odd, latin, own, 'a ', ',']) {
      for (const query of [piece, piece.repeat(4096).slice(0, 4096)])
        expect(index.search(query).length).toBeLessThanOrEqual(2);
    }
  });
});
