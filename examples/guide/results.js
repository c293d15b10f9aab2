import { highlight } from 'polytrie';

function toListItem({ item, matches }) {
  const ranges = matches.find((match) => match.field === 'name')?.ranges ?? [];
  const row = document.createElement('li');
  row.innerHTML = highlight(item.name, ranges); // highlight() escapes the text.
  row.append(` (${item.minutes} minutes)`);
  return row;
}

export function showResults({ hits, total }) {
  document.querySelector('#status').textContent = `Dishes found: ${total}`;
  document.querySelector('#results').replaceChildren(...hits.map(toListItem));
}
