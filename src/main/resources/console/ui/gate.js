// The card that stands in for the console until someone may use it.
import { fill, h } from '../lib/dom.js';
import { heading, logo } from './parts.js';

export function gate() {
  const panel = h('div.card');

  /**
   * @param {string} title
   * @param {string} text
   * @param {...Content} content
   */
  function show(title, text, ...content) {
    fill(panel, h('div', heading(title), h('p.quiet', text)), content)
      .querySelector('input, button')
      .focus();
  }

  return { element: h('main.gate', logo(), panel), show };
}
