import { highlight, SearchIndex } from 'polytrie';
import { en } from 'polytrie/locales/en';
import { products } from './products.js';

const PAGE_SIZE = 4;
const FACETS = ['brand', { field: 'price', ranges: [50, 100] }];

const index = new SearchIndex(products, {
  fields: ['name', 'brand'],
  locale: en,
  synonyms: [['sofa', 'couch']],
});
const element = (id) => document.getElementById(id);
let page = 0;

// An empty query matches every product, so these facets list every brand and price range.
const all = index.find('', { facets: FACETS }).facets;
const brands = all.brand.map(({ value }) => {
  const label = document.createElement('label');
  const checkbox = Object.assign(document.createElement('input'), { type: 'checkbox' });
  const caption = document.createElement('span');
  label.append(checkbox, caption);
  element('brands').append(label);
  return { value, checkbox, caption };
});
const prices = all.price.map(({ from = 0, to }) => ({
  title: to === undefined ? `€${from} or more` : `€${from} to under €${to}`,
  condition: { gte: from, lt: to },
  option: element('price').appendChild(new Option()),
}));

function readFilters() {
  return {
    brand: brands.filter(({ checkbox }) => checkbox.checked).map(({ value }) => value),
    price: prices.find(({ option }) => option.selected)?.condition,
    inStock: element('in-stock').checked ? true : undefined,
  };
}

function showFacets(facets) {
  for (const { value, caption } of brands) {
    const count = facets.brand.find((entry) => entry.value === value)?.count ?? 0;
    caption.textContent = `${value} (${count})`;
  }
  for (const [position, { title, option }] of prices.entries()) {
    option.textContent = `${title} (${facets.price[position].count})`;
  }
}

function toListItem({ item, matches }) {
  const marked = (field) =>
    highlight(item[field] ?? '', matches.find((match) => match.field === field)?.ranges ?? []);
  const row = document.createElement('li');
  row.innerHTML = `${marked('name')} by ${marked('brand')}`; // highlight() escapes the text.
  row.append(`, €${item.price}`, item.inStock ? '' : ', sold out');
  return row;
}

function showPage(number) {
  page = number;
  const order = element('order').value;
  const { hits, total, facets } = index.find(element('query').value, {
    where: readFilters(),
    facets: FACETS,
    sort: order ? [{ field: 'price', order }] : undefined,
    offset: page * PAGE_SIZE,
    limit: PAGE_SIZE,
  });
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  element('status').textContent = `Products found: ${total}. Page ${page + 1} of ${pages}.`;
  element('results').replaceChildren(...hits.map(toListItem));
  const focused = document.activeElement;
  element('previous').disabled = page === 0;
  element('next').disabled = page === pages - 1;
  // A disabled button loses the keyboard focus, so the other button takes it.
  if (focused.disabled) element(page === 0 ? 'next' : 'previous').focus();
  showFacets(facets);
}

element('controls').addEventListener('input', () => showPage(0));
element('previous').addEventListener('click', () => showPage(page - 1));
element('next').addEventListener('click', () => showPage(page + 1));
showPage(0);
