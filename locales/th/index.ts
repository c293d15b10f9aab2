import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { DIGITS, translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { segment } from './segmenter.js';

const STOPWORDS = `
  ฉัน เรา คุณ เขา มัน นี้ นั้น ที่ ซึ่ง ใคร อะไร เป็น คือ จะ ได้ แล้ว และ หรือ แต่ ว่า ถ้า เพราะ
  ก็ ไม่ ของ ใน กับ จาก โดย เพื่อ ครับ ค่ะ นะ ดิฉัน เธอ ท่าน พวกเขา นี่ นั่น โน้น ไหน ทำไม
  อย่างไร เมื่อไร ทุก บาง อยู่ กำลัง เคย ต้อง ยัง จึง เมื่อ หาก แต่ว่า ด้วย ให้ แก่ ต่อ บน ถึง
  ตาม สำหรับ ระหว่าง ไหม คะ`;

/** The locale for Thai. It keeps vowel and tone marks, because they distinguish words. */
export const th: Locale = defineLanguage({
  code: 'th',
  stopwords: words(STOPWORDS),
  segment,
  normalize: translate('๐๑๒๓๔๕๖๗๘๙', DIGITS),
});
