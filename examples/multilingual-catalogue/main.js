import { highlight, SearchIndex } from 'polytrie';
import { de } from 'polytrie/locales/de';
import { en } from 'polytrie/locales/en';
import { ja } from 'polytrie/locales/ja';
import { ru } from 'polytrie/locales/ru';
import { zhLight } from 'polytrie/locales/zh-light';
import { products } from './products.js';

const index = new SearchIndex(products, {
  fields: [
    { name: 'en', locale: en },
    { name: 'de', locale: de },
    { name: 'ru', locale: ru },
    { name: 'ja', locale: ja },
    { name: 'zh', locale: zhLight },
  ],
});

const query = document.querySelector('#query');
const language = document.querySelector('#language');

function nameIn(wanted, { item, matches }) {
  const code = item[wanted] ? wanted : 'en'; // A translation may be missing.
  const ranges = matches.find((match) => match.field === code)?.ranges ?? [];
  const name = document.createElement('span');
  name.lang = code;
  name.innerHTML = highlight(item[code], ranges); // highlight() escapes the text.
  return name;
}

function toListItem(hit) {
  const row = document.createElement('li');
  row.append(nameIn(language.value, hit));
  // If the best match is in another language, show that name too, to explain the hit.
  const matched = hit.matches[0]?.field;
  if (matched && matched !== language.value) row.append(' (', nameIn(matched, hit), ')');
  return row;
}

function update() {
  const { hits, total } = index.find(query.value, { limit: 50 });
  document.querySelector('#status').textContent = `Products found: ${total}`;
  document.querySelector('#results').replaceChildren(...hits.map(toListItem));
}

query.addEventListener('input', update);
language.addEventListener('change', update);
update();
