// Where every cell is text, only its words can tell a row of names from an item.
import { USUAL_NAME } from './header.js';

const COLUMN_WORDS = new Set(
  `first last middle given family surname forename firstname lastname nickname age gender birthday
  address street city town state province region country zip postcode email e-mail mail phone mobile
  company department role team type category status size colour color brand model unit quantity qty
  price cost amount total net gross min max start end from to year month day number notes author
  vorname nachname rufname zuname titel straße ort stadt land plz telefon anzahl preis
  naam voornaam achternaam straat plaats woonplaats telefoon prijs
  nom prénom rue ville pays adresse téléphone prix
  nombre apellido apellidos calle ciudad país dirección teléfono precio
  nome cognome sobrenome città paese cidade rua telefone telefono
  imię nazwisko miasto kraj имя фамилия отчество город страна улица адрес телефон цена
  姓 名 省 市 省份 城市 国家 地址 电话 電話 邮箱 性别 年龄 部门 数量 单价 金额 氏名 住所 都道府県 市区町村
  성 이름 도시 국가 주소 전화`.split(/\s+/),
);

/** Whether a cell is a word that often names a column. */
export const isColumnWord = (cell: string): boolean =>
  USUAL_NAME.test(cell.trim()) || COLUMN_WORDS.has(cell.trim().toLowerCase());
