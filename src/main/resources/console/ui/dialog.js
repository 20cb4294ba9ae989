import { h, uniqueId } from '../lib/dom.js';
import { goTo, redraw } from '../lib/navigation.js';
import { form } from './form.js';
import { button, copyButton, toast } from './parts.js';

export const closeDialogs = () => document.querySelectorAll('dialog').forEach((dialog) => dialog.close());

/**
 * @param {string} title
 * @param {Content} text
 * @param {(close: () => void) => Content} content
 */
export function openDialog(title, text, content) {
  const id = uniqueId();
  const dialog = h(
    'dialog',
    { 'aria-labelledby': id, onclose: () => dialog.remove() },
    h('h2', { id }, title),
    text && h('p.quiet', text),
    content(() => dialog.close()),
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks before a change. With no field to fill in the focus is on Cancel, so a stray Enter does no harm.
 * @param {object} question
 * @param {string} question.title
 * @param {Content} [question.text]
 * @param {Content} [question.fields]
 * @param {string} question.verb on the button that goes ahead
 * @param {boolean} [question.danger]
 * @param {(values: FormData) => Promise<Envelope | void>} question.action
 * @param {string} [question.done] said afterwards, in place of the API's message
 * @param {(data: any) => string} [question.next] where to go afterwards; by default the view is loaded again
 */
export function ask({ title, text, fields, verb, danger, action, done, next }) {
  openDialog(title, text, (close) =>
    form(
      fields,
      [button('Cancel', close), h(`button.button.${danger ? 'destructive' : 'primary'}`, verb)],
      async (values) => {
        const reply = await action(values);
        close();
        toast(done ?? reply.message);
        if (next) {
          goTo(next(reply.data));
        } else {
          redraw();
        }
      },
    ),
  );
}

/**
 * @param {string} title
 * @param {string} secret
 * @returns {Promise<Event>} settled once it is put away
 */
export function showSecret(title, secret) {
  const value = h('code.secret', secret);
  const dialog = openDialog(title, 'Copy it now. It will not be shown again.', (close) =>
    h('div.form', value, h('div.actions', copyButton(value), button('Done', close, '.primary'))),
  );
  return new Promise((resolve) => dialog.addEventListener('close', resolve));
}
