const query = document.querySelector('#query');
const status = document.querySelector('#status');
const results = document.querySelector('#results');
let loading;

async function download() {
  const [{ searchIn }, response] = await Promise.all([
    import('./search-engine.js'),
    fetch('/search.ptx'),
  ]);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return searchIn(await response.arrayBuffer());
}

function toListItem({ url, heading, html }) {
  const link = Object.assign(document.createElement('a'), { href: url, textContent: heading });
  const excerpt = document.createElement('p');
  excerpt.innerHTML = html; // highlight() has escaped the text.
  const row = document.createElement('li');
  row.append(link, excerpt);
  return row;
}

async function update() {
  try {
    loading ??= download();
    const search = await loading;
    const hits = search(query.value);
    results.replaceChildren(...hits.map(toListItem));
    status.textContent = query.value ? `Results shown: ${hits.length}` : '';
  } catch (error) {
    loading = undefined; // The next keystroke tries again.
    status.textContent = `Search is not available: ${error.message}`;
  }
}

query.addEventListener('focus', update);
query.addEventListener('input', update);
