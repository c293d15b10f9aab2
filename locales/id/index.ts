import { stemmer } from '@orama/stemmers/indonesian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  saya aku kamu anda dia ia kami kita mereka ini itu yang siapa apa mana bagaimana kapan adalah
  ialah akan sudah telah sedang dan atau tetapi tapi bahwa jika kalau karena tidak bukan juga
  pun di ke dari pada dengan untuk oleh dalam tanpa sebuah para engkau kau kalian beliau nya
  tersebut sini situ sana semua setiap suatu seorang mengapa ada yaitu merupakan belum masih
  dapat bisa harus serta namun agar supaya sehingga ketika maka lalu hanya sangat saja lah bagi
  tentang antara sejak hingga sampai kepada terhadap sebagai seperti`;

/** The locale for Indonesian. */
export const id: Locale = defineLanguage({
  code: 'id',
  ampersand: ['dan'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  stem: stemmer,
  keys: lemmasOf,
});
