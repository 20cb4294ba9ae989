// Form controls. Each is named as the API names its field, so that a refusal finds its way back to it.
import { h, uniqueId } from '../lib/dom.js';

/**
 * @param {[string, string][]} options values and their labels
 * @param {string} [chosen]
 */
export const optionsOf = (options, chosen) =>
  options.map(([value, label]) => h('option', { value, selected: value === chosen }, label));

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {string} [hint]
 */
function labelled(label, control, hint) {
  const id = uniqueId();
  control.id = id;
  control.setAttribute('aria-describedby', `${id}-hint ${id}-problem`);
  return h(
    'div.field',
    { 'data-name': control.name, 'data-label': label },
    h('label', { for: id }, label),
    control,
    hint && h('small', { id: `${id}-hint` }, hint),
    h('small.problem', { id: `${id}-problem` }),
  );
}

/**
 * @param {string} name
 * @param {string} label
 * @param {{hint?: string} & Record<string, any>} [attributes]
 */
export const input = (name, label, { hint, ...attributes } = {}) =>
  labelled(label, h('input', { name, autocomplete: 'off', spellcheck: 'false', ...attributes }), hint);

export const codeInput = () =>
  input('code', 'Code', { required: true, autocomplete: 'one-time-code', autocapitalize: 'none' });

/**
 * @param {string} name
 * @param {string} label
 * @param {string} [text]
 * @param {string} [hint]
 */
export function textarea(name, label, text = '', hint) {
  const rows = Math.min(text.split('\n').length + 1, 12);
  return labelled(label, h('textarea', { name, rows, spellcheck: 'false', autocapitalize: 'none' }, text), hint);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {?object} value
 * @param {string} hint
 */
export const jsonInput = (name, label, value, hint) =>
  textarea(name, label, value ? JSON.stringify(value, null, 2) : '', hint);

/**
 * @param {string} name
 * @param {string} label
 * @param {[string, string][]} options
 * @param {?string} [hint]
 * @param {string} [chosen]
 */
export const select = (name, label, options, hint, chosen) =>
  labelled(label, h('select', { name }, optionsOf(options, chosen)), hint);

/**
 * @param {string} name
 * @param {string} label
 * @param {Record<string, any>} [attributes]
 */
export const checkbox = (name, label, attributes) =>
  h('label.check', h('input', { type: 'checkbox', name, ...attributes }), label);

/**
 * @param {string} name
 * @param {string} label
 * @param {string[]} values
 * @param {string[]} checked
 * @param {Record<string, string>} [labels] by value, where one does not speak for itself
 */
export const checkboxes = (name, label, values, checked, labels = {}) =>
  h(
    'fieldset.field',
    { 'data-name': name, 'data-label': label },
    h('legend', label),
    h(
      'div.checks',
      values.map((value) => checkbox(name, labels[value] ?? value, { value, checked: checked.includes(value) })),
    ),
    h('small.problem'),
  );
