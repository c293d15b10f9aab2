// The languages that write particles, pronouns or chains of suffixes onto their words.
import { describe, expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { fuzzySearch, SearchIndex } from '../src/index.js';
import { testForms } from './support/forms.js';

testForms(
  'ar',
  `كتاب: الكتاب والكتاب بالكتاب وبالكتاب للكتاب كتابه لكتابها كتابان كتب
  مدرسة: المدرسة مدرستها مدرستان مدارس والمدارس بمدارسهم
  معلم: معلمون المعلمين معلمات فالمعلمون
  فن: الفن والفن بالفن للفن وفن فنه فنون
  سمك: السمك بالسمك; بنت: البنت بنات
  يد: اليد باليد بيد يده يديه أيدي
  حق: الحق للحق بحق حقها حقوق بحقوقهم
  لغة: اللغة للغة لغات بلغتهم
  طفل: أطفال الأطفال لأطفالها اطفال
  مفتاح: مفاتيح; شارع: شوارع; رسالة: رسائل; وزير: وزراء; قضية: قضايا; تقرير: تقارير; جهاز: أجهزة
  مستوى: مستواه مستويات; أصدقاء: أصدقاؤه أصدقائها; أحمر: حمراء الحمراء
  شرب: يشرب تشرب نشرب يشربون سيشرب وسيشرب ليشرب شربت شربوا يشربها
  قال: يقول وتقول يقولون قالت قلت قيل
  وصل: يصل وصلت; مشى: يمشي مشوا; دعا: يدعو دعت; أراد: يريد
  أرسل: يرسل; حاول: يحاول نحاول; تكلم: يتكلم; انطلق: ينطلق; احتفل: يحتفل; استخدم: يستخدم نستخدم`,
  'بحر حر; فرد رد; كتلة تل; فيلم ألم; وعد بعد; نقص قص; سمك سم; كفن فن; بنت بن; كرز رز',
);

testForms(
  'he',
  `ספר: הספר והספר בספר מהספר שבספר ספרים הספרים ספרו ספריהם
  ים: הים בים לים מהים והים; לב: הלב בלב לבו; עץ: העץ בעץ עצים; יד: היד ביד ידיים
  גן: הגן בגן והגן מהגן גנים
  מדינה: המדינה מדינת מדינות במדינותיהם מדינתו
  מלך: המלך מלכים; תוכנית: תוכניות; חנות: חנויות; בעיה: בעיות בעיית
  ישראלי: ישראלית ישראלים הישראליות; גדול: גדולה גדולים הגדולות
  בית: בבית בתים בבתי; איש: אנשים; יום: ימים; חודש: חודשים; ועדה: הוועדה בוועדת
  ירושלים: בירושלים מירושלים; וושינגטון: בוושינגטון
  כתב: כתבתי כתבו כותב כותבות יכתוב יכתבו לכתוב שכתב
  קנה: קניתי קנו קנתה קונה לקנות; קם: יקום לקום
  דיבר: דיברתי מדברת ידבר לדבר; נכנס: נכנסה ייכנס להיכנס
  הסביר: הסברתי הסבירו מסביר המסבירים יסביר להסביר; הוזמן: הוזמנה מוזמן יוזמן
  התלבש: מתלבשת יתלבש להתלבש; השתמש: משתמשים ישתמשו; הלך: ללכת ילך; נתן: לתת ייתן`,
  'מים ים; כלב לב; מלון בלון; שינוי כינוי; שקל קל; מכונה שכונה; מלונות לון; בטון שלטון',
);

testForms(
  'fa',
  `کتاب: کتاب‌ها کتابها کتاب‌های کتاب‌هایمان کتابی کتابم کتابشان کتب
  خانه: خانه‌ها خانه‌ای خانه‌ام خانه‌اش; دانشجو: دانشجویان دانشجوی
  نویسنده: نویسندگان; درخت: درختان; دختر: دخترها دختران; زن: زنان زنی; دل: دلم دلش
  بزرگ: بزرگ‌تر بزرگترین; کلمه: کلمات; اثر: آثار; منبع: منابع; ایران: ایرانی
  رفتن: رفت رفتم رفته‌اند می‌رود نمی‌روند برو بروید نرفتیم
  کردن: کرد می‌کنم بکنید نکن کرده‌ام; شدن: شد شدند می‌شود نشده
  آمدن: آمد می‌آید بیاید نیامد; افتادن: می‌افتد بیفتد; گفتن: می‌گویم بگو
  خریدن: خرید می‌خرم بخرید نخریدند; رساندن: می‌رساند برسانید; ماندن: می‌مانند
  برگشتن: برمی‌گردد برگشتند; دیدن: می‌بینم ببین`,
  'ارزش ارز; زمین زمان; دولت دل; دختر دخت; بازی باز; ماهی ماه',
);

testForms(
  'tr',
  `ev: evler evde evden eve evi evimiz evlerinizden evdeki evdekiler evdeydi
  kitap: kitabı kitaba kitabımız kitaplarından kitaptır; ağaç: ağacı; renk: rengi; çocuk: çocuğun
  araba: arabası arabaya arabayla arabasındaki; su: suyu suyun; saat: saate saati
  ağız: ağzı ağzında; şehir: şehre şehrin; hak: hakkı; burun: burnu
  gelmek: gel geldi geliyorum gelecekler geleceğim gelmiştir gelmedi gelmiyor gelseydi gelerek gelince
  okumak: okuyor okudum okuyacak okuyan okuduğumuz okuması okunuyor okuyamadı
  başlamak: başlıyor başladık başlayabilir; söylemek: söylüyor söyleyin
  gitmek: gidiyor gitti gideceğiz; demek: diyor diyecek dedi; yemek: yiyor
  sürmek: sürüyor; yazmak: yazıldı yazdırdı yazardı yazmalısınız
  cocuk: çocuğu; calismak: çalışıyorum; gormek: görüyor; agiz: ağzı`,
  'bale bal; banka bank; orman or; kusur kuş; hane han',
);

testForms(
  'ko',
  `학교: 학교가 학교를 학교에서는 학교로 학교와의 학교들은 학교다 학교입니다 학교였다 학교라는
  학생: 학생이 학생은 학생들에게 학생으로서 학생이다 학생이었던 학생이라고 학생하고
  서울: 서울로 서울까지; 고양이: 고양이가 고양이랑; iphone: iphone을 iphone으로
  먹다: 먹었다 먹는다 먹습니다 먹어요 먹으면 먹은 먹을 먹고 먹겠다 먹었겠지만 먹기를 먹어봤다
  가다: 갔다 간다 갑니다 가세요 가셨어요 갈까요 간다고
  공부하다: 공부했다 공부하여 공부해서 공부한 공부합니다; 되다: 됐다 되었다 돼요
  마시다: 마셨다 마셔요; 보다: 봤다 봐요; 배우다: 배웠다; 쓰다: 썼다; 바쁘다: 바빠요
  춥다: 추워요 추운; 돕다: 도와요 도운; 듣다: 들어요 들으면; 짓다: 지었다 지은
  모르다: 몰라요 몰랐다; 살다: 삽니다 사는 살면; 만들다: 만든 만듭니다; 빨갛다: 빨간 빨개요`,
  '국가 국; 속도 속; 결과 결; 정의 정; 종이 종; 아들 아이; 먹다 막다; 산 사다',
);

describe('a search', () => {
  test.each([
    ['ar', 'فن', ['علم النفس', 'تاريخ الفن', 'تاريخ العلم'], 'الفن'],
    ['he', 'ים', ['חוף הכנרת', 'חוף הים', 'יום שישי'], 'הים'],
    ['ko', '먹다', ['물을 마셨다', '밥을 먹었다', '먹구름'], '먹었다'],
  ])(
    'in %s finds the form of %s first, with or without an index',
    async (code, query, items, form) => {
      const locale = await loadLocale(code);
      const searches = [
        new SearchIndex(items, { locale }).search(query),
        fuzzySearch(items, query, { locale }),
      ];
      for (const [{ item, matches }] of searches) {
        expect(item).toBe(items[1]);
        expect(matches[0].ranges.map((range) => item.slice(...range))).toEqual([form]);
      }
    },
  );
});

describe.each([
  ['ar', 'وال', 'ها'],
  ['he', 'וש', 'ים'],
  ['fa', 'نمی', 'ها'],
  ['tr', 'yap', 'tır'],
  ['ko', '해', '해보'],
])('the keys of %s', async (code, start, affix) => {
  const locale = await loadLocale(code);

  test('are few for a word of nothing but affixes', () => {
    for (const count of [1, 5, 20, 2000])
      expect(locale.keys(start + affix.repeat(count)).length).toBeLessThanOrEqual(16);
  });

  test('are none for a code or a word in another script', () => {
    expect(['x200', 'книги', '2024', '\ud800'].flatMap(locale.keys)).toEqual([]);
  });
});
