// The page of `calcbook serve`: a form of the inputs, and the report in a frame that is patched in place.

const byId = id => document.getElementById(id);
const frame = byId('report');
const BARE_NUMBER = /^[-+−]?[\d.,\s]*\d[.,]?(e[-+]?\d+)?$/i;

// The report

// Changes only the nodes that differ, so that the browser has little to lay out again.
function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old.nodeName !== fresh.nodeName || old.nodeType !== Node.ELEMENT_NODE || old.matches('math, svg')) return old.replaceWith(fresh);

  old.getAttributeNames().filter(name => !fresh.hasAttribute(name)).forEach(name => old.removeAttribute(name));
  [...fresh.attributes].filter(({ name, value }) => old.getAttribute(name) !== value).forEach(attribute => old.setAttributeNode(attribute.cloneNode()));

  // Where children were added or removed, those after the change are paired from the end, and the rest from the start.
  const [olds, news] = [[...old.childNodes], [...fresh.childNodes]];
  let next = null;
  while (olds.length && news.length && olds.length !== news.length && isSamePart(olds.at(-1), news.at(-1))) {
    const [one, other] = [olds.pop(), news.pop()];
    patch(one, other);
    next = one.parentNode ? one : other;
  }

  olds.forEach((child, index) => index < news.length ? patch(child, news[index]) : child.remove());
  news.slice(olds.length).forEach(child => old.insertBefore(child, next));
}

const isSamePart = (one, other) => one.nodeName === other.nodeName && one.id === other.id && one.className === other.className;

// The scroll position is kept by what is on the screen, as text above it may have grown.
function landmarks(page) {
  const found = [];
  for (const element of page.body.querySelectorAll('[id]:not(.module)')) {
    const box = element.getBoundingClientRect();
    if (box.height > 0 && box.bottom > 0) found.push({ id: element.id, top: box.top });
    if (found.length === 10) break;
  }

  return found;
}

// Setting it, even to what it is, restyles the whole page.
function setLanguage(page, lang) {
  if (page.documentElement.lang !== lang) page.documentElement.lang = lang;
}

// Steps that are off the screen keep their last size and are not laid out again, which is most of the cost of a wide change.
async function layOutOnlyWhatShows() {
  const [page, view] = [frame.contentDocument, frame.contentWindow];
  if (!page) return;
  const sheet = new view.CSSStyleSheet();
  page.adoptedStyleSheets = [sheet];
  sheet.insertRule('@media screen { .steps { contain-intrinsic-size: auto 20rem; overflow-clip-margin: 1rem; } }');
  await page.fonts.ready;
  view.requestAnimationFrame(() => view.requestAnimationFrame(() => sheet.insertRule('@media screen { .steps { content-visibility: auto; } }')));
}

let shownHtml;

async function showReport() {
  if (!frame.hasAttribute('src')) {
    return new Promise(resolve => Object.assign(frame, { onload: resolve, src: 'report' })).then(layOutOnlyWhatShows);
  }

  const html = await (await fetch('report')).text();
  const [page, view] = [frame.contentDocument, frame.contentWindow];
  if (!page) {
    // The reader has followed a link out of the report.
    frame.removeAttribute('src');
    return showReport();
  }

  if (html === shownHtml) return;
  shownHtml = html;

  const fresh = new DOMParser().parseFromString(html, 'text/html');
  const marks = view.scrollY > 0 ? landmarks(page) : [];
  page.dispatchEvent(new Event('trail:pause'));
  setLanguage(page, fresh.documentElement.lang);
  patch(page.head, fresh.head);
  patch(page.body, fresh.body);
  page.dispatchEvent(new Event('trail:resume'));
  const mark = marks.find(({ id }) => page.getElementById(id)?.getClientRects().length);
  if (mark) view.scrollBy(0, page.getElementById(mark.id).getBoundingClientRect().top - mark.top);
}

// The form

let sending = Promise.resolve();

// One at a time, so that the last value typed is the last to arrive.
function send(values) {
  sending = sending.then(() => fetch('inputs', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(values) })).catch(() => { byId('stopped').hidden = false; });
}

function withoutUnit(text, unit) {
  const number = text.slice(0, -unit.length - 1);
  return unit && text.endsWith(` ${unit}`) && BARE_NUMBER.test(number) ? number : text;
}

function makeRow(field) {
  const row = byId('field').content.firstElementChild.cloneNode(true);
  row.querySelector('b').textContent = field.name;
  row.querySelector('.about span').textContent = field.description;
  row.querySelector('.range').textContent = field.range;
  let box = row.querySelector('input');
  if (field.choices.length) {
    const select = document.createElement('select');
    select.append(...field.choices.map(choice => new Option(withoutUnit(choice, field.unit), choice)));
    box.replaceWith(select);
    box = select;
  }

  Object.assign(box, { name: field.name, disabled: field.isTable });
  box.oninput = () => { box.dataset.editing = ''; };
  box.onblur = () => { delete box.dataset.editing; };
  box.onchange = () => {
    const text = box.value.trim();
    delete box.dataset.editing;
    send({ [field.name]: box.dataset.unit && BARE_NUMBER.test(text) ? `${text} ${box.dataset.unit}` : text });
  };
  return row;
}

function fillRow(row, field) {
  const box = row.querySelector('input, select');
  const value = field.typed ?? field.value;
  if (!('editing' in box.dataset)) box.value = field.choices.length ? value : withoutUnit(value, field.unit);
  box.dataset.unit = field.unit;
  box.ariaInvalid = field.fault !== null;

  // A value that carries a unit of its own must not seem to have another.
  row.querySelector('.unit').textContent = value === '' || withoutUnit(value, field.unit) !== value ? field.unitShown : '';
  row.querySelector('.fault').textContent = field.fault;
  row.classList.toggle('typed', field.typed !== null);
  row.classList.toggle('refused', field.fault !== null);
  row.classList.toggle('wide', value.length > 16);
}

let formShape;

function showForm({ fields, hasErrors }) {
  const shape = JSON.stringify(fields.map(field => [field.name, field.description, field.range, field.choices, field.isTable]));
  if (shape !== formShape) {
    const focused = document.activeElement.name;
    formShape = shape;
    byId('fields').replaceChildren(...fields.map(makeRow));
    document.getElementsByName(focused)[0]?.focus();
  }

  const rows = byId('fields').querySelectorAll('.field');
  fields.forEach((field, index) => fillRow(rows[index], field));
  const typed = fields.filter(field => field.typed !== null);
  byId('panel').hidden = fields.length === 0;
  byId('save').inert = hasErrors || typed.length === 0;
  byId('reset').disabled = typed.length === 0;
  byId('reset').onclick = () => send(Object.fromEntries(typed.map(field => [field.name, null])));
}

function showNotices({ hasErrors, hasReport, messages }) {
  byId('stopped').hidden = true;
  byId('errors').hidden = !hasErrors;
  byId('stale').hidden = !hasReport;
  byId('warnings').hidden = hasErrors || !messages;
  document.querySelectorAll('#notices pre').forEach(text => { text.textContent = messages; });
}

// The server holds each request until it has something new.

byId('fields').onsubmit = event => event.preventDefault();
byId('panel').open = innerWidth > 700;
for (let version = 0; ;) {
  try {
    const state = await (await fetch(`state?${version}`)).json();
    document.title = frame.title = state.name;
    setLanguage(document, state.lang);
    document.querySelectorAll('[data-word]').forEach(element => { element.textContent = state.words[element.dataset.word]; });
    showForm(state);
    if (state.hasReport && state.version !== version) await showReport();
    showNotices(state);
    document.body.dataset.version = version = state.version;
  } catch (error) {
    console.error(error);
    byId('stopped').hidden = false;
    version = 0;
    await new Promise(resolve => setTimeout(resolve, 1000));
  }
}
