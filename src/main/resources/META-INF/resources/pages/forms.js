// Sends a form once however often its button is pressed, and ticks off a new password's rules. Forms work without it.

/** A reply that is a download, or a load that was stopped, leaves the page where it is. */
const READY_AGAIN_MS = 8000;

const release = (form) => form.removeAttribute('aria-busy');

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.hasAttribute('aria-busy')) {
    event.preventDefault();
  } else if (!event.defaultPrevented) {
    form.setAttribute('aria-busy', 'true');
    setTimeout(release, READY_AGAIN_MS, form);
  }
});

window.addEventListener('pageshow', () => [...document.forms].forEach(release));

for (const list of document.querySelectorAll('.rules')) {
  const input = list.parentElement.querySelector('input');
  const tick = () => {
    for (const rule of list.children) {
      const isMet = new RegExp(rule.dataset.pattern, 'u').test(input.value.normalize('NFKC'));
      rule.classList.toggle('met', isMet);
      rule.firstElementChild.hidden = !isMet;
    }
  };
  input.addEventListener('input', tick);
  tick();
}
