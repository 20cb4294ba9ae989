// Runs in the browser. Tests reach the client as `auth`, and the browser's parts as `parts`.
/* global document, window */
import { createClient } from '@latchkey/client';
import * as parts from '@latchkey/client/browser';
import { hydrateRoot } from 'react-dom/client';
import { screenOf } from './screen.mjs';

const { url, mode, storage } = window.settings;
const auth = createClient({ url, mode, storage: window[storage] });
Object.assign(window, { auth, parts });
hydrateRoot(document.getElementById('root'), screenOf(auth));
