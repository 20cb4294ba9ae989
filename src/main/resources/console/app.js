// Chooses between the sign-in form and the console, and draws the view that the address names.
import { get } from './lib/api.js';
import { h } from './lib/dom.js';
import { currentPath } from './lib/navigation.js';
import { setViewer, viewer } from './lib/viewer.js';
import { allowedSections, viewFor } from './routes.js';
import { closeDialogs } from './ui/dialog.js';
import { markSection, shell } from './ui/shell.js';
import { failure, loader } from './ui/states.js';
import { enrolView } from './views/enrol.js';
import { signinView } from './views/signin.js';

const app = document.getElementById('app');

/** Whether an admin route has refused a session for lack of a second factor. */
let needsMfa = false;

async function start() {
  try {
    enter((await get('/users/me')).data);
  } catch (error) {
    if (error.endsSession) {
      askToSignIn();
    } else {
      app.replaceChildren(h('main.gate', failure(error, start)));
    }
  }
}

/**
 * @param {string} title
 * @param {Node} view
 */
function leaveFor(title, view) {
  setViewer(null);
  closeDialogs();
  document.title = `${title} · Latchkey`;
  app.replaceChildren(view);
  app.querySelector('input, button').focus();
}

/** @param {string} [notice] */
function askToSignIn(notice) {
  leaveFor('Sign in', signinView(enter, needsMfa, notice));
}

function askForSecondFactor() {
  needsMfa = true;
  if (viewer.mfa_enabled) {
    askToSignIn('The console needs your second factor. Sign in again with it.');
  } else {
    leaveFor('Add a second factor', enrolView(viewer, askToSignIn));
  }
}

/** @param {User} user */
function enter(user) {
  setViewer(user);
  app.replaceChildren(shell(allowedSections(), askToSignIn));
  draw();
}

async function draw() {
  if (!viewer) {
    return;
  }
  if (currentPath() === '/') {
    history.replaceState(null, '', `#${allowedSections()[0]?.path ?? '/'}`);
  }
  const view = loader(viewFor(currentPath()));
  markSection(currentPath());
  app.querySelector('main').replaceChildren(view.element);
  await view.load();
  if (view.element.isConnected) {
    const heading = view.element.querySelector('h1');
    document.title = heading ? `${heading.textContent} · Latchkey` : 'Latchkey';
    heading?.focus({ preventScroll: true });
  }
}

addEventListener('hashchange', () => {
  closeDialogs();
  scrollTo(0, 0);
  draw();
});
addEventListener('redraw', draw);
addEventListener('sessionended', () => viewer && askToSignIn('Your session has ended. Sign in again to carry on.'));
addEventListener('mfarequired', () => viewer && askForSecondFactor());
start();
