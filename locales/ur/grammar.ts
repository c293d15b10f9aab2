// An editor shows these rules from right to left, and may put a hyphen on the wrong side of its
// letters. As they are stored, the lemma comes first and the hyphen stands before the ending.
import { lemmasBy } from '../shared/grammar/index.js';
import { exceptLookAlikes } from '../shared/grammar/look-alikes.js';

const NOUNS = [
  // Masculines in ا and ہ, and the adjectives that agree with them.
  '-ا -ہ: -ے',
  '- -ا -ہ: -وں',
  'Jا: Jی',
  // Feminines.
  '-: -یں',
  '-ی -یا: -یاں',
  '-ی -یہ: -یوں',
  // Nouns that end in a long vowel.
  '-ا: -ائیں -اؤں -ائوں',
  '-و: -وئیں -وؤں',
];

const ARABIC_PLURALS = ['- -ہ -ت: -ات', '-: -ین'];

const VERBS = [
  '-نا: -تا -تی -تے -تیں -نے -نی -یں -یے -ئے -یئے -کر -ےF -یںF -وںF',
  '-Vنا: -VP',
  // Most words in ا, ی and و are nouns, so a bare root or its perfective needs a known verb.
  'Kنا: K Kا Kی Kے Kو Kوں',
  'Rنا: R RP Rتا Rتی Rتے Rتیں Rنے Rنی Rکر',
];

const IRREGULAR_VERBS = `
  کرنا: کیا کئے کیے کیں کیجیے کیجئے کرکے
  جانا: گیا گئی گئے گئیں
  دینا: دے دیا دی دیں دیے دئے دیئے دوں دیجیے دیجئے دیگا دیگی دینگے
  لینا: لے لیا لی لیں لو لوں لیجیے لیجئے لیگا لیگی لینگے
  ہونا: ہوا ہوں ہوگا ہوگی ہونگے ہونگی ہے ہیں تھا تھی تھے تھیں
  کہنا: کہہ کہا کہی کہے کہو کہوں
  پینا: پی پیا پیے پئے پیو پئیں
  جینا: جیا جیے جئے جیو`;

// Broken plurals from Arabic, and a few others.
const IRREGULAR_NOUNS = `
  کتاب: کتب
  علم: علوم
  حق: حقوق
  فن: فنون
  امر: امور
  حد: حدود
  خط: خطوط
  فرد: افراد
  قوم: اقوام
  قسم: اقسام
  لفظ: الفاظ
  شعر: اشعار
  عمل: اعمال
  وقت: اوقات
  سبب: اسباب
  فوج: افواج
  رکن: ارکان اراکین
  ضلع: اضلاع
  شخص: اشخاص
  عدد: اعداد
  ہدف: اہداف
  مرض: امراض
  شے: اشیا اشیاء
  دوا: ادویات ادویہ
  ملک: ممالک
  مسجد: مساجد
  مدرسہ: مدارس
  مسئلہ: مسائل
  مقصد: مقاصد
  مرکز: مراکز
  مرحلہ: مراحل
  منظر: مناظر
  مذہب: مذاہب
  موقع: مواقع
  مضمون: مضامین
  دفتر: دفاتر
  قانون: قوانین
  خاتون: خواتین
  تصویر: تصاویر
  تقریر: تقاریر
  تجویز: تجاویز
  نتیجہ: نتائج
  وسیلہ: وسائل
  ذریعہ: ذرائع
  فائدہ: فوائد
  قاعدہ: قواعد
  حقیقت: حقائق
  جرم: جرائم
  شرط: شرائط
  وزیر: وزرا وزراء
  عالم: علما علماء
  شاعر: شعرا شعراء
  شہید: شہدا شہداء
  طالب: طلبہ طلبا طلباء
  استاد: اساتذہ
  حاکم: حکام
  حدیث: احادیث
  نبی: انبیا انبیاء
  ماں: مائیں ماؤں
  نیا: نئی نئے
  روپیہ: روپے روپوں`;

/** Words that are spelt like a form of another word, and seldom mean it. */
const LOOK_ALIKES = `
  پانی رانی بہترین برسات بارات گجرات میں نہیں کہیں یہیں وہیں
  کیوں گاؤں پاؤں چھاؤں میاں`;

/** The lemmas of an Urdu word. */
export const lemmasOf = exceptLookAlikes(
  LOOK_ALIKES,
  lemmasBy({
    classes: {
      V: 'ا و',
      // The future when it is joined to the verb, and the endings after a vowel.
      F: 'گا گی گے',
      P: 'یا ئی ئے ئیں ؤ ؤں ئیے ئیگا ئیگی ئینگے',
      // Common roots: those that end in a vowel, and the rest.
      R: 'آ جا کھا پا گا لا ہو سو رو کھو دھو بتا بنا لگا چلا دکھا اٹھا بڑھا بچا سنا',
      K: `کر رہ چل دیکھ لکھ پڑھ سن بول رکھ مل بن اٹھ بیٹھ سمجھ سوچ پوچھ پہنچ نکل لگ سک چک مر
        مار ڈال چھوڑ کھل کھول کھیل سیکھ بھیج بیچ خرید بڑھ بدل گر ٹوٹ توڑ پکڑ روک رک ہنس دوڑ بھاگ
        مان چاہ پڑ جیت ہار گزر اتر نکال کاٹ پہن بھول ڈر`,
      // Adjectives with a feminine.
      J: `اچھ بر بڑ چھوٹ لمب اونچ نیچ پران کال پیل نیل ہر میٹھ کڑو ٹھنڈ موٹ پتل سست مہنگ سچ جھوٹ
        پور آدھ سار پہل دوسر تیسر چوتھ پچھل اگل گہر چوڑ ہلک سیدھ پیار اکیل وال ایس جیس کیس کتن`,
    },
    steps: {
      irregular: { rules: [IRREGULAR_VERBS, IRREGULAR_NOUNS] },
      noun: { rules: NOUNS, takesLongest: true },
      arabic: { rules: ARABIC_PLURALS, minStem: 3 },
      verb: { rules: VERBS },
    },
  }),
);
