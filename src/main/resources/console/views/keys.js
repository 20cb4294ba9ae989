import { get, send } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, words } from '../lib/format.js';
import { ask } from '../ui/dialog.js';
import { list } from '../ui/list.js';
import { ago, badge, button, card, facts, page } from '../ui/parts.js';
import { ACTIONS } from '../ui/table.js';

/** @type {Record<string, Tone>} */
const TONES = { signing: 'good', revoked: 'bad' };

const rotateSigningKey = () =>
  ask({
    title: 'Rotate the signing key?',
    text: 'A new key is published now and signs in 90 seconds. No token stops working.',
    verb: 'Rotate',
    action: () => send('POST', '/admin/signing-keys/rotate'),
    done: 'The new key is published.',
  });

/** @param {{id: string}} key */
const revoke = (key) =>
  ask({
    title: 'Revoke this key?',
    text: 'For a key that has leaked. Every token that it signed stops working, and sessions go on by refreshing.',
    verb: 'Revoke',
    danger: true,
    action: () => send('POST', `/admin/signing-keys/${key.id}/revoke`),
    done: 'The key is revoked.',
  });

const rotateMasterKey = () =>
  ask({
    title: 'Rotate the master key?',
    text: 'Every stored secret is encrypted again while the service runs. After a leak, change AUTH_SECRET first.',
    verb: 'Rotate',
    action: () => send('POST', '/admin/master-key/rotate'),
    done: 'The rotation has begun.',
  });

export async function keysView() {
  const { version, remaining } = (await get('/admin/master-key')).data;
  return page(
    {
      title: 'Keys',
      intro: 'What signs tokens, and what encrypts stored secrets.',
      actions: button('Rotate signing key', rotateSigningKey, '.primary'),
    },
    card(
      'Master key',
      button('Rotate master key', rotateMasterKey, '.small'),
      facts({ Version: version, 'Under an older key': remaining ? count(remaining, 'row') : 'Nothing' }),
    ),
    list({
      path: '/admin/signing-keys',
      columns: {
        'Signing key': (key) => h('code', key.id),
        Algorithm: (key) => key.algorithm,
        Status: (key) => badge(words(key.status), TONES[key.status]),
        'Signs from': (key) => ago(key.signs_from),
        [ACTIONS]: (key) =>
          !['retired', 'revoked'].includes(key.status) && button('Revoke', () => revoke(key), '.small.danger'),
      },
      none: ['No signing keys', 'The first start makes one.'],
    }),
  );
}
