// The small pieces that every view is made of.
import { h } from '../lib/dom.js';
import { dateTime, device, relative, words } from '../lib/format.js';
import { icon } from './icons.js';

export const logo = () =>
  h('span.logo', h('img', { src: new URL('../icon.svg', import.meta.url).href, alt: '' }), 'Latchkey');

/** @param {string} text */
export const heading = (text) => h('h1', { tabindex: -1 }, text);

/**
 * @param {{title: string, intro?: Content, actions?: Content}} top
 * @param {...Content} content
 */
export const page = ({ title, intro, actions }, ...content) =>
  h(
    'div.page',
    h('header', h('div', heading(title), intro && h('p.quiet', intro)), actions && h('div.actions', actions)),
    content,
  );

/**
 * @param {string} path
 * @param {string} label
 */
export const backLink = (path, label) => h('a.back', { href: `#${path}` }, icon('back'), label);

/**
 * @param {string} title
 * @param {Content} aside beside the title
 * @param {...Content} content
 */
export const card = (title, aside, ...content) =>
  h('section.card', { 'aria-label': title }, h('header', h('h2', title), aside), content);

/**
 * @param {Content} label
 * @param {(event: Event) => void} onclick
 * @param {string} [classes] such as `.primary`
 */
export const button = (label, onclick, classes = '') =>
  h(`button.button${classes}`, { type: 'button', onclick }, label);

/**
 * @param {string} label
 * @param {() => void} onclick
 */
export const createButton = (label, onclick) => button([icon('plus'), label], onclick, '.primary');

/**
 * @param {HTMLElement} value whose text is copied
 * @param {string} [classes]
 */
export function copyButton(value, classes) {
  async function copy({ target }) {
    getSelection().selectAllChildren(value);
    try {
      await navigator.clipboard.writeText(value.textContent);
      target.textContent = 'Copied';
    } catch {
      target.textContent = 'Copy it by hand';
    }
  }
  return button('Copy', copy, classes);
}

/**
 * @param {string} text
 * @param {Tone} [tone]
 */
export const badge = (text, tone = 'plain') => h(`span.badge.${tone}`, text);

/**
 * @param {Tone} tone
 * @param {...Content} content
 */
export const notice = (tone, ...content) =>
  h(`div.notice.${tone}`, icon(tone === 'good' ? 'check' : 'alert'), h('div', content));

/** @param {string[]} names */
export const chips = (names) =>
  names.length > 0 &&
  h(
    'span.chips',
    names.map((name) => h('code', name)),
  );

/**
 * @param {Content} main
 * @param {Content} below
 */
export const twoLines = (main, below) => h('div.lines', h('div', main), below && h('small', below));

/** @param {?string} instant */
export const ago = (instant) =>
  instant && h('time', { datetime: instant, title: dateTime(instant) }, relative(instant));

/** @param {string} instant */
export const moment = (instant) => h('time.quiet', { datetime: instant, title: instant }, dateTime(instant));

/**
 * Where a logged request came from.
 * @param {{ip_address: ?string, user_agent: ?string}} entry
 */
export const client = ({ ip_address: ip, user_agent: agent }) =>
  ip && twoLines(ip, agent && h('span', { title: agent }, device(agent)));

/** @param {string} id */
export const shortId = (id) => h('code', { title: id }, id.slice(0, 8));

/**
 * The logs keep ids, times and lists all as text.
 * @param {string} value
 */
function detail(value) {
  if (/^[0-9a-f-]{36}$/.test(value)) {
    return shortId(value);
  }
  return /^\d{4}-.+T.+Z$/.test(value) && Date.parse(value) ? dateTime(value) : value.replace(/,(?=[a-z*])/g, ', ');
}

/**
 * A log entry's details.
 * @param {Record<string, any>} details
 */
export function pairs(details) {
  const given = Object.entries(details).filter(([, value]) => value !== '');
  return (
    given.length > 0 &&
    h(
      'div.pairs',
      given.map(([name, value]) => h('span', h('span.quiet', words(name)), ' ', detail(String(value)))),
    )
  );
}

/** @param {Content} value */
export const orDash = (value) => (value || value === 0 ? value : h('span.none', '—'));

/** @param {Record<string, Content>} values by label */
export const facts = (values) =>
  h(
    'dl.facts',
    Object.entries(values).map(([label, value]) => h('div', h('dt', label), h('dd', orDash(value)))),
  );

/**
 * @param {string} label
 * @param {string} value
 * @param {string} note
 */
export const tile = (label, value, note) =>
  h('div.card.tile', { role: 'group', 'aria-label': label }, h('span', label), h('strong', value), h('small', note));

/**
 * @param {string} label
 * @param {string} classes
 * @param {{label: string, href: string, isCurrent: boolean}[]} links
 */
export const linkBar = (label, classes, links) =>
  h(
    `nav${classes}`,
    { 'aria-label': label },
    links.map((link) => h('a', { href: link.href, 'aria-current': link.isCurrent && 'page' }, link.label)),
  );

/**
 * @param {string} message
 * @param {Tone} [tone]
 */
export function toast(message, tone = 'good') {
  const element = notice(tone, message);
  document.getElementById('toasts').replaceChildren(element);
  setTimeout(() => element.remove(), 6000);
}
