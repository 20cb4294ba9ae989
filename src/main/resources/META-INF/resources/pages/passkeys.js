// Asks the browser for a passkey, and posts its answer in the page's own form.
const form = document.querySelector('form[data-passkey]');
const button = form.querySelector('button');
const problem = form.querySelector('.problem');

const bytes = (text) => Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
const base64url = (buffer) =>
  btoa(String.fromCharCode(...new Uint8Array(buffer))).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

/** Some password managers give a credential whose toJSON() throws. */
function send({ id, response }, extra) {
  const answer = { transports: response.getTransports?.() };
  for (const part of ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle']) {
    if (response[part]) answer[part] = base64url(response[part]);
  }
  form.elements.credential.value = JSON.stringify({ id, response: answer, ...extra });
  form.submit();
}

async function create() {
  const options = JSON.parse(form.dataset.options);
  const publicKey = {
    ...options,
    challenge: bytes(options.challenge),
    user: { ...options.user, id: bytes(options.user.id) },
    excludeCredentials: options.excludeCredentials.map((known) => ({ ...known, id: bytes(known.id) })),
  };
  send(await navigator.credentials.create({ publicKey }), { name: form.elements.name.value.trim() || null });
}

let asking;
let renewal;

async function signIn(mediation) {
  clearTimeout(renewal);
  asking?.abort();
  asking = new AbortController();
  const { signal } = asking;
  const { data } = await (await fetch(form.dataset.challenge, { method: 'POST', signal })).json();
  // The autofill list stays open for as long as the page does, and a challenge does not.
  if (mediation === 'conditional') renewal = setTimeout(offerInAutofill, data.timeout * 0.9);
  const publicKey = { ...data, challenge: bytes(data.challenge) };
  const credential = await navigator.credentials.get({ publicKey, mediation, signal });
  send(credential, { remember_me: document.querySelector('[name=remember_me]').checked });
}

/** Nobody asked for it, so its failure is not shown. */
async function offerInAutofill() {
  if (form.dataset.challenge && (await PublicKeyCredential.isConditionalMediationAvailable?.())) {
    await signIn('conditional').catch(() => {});
  }
}

// Enter in the form's field clicks the button too.
button.addEventListener('click', async (event) => {
  event.preventDefault();
  problem.textContent = '';
  button.disabled = true;
  try {
    await (form.dataset.challenge ? signIn('optional') : create());
  } catch (error) {
    problem.textContent = error.name === 'InvalidStateError' ? problem.dataset.known : problem.dataset.failed;
    offerInAutofill();
  }
  button.disabled = false;
});

if (window.PublicKeyCredential) {
  form.hidden = false;
  document.querySelector('[data-without-passkeys]')?.remove();
  offerInAutofill();
}
