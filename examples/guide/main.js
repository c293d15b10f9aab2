import { index } from './dish-index.js';
import { showResults } from './results.js';

const query = document.querySelector('#query');
const filters = document.querySelector('#filters');
const quick = document.querySelector('#quick');

// The checkboxes are created once, so that they keep the keyboard focus when the counts change.
const courses = index.find('', { facets: ['course'] }).facets.course.map(({ value }) => {
  const label = document.createElement('label');
  const checkbox = Object.assign(document.createElement('input'), { type: 'checkbox' });
  const caption = document.createElement('span');
  label.append(checkbox, caption);
  filters.append(label);
  return { value, checkbox, caption };
});

function update() {
  const selected = courses.filter(({ checkbox }) => checkbox.checked);
  const where = { course: selected.map(({ value }) => value) };
  if (quick.checked) where.minutes = { lte: 30 };

  const result = index.find(query.value, { where, facets: ['course'] });
  showResults(result);
  for (const { value, caption } of courses) {
    const count = result.facets.course.find((entry) => entry.value === value)?.count ?? 0;
    caption.textContent = `${value} (${count})`;
  }
}

filters.hidden = false;
filters.addEventListener('change', update);
query.addEventListener('input', update);
update();
