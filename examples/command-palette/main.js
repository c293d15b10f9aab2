import { fuzzySearch, highlight } from 'polytrie';
import { commands } from './commands.js';

const palette = document.querySelector('#palette');
const query = document.querySelector('#query');
const options = document.querySelector('#options');
const status = document.querySelector('#status');
let selected = 0;

function findCommands(text) {
  // An empty query has no hits, so list every command instead.
  if (text.trim() === '') return commands.map((item) => ({ item, matches: [] }));
  return fuzzySearch(commands, text, { fields: ['title', 'keywords'] });
}

function toOption({ item, matches }, position) {
  const ranges = matches.find((match) => match.field === 'title')?.ranges ?? [];
  const option = document.createElement('div');
  option.id = `option-${position}`;
  option.role = 'option';
  option.innerHTML = highlight(item.title, ranges); // highlight() escapes the text.
  option.addEventListener('click', () => {
    palette.close();
    item.run();
  });
  return option;
}

function select(position) {
  const rows = [...options.children];
  query.removeAttribute('aria-activedescendant');
  if (rows.length === 0) return;
  selected = (position + rows.length) % rows.length;
  for (const row of rows) row.ariaSelected = String(row === rows[selected]);
  query.setAttribute('aria-activedescendant', rows[selected].id);
  rows[selected].scrollIntoView({ block: 'nearest' });
}

function update() {
  const hits = findCommands(query.value);
  options.replaceChildren(...hits.map(toOption));
  query.ariaExpanded = String(hits.length > 0);
  status.textContent = hits.length > 0 ? '' : 'No command matches.';
  select(0);
}

function openPalette() {
  query.value = '';
  palette.showModal();
  update();
}

const keyActions = new Map([
  ['ArrowDown', () => select(selected + 1)],
  ['ArrowUp', () => select(selected - 1)],
  ['Enter', () => options.children[selected]?.click()],
]);

query.addEventListener('input', update);
query.addEventListener('keydown', (event) => {
  // An input method, such as one for Japanese, needs these keys while it composes a word.
  if (event.isComposing || !keyActions.has(event.key)) return;
  event.preventDefault();
  keyActions.get(event.key)();
});
document.querySelector('#open').addEventListener('click', openPalette);
document.addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  openPalette();
});
