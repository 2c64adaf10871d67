// The trail in a report: what a symbol stands for, and what a step depends on or affects.
// The report is complete without it. Its own elements lie outside the body, clear of any layout.
(() => {
  'use strict';

  const PREFIX = 'step:';
  const SELECTABLE = ':is(.step:not(.remark), figure.plot)[id^="step:"]';

  let words, steps, byName;
  let chosen = null; // { name, direction } while the report is narrowed.
  let tabStop = null; // The one step that Tab reaches.
  let tipped = null; // The link that the tip describes.
  let offered = null; // The step that the floating button would select.

  // The graph

  // Only a step that is not printed has the fields after `uses`. Its `standIn` names the printed step that it is part of.
  function readGraph() {
    const data = JSON.parse(document.getElementById('trail:data').textContent);
    words = data.words;
    steps = data.steps.map(([name, uses, standIn, value, meaning, clause]) => ({ name, uses, standIn, value, meaning, clause, depends: [], affects: [] }));
    byName = new Map(steps.map(step => [step.name, step]));
    for (const step of steps) {
      step.depends = step.uses.map(number => steps[number]);
      step.depends.forEach(used => used.affects.push(step));
    }
  }

  function reach(start, direction) {
    const found = new Set([start]);
    for (const step of found) step[direction].forEach(next => found.add(next));
    return [...found];
  }

  const say = (key, ...values) => words[key].replace(/\{(\d)\}/g, (_, index) => values[index]);
  const nameOf = element => element.id.slice(PREFIX.length);
  const elementOf = step => document.getElementById(PREFIX + (step.standIn ?? step.name));
  const linkOf = target => target.closest?.('.sym')?.querySelector(':scope > mtext > a');
  const targetOf = link => document.getElementById(link.getAttribute('href').slice(1));
  const isShown = element => element.getClientRects().length > 0;
  const usualDirection = element => element.classList.contains('input') ? 'affects' : 'depends';

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  const floating = (tag, name, properties) => document.documentElement.appendChild(make(tag, { className: `trail-ui trail-${name}`, hidden: true, ...properties }));
  const tip = floating('div', 'tip', { role: 'tooltip' });
  const offer = floating('button', 'offer', { tabIndex: -1, onclick: () => select(offered) });
  const bar = floating('div', 'bar', { role: 'status' });
  const keys = floating('div', 'keys', { id: 'trail:keys' });

  // Pointing at a symbol

  // The lines of the tip: the nodes of the value, then the meaning, then any notes.
  function describe(link) {
    const step = byName.get(link.dataset.step ?? nameOf(targetOf(link)));
    if (step.standIn) {
      return [[step.value ? `${step.name} = ${step.value}` : step.name], step.meaning, step.clause, say('trail_unprinted', step.standIn)];
    }

    const element = elementOf(step);
    const own = element.matches('.module') ? element.firstElementChild : element;
    const copies = [...own.querySelectorAll('.equation .head, .equation .stages > :last-child')].map(part => make('span', {}, ...part.cloneNode(true).childNodes));
    const meaning = own.querySelector('.about')?.cloneNode(true);
    meaning?.querySelector('.tag')?.remove();
    const clause = [...own.querySelectorAll('.clause span')].map(span => span.textContent).join('; ');
    return [copies.length ? copies : [step.name], meaning?.textContent.trim(), clause, element.closest('.module') && step.name];
  }

  function showTip(link) {
    tipped = link;
    tip.hidden = !link || !targetOf(link);
    if (tip.hidden) return;

    const [value, meaning, ...notes] = describe(link);
    tip.replaceChildren(make('p', {}, ...value), make('p', {}, meaning ?? ''), ...notes.filter(Boolean).map(note => make('p', {}, make('small', {}, note))));
    const symbol = link.closest('.sym').getBoundingClientRect();
    const above = symbol.top - tip.offsetHeight - 8;
    tip.style.left = `${Math.max(8, Math.min(symbol.left, document.documentElement.clientWidth - tip.offsetWidth - 8))}px`;
    tip.style.top = `${above < 0 ? symbol.bottom + 8 : above}px`;
  }

  function showOffer(element) {
    offered = element;
    offer.hidden = !element || nameOf(element) === chosen?.name;
    if (offer.hidden) return;

    const box = element.getBoundingClientRect();
    offer.textContent = say(`trail_${usualDirection(element)}`);

    // It stands in the page's margin. Without one, it takes the step's last corner, clear of a clause there.
    const hasMargin = document.documentElement.clientWidth - box.right > offer.offsetWidth + 8;
    const clause = [...element.querySelectorAll('.clause a')].map(link => link.getBoundingClientRect()).filter(link => link.bottom > box.bottom - offer.offsetHeight);
    const left = hasMargin ? box.right + 6 : Math.min(box.right, ...clause.map(link => link.left - 6)) - offer.offsetWidth;
    offer.style.left = `${Math.max(0, left) + scrollX}px`;
    offer.style.top = `${(hasMargin ? box.top : box.bottom - offer.offsetHeight) + scrollY}px`;
  }

  // Narrowing

  function* headingsOver(element) {
    let level = 7;
    for (let place = element; place !== document.body; place = place.parentElement) {
      for (let before = place.previousElementSibling; before && level > 2; before = before.previousElementSibling) {
        if (/^H[2-6]$/.test(before.tagName) && before.tagName[1] < level) {
          level = Number(before.tagName[1]);
          yield before;
        }
      }
    }
  }

  // The style sheet hides each child of a `trail-way` that is neither kept nor on the way to something kept.
  function keep(element) {
    element.classList.add('trail-kept');
    for (let way = element.parentElement; way !== document.documentElement && !way.classList.contains('trail-way'); way = way.parentElement) {
      way.classList.add('trail-way');
      if (way.matches('.module')) keep(way.firstElementChild);
      if (way.matches('.steps')) [...headingsOver(way)].forEach(keep);
    }
  }

  function keepStep(element) {
    keep(element.matches('.module') ? element.firstElementChild : element);
    for (let next = element.nextElementSibling; next?.matches('.table, .assumptions'); next = next.nextElementSibling) keep(next);
  }

  function unmark() {
    document.querySelectorAll('.trail-way, .trail-kept, .trail-chosen').forEach(element => element.classList.remove('trail-way', 'trail-kept', 'trail-chosen'));
  }

  function draw() {
    unmark();
    const step = byName.get(chosen?.name);
    const element = step && elementOf(step);
    bar.hidden = !element;
    if (!element) return;

    reach(step, chosen.direction).map(elementOf).filter(Boolean).forEach(keepStep);
    document.querySelectorAll('h1').forEach(keep);
    element.classList.add('trail-chosen');
    const all = [...document.querySelectorAll(SELECTABLE)];
    const button = direction => make('button', { ariaPressed: direction === chosen.direction, onclick: () => select(element, direction) }, say(`trail_${direction}`));
    bar.replaceChildren(
      make('p', {}, make('strong', {}, step.name.includes(':') ? '' : step.name), make('span', {}, say('trail_count', all.filter(one => one.matches('.trail-kept')).length, all.length))),
      make('p', {}, button('depends'), button('affects'), make('button', { onclick: () => select(null) }, say('trail_all'))));
  }

  // The step in hand stays where it is on the screen. With no step, the whole report comes back.
  function select(element, direction = element && usualDirection(element)) {
    const held = element ?? (isShown(tabStop) ? tabStop : document.querySelector('.trail-chosen'));
    const top = held.getBoundingClientRect().top;
    chosen = element && { name: nameOf(element), direction };
    draw();
    scrollBy(0, held.getBoundingClientRect().top - top);
    held.scrollIntoView({ block: 'nearest' });
    focusStep(held);
    tip.hidden = offer.hidden = true;
  }

  const toggle = element => select(nameOf(element) === chosen?.name ? null : element);

  function reveal(target) {
    if (chosen && target && !isShown(target)) {
      chosen = null;
      draw();
      target.scrollIntoView();
    }
  }

  // The keyboard: all the steps are one tab stop, and the arrows move within it.

  function setTabStop(element) {
    ['tabindex', 'aria-describedby'].forEach(name => tabStop?.removeAttribute(name));
    tabStop = element;
    element?.setAttribute('tabindex', 0);
    element?.setAttribute('aria-describedby', keys.id);
  }

  function focusStep(element) {
    if (element !== tabStop) setTabStop(element);
    element.focus({ preventScroll: true });
  }

  function moveToStep(from, by) {
    const all = [...document.querySelectorAll(SELECTABLE)];
    let index = all.indexOf(from) + by;
    while (all[index] && !isShown(all[index])) index += by;
    if (all[index]) {
      focusStep(all[index]);
      all[index].scrollIntoView({ block: 'nearest' });
    }
  }

  function moveToLink(step, by) {
    const stops = [step, ...step.querySelectorAll('a')];
    stops.at((stops.indexOf(document.activeElement) + by) % stops.length).focus();
  }

  document.addEventListener('keydown', event => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;

    const step = event.target.closest(SELECTABLE);
    if (event.key === 'Escape') {
      tip.hidden = true;
      if (chosen) select(null);
    } else if (step && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
      moveToStep(step, event.key === 'ArrowDown' ? 1 : -1);
    } else if (step && (event.key === 'ArrowRight' || event.key === 'ArrowLeft')) {
      moveToLink(step, event.key === 'ArrowRight' ? 1 : -1);
    } else if (step === event.target && event.key === 'Enter') {
      toggle(step);
    } else {
      return;
    }

    event.preventDefault();
  });

  document.addEventListener('focusin', ({ target }) => {
    const link = linkOf(target);
    showTip(link);
    if (link) link.ariaLabel = [...tip.children].map(line => line.textContent).join('. ');
    keys.hidden = !(target.closest(SELECTABLE) && target.matches(':focus-visible'));
  });

  document.addEventListener('focusout', () => { tip.hidden = keys.hidden = true; });
  document.addEventListener('scroll', () => showTip(!tip.hidden && tipped.matches(':hover, :focus') ? tipped : null), { passive: true });

  // The pointer

  document.addEventListener('mouseover', ({ target }) => {
    showTip(linkOf(target));
    if (target.closest(SELECTABLE)) showOffer(target.closest(SELECTABLE));
  });

  document.addEventListener('click', ({ target }) => {
    const link = target.closest('a[href^="#"]');
    const step = target.closest(SELECTABLE);
    if (link) {
      reveal(targetOf(link));
      const reached = targetOf(link)?.matches('.module') ? targetOf(link).querySelector(SELECTABLE) : targetOf(link);
      if (reached?.matches(SELECTABLE) && isShown(reached)) setTimeout(focusStep, 0, reached);
      tip.hidden = offer.hidden = true;
    } else if (linkOf(target)) {
      linkOf(target).click(); // The link does not lie over its symbol, as under a finger.
    } else if (step && target.closest('.equation .head, .judgement') && getSelection().isCollapsed) {
      toggle(step);
    }
  });

  addEventListener('resize', () => { offer.hidden = true; });
  addEventListener('hashchange', () => reveal(document.querySelector(':target')));

  // A live preview changes the page between these two events, and must find it as it was written.

  let tabStopId;

  function start() {
    readGraph();
    keys.textContent = say('trail_keys');
    document.querySelectorAll('.step .clause a').forEach(link => { link.tabIndex = -1; });
    setTabStop(document.getElementById(tabStopId) ?? document.querySelector(SELECTABLE));
    if (!byName.has(chosen?.name)) chosen = null;
    draw();
  }

  document.addEventListener('trail:pause', () => {
    tabStopId = tabStop?.id;
    setTabStop(null);
    unmark();
    document.querySelectorAll('.step .clause a').forEach(link => link.removeAttribute('tabindex'));
    tip.hidden = offer.hidden = true;
  });
  document.addEventListener('trail:resume', start);
  document.documentElement.classList.add('trail-on');
  start();
})();
